package org.hearsay.protocols.pdi;

/**
 * A value that matches a query.
 *
 * @param valueId the value, packed into one number by {@link Value#id}
 * @param keyBits bit i is set if the value matches the query's key i
 * @param supplied when the origin last supplied it, in nanoseconds of this node's clock
 * @param timeout in nanoseconds; 0 for none
 */
record Match(long valueId, int keyBits, long supplied, long timeout) {
  /** The bits of all of a query's keys. */
  static int all(int keyCount) {
    return (int) ((1L << keyCount) - 1);
  }

  /**
   * Whether a value that was found under the query's key {@code first} is a result. If any key will
   * do, it counts only under the first key that it matches, so that it is listed once.
   */
  static boolean answers(int matched, int keyCount, boolean any, int first) {
    return any ? Integer.numberOfTrailingZeros(matched) == first : matched == all(keyCount);
  }

  Value value() {
    return Value.of(valueId);
  }

  /** Whether the value matches the query's key at this index. */
  boolean hasKey(int index) {
    return (keyBits >>> index & 1) == 1;
  }

  boolean hasTimedOut(long now) {
    return timeout != 0 && supplied + timeout < now;
  }
}
