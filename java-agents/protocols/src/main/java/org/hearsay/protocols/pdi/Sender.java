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

/**
 * Numbers and broadcasts one node's messages, and splits a long one into frames that stand alone.
 */
final class Sender {
  /** Room for a message's header, and for ages that grow as it is relayed. */
  private static final int RESERVE_BYTES = 96;

  private static final int KEY_BYTES = 5;

  private final Node<Message> node;
  private final WireFormat wire;
  private final RecentIds handled;
  private final int keySize;
  private final int valueSize;
  private int sequence;

  Sender(Node<Message> node, PdiSettings settings, WireFormat wire) {
    this.node = node;
    this.wire = wire;
    handled = new RecentIds(settings.rememberedMessages());
    keySize = settings.keySize();
    valueSize = settings.valueSize();
  }

  /** Marks a message as handled. Returns false if it was already, or is this node's own. */
  boolean markHandled(Message message) {
    return message.getSource() != node.id()
        && handled.add(message.getSource(), message.getSequence());
  }

  Message.Builder newHeader(int ttl) {
    return Message.newBuilder().setSource(node.id()).setSequence(++sequence).setTtl(ttl);
  }

  static Message.Builder relayHeader(Message message) {
    return Message.newBuilder()
        .setSource(message.getSource())
        .setSequence(message.getSequence())
        .setTtl(message.getTtl() - 1);
  }

  void sendQuery(Message.Builder header, Query query, Duration delay) {
    broadcast(header.setQuery(query), query.getKeysCount(), 0, delay);
    node.count("query_frames");
  }

  void sendResponse(
      Supplier<Message.Builder> headers, List<Integer> keys, List<Match> matches, Duration delay) {
    if (matches.isEmpty()) {
      return;
    }
    long sentAt = node.now().plus(delay).toNanos();
    List<Hit> hits = new ArrayList<>(matches.size());
    for (Match match : matches) {
      hits.add(wire.encode(match, keys.size(), sentAt));
    }
    for (List<Hit> part : inFrames(hits, keys.size() * (KEY_BYTES + keySize))) {
      Response.Builder response = Response.newBuilder().addAllKeys(keys).addAllHits(part);
      broadcast(headers.get().setResponse(response), keys.size(), part.size(), delay);
      node.count("response_frames");
    }
  }

  void sendInvalidation(
      Supplier<Message.Builder> headers, List<Withdrawal> withdrawals, Duration delay) {
    long sentAt = node.now().plus(delay).toNanos();
    List<Withdrawn> values = new ArrayList<>(withdrawals.size());
    for (Withdrawal withdrawal : withdrawals) {
      values.add(wire.encode(withdrawal, sentAt));
    }
    for (List<Withdrawn> part : inFrames(values, 0)) {
      Invalidation.Builder invalidation = Invalidation.newBuilder().addAllValues(part);
      broadcast(headers.get().setInvalidation(invalidation), 0, part.size(), delay);
      node.count("invalidation_frames");
    }
  }

  private void broadcast(Message.Builder message, int keys, int values, Duration delay) {
    node.broadcast(message.setNameBytes(keys * keySize + values * valueSize).build(), delay);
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
