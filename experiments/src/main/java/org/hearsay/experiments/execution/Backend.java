package org.hearsay.experiments.execution;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.hearsay.experiments.store.RunId;

/** Where runs are made. */
interface Backend {
  /** The exit status of a run that vanished without one. */
  int LOST = -1;

  /** Returns when each run has ended, and tells of each with its exit status. */
  void run(List<RunId> runs, ObjIntConsumer<RunId> ended);
}
