package org.hearsay.experiments.store;

/** Names a stored result. */
public sealed interface ResultId permits RunId, PredictionId {
  /** What its files are called. */
  String name();
}
