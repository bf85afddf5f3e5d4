package org.hearsay.api.workload;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** The true links of one network, as they are whenever it is asked. */
public interface Graph {
  /** The present nodes in range of this one, in rising order. An absent node has none. */
  List<Integer> neighbours(int node);

  /** The length of the shortest path. It is empty if there is none. */
  default OptionalInt hops(int from, int to) {
    Set<Integer> reached = new HashSet<>(List.of(from));
    List<Integer> front = List.of(from);
    for (int hops = 0; !front.isEmpty(); hops++) {
      if (reached.contains(to)) {
        return OptionalInt.of(hops);
      }
      List<Integer> next = new ArrayList<>();
      for (int node : front) {
        for (int neighbour : neighbours(node)) {
          if (reached.add(neighbour)) {
            next.add(neighbour);
          }
        }
      }
      front = next;
    }
    return OptionalInt.empty();
  }
}
