package org.hearsay.protocols.dtn;

import java.util.List;
import java.util.stream.Stream;

/**
 * A message that nodes store and carry, as one node holds it.
 *
 * @param id differs for each bundle of a run
 * @param size in bytes
 * @param expires in nanoseconds since the run began; 0 is never
 * @param hops the transfers that this copy has behind it
 * @param copies how many copies this one stands for, to a router that counts them
 * @param path the nodes that this copy has left, if {@link Router#recordsPath} says so
 */
public record Bundle(
    int id,
    int source,
    int destination,
    int size,
    long expires,
    int hops,
    int copies,
    List<Integer> path) {
  /** With an empty path. */
  public Bundle(int id, int source, int destination, int size, long expires, int hops, int copies) {
    this(id, source, destination, size, expires, hops, copies, List.of());
  }

  Bundle with(int newHops, int newCopies) {
    return new Bundle(id, source, destination, size, expires, newHops, newCopies, path);
  }

  Bundle leaving(int node) {
    return new Bundle(
        id,
        source,
        destination,
        size,
        expires,
        hops,
        copies,
        Stream.concat(path.stream(), Stream.of(node)).toList());
  }

  long end() {
    return expires == 0 ? Long.MAX_VALUE : expires;
  }
}
