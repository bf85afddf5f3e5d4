package org.hearsay.protocols.dtn;

/**
 * A message that nodes store and carry, as one node holds it.
 *
 * @param id differs for each bundle of a run
 * @param size in bytes
 * @param expires in nanoseconds since the run began; 0 is never
 * @param hops the transfers that this copy has behind it
 * @param copies how many copies this one stands for, to a router that counts them
 */
public record Bundle(
    int id, int source, int destination, int size, long expires, int hops, int copies) {
  Bundle with(int newHops, int newCopies) {
    return new Bundle(id, source, destination, size, expires, newHops, newCopies);
  }

  long end() {
    return expires == 0 ? Long.MAX_VALUE : expires;
  }
}
