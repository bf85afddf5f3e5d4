package org.hearsay.protocols.dtn;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hearsay.api.Link;
import org.hearsay.api.Node;

/** A router's first network and its further ones, of which it takes one for each neighbour. */
final class Links {
  /** When a neighbour was last heard on a further network, in microseconds. */
  private record Sighting(Link<DtnMessage> link, long time) {}

  private final Node<DtnMessage> node;
  private final Congestion congestion;
  private final Map<Integer, Sighting> sightings = new HashMap<>();
  private List<Link<DtnMessage>> further = List.of();

  Links(Node<DtnMessage> node, Congestion congestion) {
    this.node = node;
    this.congestion = congestion;
  }

  void open(List<String> networks, Link.Handler<DtnMessage> receiver) {
    further =
        networks.stream()
            .distinct()
            .filter(name -> node.networks().indexOf(name) > 0)
            .map(node::link)
            .toList();
    for (Link<DtnMessage> link : further) {
      link.onMessage(
          (sender, message) -> {
            sightings.put(sender, new Sighting(link, congestion.now()));
            receiver.receive(sender, message);
          });
    }
  }

  void broadcast(DtnMessage message) {
    node.broadcast(message);
    further.forEach(link -> link.broadcast(message));
  }

  void send(int neighbour, DtnMessage message, Duration delay) {
    Sighting seen = further.isEmpty() ? null : sightings.get(neighbour);
    if (seen != null && congestion.now() - seen.time() <= congestion.patience()) {
      seen.link().send(neighbour, message, delay);
    } else {
      node.send(neighbour, message, delay);
    }
  }
}
