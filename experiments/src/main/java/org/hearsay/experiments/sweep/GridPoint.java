package org.hearsay.experiments.sweep;

import java.util.Map;
import org.hearsay.settings.Written;

/** A point of an experiment, with all that decides its runs. */
record GridPoint(ExperimentGrid grid, Assignments keys, int replications, int looks) {
  boolean isModel() {
    return grid.isModel(keys);
  }

  Written.Section scenario() {
    return grid.scenario(keys);
  }

  /** The same point with some other keys, and under the same seeds. */
  GridPoint with(Map<String, Written> others) {
    return new GridPoint(grid, keys.then(others), replications, looks);
  }
}
