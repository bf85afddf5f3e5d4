package org.hearsay.experiments.output;

import java.nio.file.Path;
import java.util.List;
import org.hearsay.host.Observer;

/**
 * One kind of record of a run. It sees events in the order of time, but for a drop that is found
 * only later. Closing discards what is unfinished.
 */
interface Output extends Observer, AutoCloseable {
  /** The nodes at one of the evenly spaced times, from zero on. */
  default void sample(long time, List<Sighting> nodes) {}

  /** The run is over. Puts the files in place, and gives those to open. */
  List<Path> finish();

  @Override
  void close();
}
