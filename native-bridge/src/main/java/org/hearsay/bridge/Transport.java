package org.hearsay.bridge;

import java.time.Duration;
import java.util.Optional;

/** A way to carry a {@link Conversation} to ns-3. Every transport gives the same result. */
public interface Transport extends AutoCloseable {
  /** Sets ns-3 going, and returns. Whatever goes wrong later ends the conversation. */
  void start(Conversation conversation);

  /** Whether silence before ns-3's first message is a fault. */
  default boolean startsNs3() {
    return true;
  }

  /** What such silence means. */
  default String silenceBeforeGreeting() {
    return "ns-3 did not connect";
  }

  /** Call it when the conversation has ended well. Throws RunFailed if ns-3 then does not. */
  default void awaitEnd(Optional<Duration> timeout) {}

  /** What ns-3 has printed last, to add to the report of a failure. */
  default String lastOutput() {
    return "";
  }

  /** Leaves no process, thread or socket behind. */
  @Override
  void close();
}
