package org.hearsay.protocols.pdi;

/** What a key resolves to, such as a file: the node that supplies it, and its number there. */
public record Value(int origin, int serial) {
  /** Both numbers in one, for maps with primitive keys. */
  long id() {
    return id(origin, serial);
  }

  static long id(int origin, int serial) {
    return ((long) origin << 32) | Integer.toUnsignedLong(serial);
  }

  static Value of(long id) {
    return new Value((int) (id >>> 32), (int) id);
  }
}
