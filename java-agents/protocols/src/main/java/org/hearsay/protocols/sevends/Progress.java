package org.hearsay.protocols.sevends;

import java.util.List;

/**
 * Follows one request. It ends with one of {@link #foundLocally}, {@link #downloaded} and {@link
 * #gaveUp}.
 */
public interface Progress {
  /** A query has been sent. */
  default void tried() {}

  /** The node has the page itself. */
  default void foundLocally() {}

  /** A report has come. */
  default void offered(Offer offer) {}

  /** A query has drawn at least one report. */
  default void reported(List<Offer> offers) {}

  /** One source did not deliver. The next is tried, if there is one. */
  default void downloadFailed() {}

  default void downloaded() {}

  default void gaveUp() {}
}
