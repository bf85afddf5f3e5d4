package org.hearsay.experiments.files;

import org.hearsay.settings.BadInput;

/** How far the reading of a file has come, so that a fault can name its line. */
public interface LineTracker {
  /** 0 stands for the file as a whole. */
  void at(long line);

  BadInput fault(String problem);
}
