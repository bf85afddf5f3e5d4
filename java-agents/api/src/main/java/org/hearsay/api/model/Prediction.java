package org.hearsay.api.model;

import java.util.function.BooleanSupplier;
import org.hearsay.api.workload.Metrics;

/** Takes a model's results, under the names that the simulation uses. */
public interface Prediction extends Metrics {
  /** Names an assumption that the scenario breaks. It is shown with the results. */
  void warn(String brokenAssumption);

  /**
   * Repeats a step until it says that it has converged. The prediction fails if that takes more
   * steps than {@code --max-iterations} allows.
   */
  void iterate(BooleanSupplier step);
}
