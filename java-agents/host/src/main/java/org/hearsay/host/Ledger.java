package org.hearsay.host;

import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The host's count of one network's messages and drops, and the fates of messages that only it can
 * know.
 */
final class Ledger {
  static final String UNDECODABLE = "undecodable";
  static final String DECODER_FAILED = "decoder_failed";
  static final String INCOMPLETE = "message_incomplete";
  static final String ASLEEP = "receiver_asleep";
  static final String ABSENT = "receiver_absent";
  static final String NO_AGENT = "no_agent";
  static final String CONNECTION_CLOSED = "connection_closed";
  static final String CONNECTION_FAILED = "connection_failed";

  private static final class Window {
    final SortedMap<String, Long> drops = new TreeMap<>();
    long sent;
    long received;

    Outcome.Traffic traffic() {
      return new Outcome.Traffic(sent, received, drops);
    }
  }

  private final long warmup;
  private final Window whole = new Window();
  private final Window measured = new Window();
  private final SortedMap<String, Long> lost = new TreeMap<>();
  private long delivered;
  private long underWay;

  Ledger(long warmup) {
    this.warmup = warmup;
  }

  void sent(long time) {
    whole.sent++;
    measured.sent += time >= warmup ? 1 : 0;
  }

  /** An agent has a message, which many may have if it is a broadcast. */
  void received(long time) {
    whole.received++;
    measured.received += time >= warmup ? 1 : 0;
  }

  /** Counts what a receiver misses. */
  void drop(long time, String cause, long amount) {
    whole.drops.merge(cause, amount, Long::sum);
    if (time >= warmup) {
      measured.drops.merge(cause, amount, Long::sum);
    }
  }

  // The fates of messages to one receiver.

  void delivered() {
    delivered++;
  }

  void lost(String cause, long messages) {
    lost.merge(cause, messages, Long::sum);
  }

  void underWay(long messages) {
    underWay += messages;
  }

  Outcome.Share share() {
    return new Outcome.Share(
        whole.traffic(), measured.traffic(), new Book(whole.sent, delivered, 0, lost, underWay));
  }
}
