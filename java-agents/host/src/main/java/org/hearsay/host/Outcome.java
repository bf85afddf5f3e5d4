package org.hearsay.host;

import java.util.List;
import java.util.SortedMap;

/**
 * The host's part of a finished run.
 *
 * @param nodes by id
 * @param networks by number
 */
public record Outcome(
    Measurements measurements,
    SortedMap<String, Long> counters,
    List<Presence> nodes,
    List<Share> networks,
    List<Warning> warnings,
    String digest) {

  /**
   * The host's share of one network's accounts.
   *
   * @param measured what happened after the warm-up
   * @param messages all messages, but only the fates that the network cannot know
   */
  public record Share(Traffic whole, Traffic measured, Book messages) {}

  /** The messages of a stretch of time, and what the host dropped in it. */
  public record Traffic(long messagesSent, long messagesReceived, SortedMap<String, Long> drops) {}
}
