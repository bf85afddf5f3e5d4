package org.hearsay.experiments.trace;

/** The most that a trace may ask of memory and time. All are far above real use. */
final class Limits {
  static final int NODES = 100_000;

  /** Waypoints, samples or commands. */
  static final int RECORDS = 10_000_000;

  /** Characters in a line. BonnMotion puts a node's life in one. */
  static final int LINE = 16 << 20;

  static final int ID_LENGTH = 200;

  /** Ten years, as for a run. */
  static final long SECONDS = 315_360_000;

  static final long METRES = 100_000_000;

  private Limits() {}
}
