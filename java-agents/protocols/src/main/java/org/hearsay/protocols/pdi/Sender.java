package org.hearsay.protocols.pdi;

import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.MessageLite;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hearsay.api.Node;
import org.hearsay.api.RecentIds;
import org.hearsay.protocols.pdi.wire.Hit;
import org.hearsay.protocols.pdi.wire.Invalidation;
import org.hearsay.protocols.pdi.wire.Message;
import org.hearsay.protocols.pdi.wire.Query;
import org.hearsay.protocols.pdi.wire.Response;
import org.hearsay.protocols.pdi.wire.Withdrawn;

/** Puts one node's messages on the air: numbered, with ages for times, and each in one frame. */
final class Sender {
  static final long MILLISECOND = 1_000_000;

  /** Room for a message's head, and for ages that grow as it is relayed. */
  private static final int RESERVE_BYTES = 96;

  private static final int KEY_BYTES = 5;

  /** A value, and when its origin withdrew it. */
  record Withdrawal(long value, long time) {}

  private final Node<Message> node;
  private final RecentIds sent;
  private final int keySize;
  private final int valueSize;
  private int sequence;

  Sender(Node<Message> node, PdiSettings settings) {
    this.node = node;
    sent = new RecentIds(settings.rememberedMessages());
    keySize = settings.keySize();
    valueSize = settings.valueSize();
  }

  /** True only once for a message, and never for this node's own. */
  boolean claim(Message message) {
    return message.getSource() != node.id() && sent.add(message.getSource(), message.getSequence());
  }

  Message.Builder fresh(int ttl) {
    return Message.newBuilder().setSource(node.id()).setSequence(++sequence).setTtl(ttl);
  }

  static Message.Builder relayed(Message message) {
    return Message.newBuilder()
        .setSource(message.getSource())
        .setSequence(message.getSequence())
        .setTtl(message.getTtl() - 1);
  }

  void query(Message.Builder head, Query query, Duration delay) {
    broadcast(head.setQuery(query), query.getKeysCount(), 0, delay);
    node.count("query_frames");
  }

  void response(
      Supplier<Message.Builder> heads,
      List<Integer> keys,
      List<Match> matches,
      boolean withTimeouts,
      Duration delay) {
    if (matches.isEmpty()) {
      return;
    }
    long leaves = node.now().plus(delay).toNanos();
    List<Hit> hits = new ArrayList<>(matches.size());
    for (Match match : matches) {
      Value value = Value.of(match.value());
      hits.add(
          Hit.newBuilder()
              .setOrigin(value.origin())
              .setSerial(value.serial())
              .setAgeMs(millis(leaves - match.supplied()))
              .setTimeoutMs(withTimeouts ? millis(match.timeout()) : 0)
              .setMatched(match.keys() == Match.all(keys.size()) ? 0 : match.keys())
              .build());
    }
    for (List<Hit> part : inFrames(hits, keys.size() * (KEY_BYTES + keySize))) {
      Response.Builder response = Response.newBuilder().addAllKeys(keys).addAllHits(part);
      broadcast(heads.get().setResponse(response), keys.size(), part.size(), delay);
      node.count("response_frames");
    }
  }

  void invalidation(Supplier<Message.Builder> heads, List<Withdrawal> withdrawals, Duration delay) {
    long leaves = node.now().plus(delay).toNanos();
    List<Withdrawn> values = new ArrayList<>(withdrawals.size());
    for (Withdrawal withdrawal : withdrawals) {
      Value value = Value.of(withdrawal.value());
      values.add(
          Withdrawn.newBuilder()
              .setOrigin(value.origin())
              .setSerial(value.serial())
              // Rounded down, where a value's age is rounded up: a tie goes to the withdrawal.
              .setAgeMs((leaves - withdrawal.time()) / MILLISECOND)
              .build());
    }
    for (List<Withdrawn> part : inFrames(values, 0)) {
      Invalidation.Builder invalidation = Invalidation.newBuilder().addAllValues(part);
      broadcast(heads.get().setInvalidation(invalidation), 0, part.size(), delay);
      node.count("invalidation_frames");
    }
  }

  private void broadcast(Message.Builder message, int keys, int values, Duration delay) {
    node.broadcast(message.setNameBytes(keys * keySize + values * valueSize).build(), delay);
  }

  private static long millis(long nanos) {
    return (nanos + MILLISECOND - 1) / MILLISECOND;
  }

  private <T extends MessageLite> List<List<T>> inFrames(List<T> items, int fixedBytes) {
    int room = node.frameCapacity() - RESERVE_BYTES - fixedBytes;
    List<List<T>> parts = new ArrayList<>(1);
    int from = 0;
    int used = 0;
    for (int i = 0; i < items.size(); i++) {
      int size = CodedOutputStream.computeMessageSize(1, items.get(i)) + valueSize;
      if (used + size > room && i > from) {
        parts.add(items.subList(from, i));
        from = i;
        used = 0;
      }
      used += size;
    }
    if (from < items.size()) {
      parts.add(items.subList(from, items.size()));
    }
    return parts;
  }
}
