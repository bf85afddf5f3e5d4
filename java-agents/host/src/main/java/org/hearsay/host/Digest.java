package org.hearsay.host;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.zip.CRC32C;

/** A hash of every event that an agent saw, with its time. */
final class Digest {
  enum Kind {
    TIMER('t'),
    MESSAGE('m'),
    ACCEPTED('a'),
    CONNECTION_MESSAGE('c'),
    CONNECTION_ENDED('e'),
    DATAGRAM('d'),
    SIGNAL('s'),
    SEND_FAILED('f'),
    OVERHEARD('o'),
    HOPS('h'),
    PLACE('p');

    private final byte code;

    Kind(char code) {
      this.code = (byte) code;
    }
  }

  private static final int EVENT_BYTES = 25;

  private final MessageDigest sha = Hashes.sha256();
  private final ByteBuffer pending = ByteBuffer.allocate(512 * EVENT_BYTES);

  void add(Kind kind, long time, Port at, int peer, long content) {
    place(at.network(), at.service());
    put(kind, time, at.node(), peer, content);
  }

  void addTimer(long time, int node, int service) {
    place(0, service);
    put(Kind.TIMER, time, node, 0, 0);
  }

  /** Only what is not of the first network and service says where it belongs. */
  private void place(int network, int service) {
    if (network > 0 || service > 0) {
      put(Kind.PLACE, 0, network, service, 0);
    }
  }

  private void put(Kind kind, long time, int node, int peer, long content) {
    pending.put(kind.code).putLong(time).putInt(node).putInt(peer).putLong(content);
    if (!pending.hasRemaining()) {
      sha.update(pending.flip());
      pending.clear();
    }
  }

  /** Stands for a message's bytes, so that they are read once and not once for each receiver. */
  static long contentOf(byte[] bytes) {
    var checksum = new CRC32C();
    checksum.update(bytes);
    return ((long) bytes.length << 32) | checksum.getValue();
  }

  String finish() {
    sha.update(pending.flip());
    return HexFormat.of().formatHex(sha.digest());
  }
}
