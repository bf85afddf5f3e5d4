package org.hearsay.host;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.time.Duration;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Puts fragments together, in bounded memory.
 *
 * <p>A message's bytes are held once, however many nodes are receiving it. Each receiver has only a
 * record of the pieces that it heard itself.
 */
final class Reassembly {
  /** A message is given up this long after its last fragment. */
  static final long PATIENCE = Duration.ofSeconds(30).toNanos();

  /** Beyond this, the messages that have been silent longest are given up early. */
  static final long MOST_BYTES = 128L << 20;

  /** Roughly what the bookkeeping of a message, or of one receiver of it, takes. */
  private static final int OVERHEAD_BYTES = 128;

  private static final class Partial {
    final int paddedLength;
    final int pieces;
    final byte[] body;
    final BitSet copied = new BitSet();
    final Int2ObjectMap<BitSet> heardBy = new Int2ObjectOpenHashMap<>();
    long lastHeard;

    Partial(Fragment head, int pieceSize) {
      paddedLength = head.paddedLength();
      pieces = (paddedLength + pieceSize - 1) / pieceSize;
      body = new byte[head.length()];
    }

    long bytes() {
      return body.length + (heardBy.size() + 1L) * (OVERHEAD_BYTES + pieces / Byte.SIZE);
    }
  }

  private final Long2ObjectLinkedOpenHashMap<Partial> partials =
      new Long2ObjectLinkedOpenHashMap<>();
  private final int frameCapacity;
  private final Ledger ledger;
  private long heldBytes;

  Reassembly(int frameCapacity, Ledger ledger) {
    this.frameCapacity = frameCapacity;
    this.ledger = ledger;
  }

  /** Returns the message's bytes if this fragment completes it for the receiver. */
  byte @Nullable [] add(long now, int receiver, int sender, byte[] frame) {
    Fragment head = Fragment.read(frame, frameCapacity);
    if (head == null) {
      ledger.drop(now, Ledger.UNDECODABLE, 1);
      return null;
    }
    giveUpBefore(now - PATIENCE);
    long key = ((long) sender << 32) | Integer.toUnsignedLong(head.message());
    int pieceSize = frameCapacity - Fragment.HEAD_BYTES;
    Partial partial = partials.getAndMoveToLast(key);
    if (partial == null) {
      partial = new Partial(head, pieceSize);
      partials.put(key, partial);
    } else if (partial.paddedLength != head.paddedLength()
        || partial.body.length != head.length()) {
      partial.lastHeard = now;
      ledger.drop(now, Ledger.UNDECODABLE, 1);
      return null;
    } else {
      heldBytes -= partial.bytes();
    }
    partial.lastHeard = now;
    int from = head.index() * pieceSize;
    if (from < partial.body.length && !partial.copied.get(head.index())) {
      partial.copied.set(head.index());
      int size = Math.min(pieceSize, partial.body.length - from);
      System.arraycopy(frame, Fragment.HEAD_BYTES, partial.body, from, size);
    }
    BitSet heard = partial.heardBy.computeIfAbsent(receiver, unused -> new BitSet());
    heard.set(head.index());
    boolean complete = heard.nextClearBit(0) == partial.pieces;
    if (complete) {
      partial.heardBy.remove(receiver);
    }
    if (partial.heardBy.isEmpty()) {
      partials.remove(key);
    } else {
      heldBytes += partial.bytes();
    }
    return complete ? partial.body : null;
  }

  /** Gives up the messages last heard before {@code time}, and any that memory has no room for. */
  void giveUpBefore(long time) {
    while (!partials.isEmpty()
        && (heldBytes > MOST_BYTES || partials.get(partials.firstLongKey()).lastHeard < time)) {
      Partial lost = partials.removeFirst();
      heldBytes -= lost.bytes();
      ledger.drop(lost.lastHeard, Ledger.INCOMPLETE, lost.heardBy.size());
    }
  }

  long heldBytes() {
    return heldBytes;
  }
}
