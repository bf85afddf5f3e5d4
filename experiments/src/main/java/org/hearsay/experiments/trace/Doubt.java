package org.hearsay.experiments.trace;

import java.util.List;

/** A fault that other options may cure. {@link Trials} finds out which do. */
@SuppressWarnings("serial") // never leaves the package
final class Doubt extends RuntimeException {
  final List<Offer> offers;

  /** 0 is the file as a whole. */
  final long line;

  Doubt(String message, long line, List<Offer> offers) {
    super(message);
    this.line = line;
    this.offers = offers;
  }
}
