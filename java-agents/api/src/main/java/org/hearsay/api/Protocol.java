package org.hearsay.api;

import java.util.Optional;

/**
 * A protocol: its name in scenarios, its settings, its messages and its agents.
 *
 * <p>An implementation is a public class with a public constructor that takes no arguments.
 *
 * @param <S> a record of {@link Key}s, read from the scenario's {@code protocol} section
 * @param <M> the messages; one decoded message is shared by all its receivers, so it is immutable
 */
public interface Protocol<S extends Record, M> {
  /** What scenarios write as {@code protocol.name}. */
  String name();

  Class<S> settings();

  Codec<M> codec();

  /** Makes the agent of one node. It must not send or set timers before {@link Agent#start}. */
  Agent<M> createAgent(Node<M> node, S settings);

  /**
   * Whether agents call {@link Node#position} or {@link Node#velocity}, for which ns-3 has to
   * report all movement.
   */
  default boolean usesPositions() {
    return false;
  }

  /**
   * Whether agents call {@link Node#radio}, for which ns-3 has to report each change of a radio's
   * state. It includes {@link #usesPositions}.
   */
  default boolean usesRadio() {
    return false;
  }

  /**
   * The key of these settings that makes agents call {@link Node#sleep}, if one does. With it, an
   * ns-3 program whose devices cannot sleep is refused at the start, and not at the first call.
   */
  default Optional<String> sleepKey(S settings) {
    return Optional.empty();
  }
}
