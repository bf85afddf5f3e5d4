package org.hearsay.api.workload;

import java.util.Optional;

/**
 * What the users of a protocol do, and how the outcome is measured.
 *
 * <p>An implementation is a public class with a public constructor that takes no arguments.
 *
 * @param <S> a record of keys, read from the scenario's {@code workload} section
 */
public interface Workload<S extends Record> {
  /** What scenarios write as {@code workload.name}. */
  String name();

  Class<S> settings();

  /** Called once, at time zero, when the first agents exist but have not started. */
  Driver start(World world, S settings);

  /**
   * Whether the driver takes any successor in {@link Driver#enter}, and never asks for the agent of
   * a node that was replaced. Then such agents are freed, and the workload of another service may
   * replace this one's nodes.
   */
  default boolean handlesChurn() {
    return false;
  }

  /**
   * The key of these settings that makes the driver remove or replace nodes, if one does. With it,
   * an ns-3 program whose devices cannot leave is refused at the start, and not at the first call.
   */
  default Optional<String> churnKey(S settings) {
    return Optional.empty();
  }
}
