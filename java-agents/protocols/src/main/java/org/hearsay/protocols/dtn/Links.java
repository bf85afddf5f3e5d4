package org.hearsay.protocols.dtn;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hearsay.api.Link;
import org.hearsay.api.Node;
import org.hearsay.api.SettingException;

/** A router's first network and its further ones, of which it takes one for each neighbour. */
final class Links {
  /** When a neighbour was last heard on a further network, in microseconds. */
  private record Sighting(Link<DtnMessage> link, long time) {}

  private final Node<DtnMessage> node;
  private final Congestion congestion;
  private final List<Link<DtnMessage>> further;
  private final Map<Integer, Sighting> sightings = new HashMap<>();

  /** By neighbour, the links on which it is known to be in range, the preferred one first. */
  private final Map<Integer, List<Link<DtnMessage>>> inRange = new HashMap<>();

  Links(Node<DtnMessage> node, Congestion congestion, List<String> networks) {
    this.node = node;
    this.congestion = congestion;
    further =
        networks.stream()
            .distinct()
            .filter(name -> node.networks().indexOf(name) > 0)
            .map(node::link)
            .toList();
  }

  void onFurtherMessage(Link.Handler<DtnMessage> receiver) {
    for (Link<DtnMessage> link : further) {
      link.onMessage(
          (sender, message) -> {
            sightings.put(sender, new Sighting(link, congestion.now()));
            receiver.receive(sender, message);
          });
    }
  }

  /** A contact lasts while the neighbour is in range on any link. */
  void onContact(Link.ContactHandler handler) {
    Link<DtnMessage> first = node.link(node.networks().get(0));
    try {
      first.onContact((neighbour, begins) -> change(first, neighbour, begins, handler));
      further.forEach(
          link -> link.onContact((neighbour, begins) -> change(link, neighbour, begins, handler)));
    } catch (UnsupportedOperationException e) {
      throw new SettingException(
          "protocol.discovery", "geometry needs a fixed range, but " + e.getMessage());
    }
  }

  private void change(
      Link<DtnMessage> link, int neighbour, boolean begins, Link.ContactHandler handler) {
    List<Link<DtnMessage>> own = inRange.computeIfAbsent(neighbour, unused -> new ArrayList<>());
    if (begins) {
      own.add(further.contains(link) ? 0 : own.size(), link);
    } else {
      own.remove(link);
    }
    if (own.isEmpty()) {
      inRange.remove(neighbour);
    }
    if (own.size() == (begins ? 1 : 0)) {
      handler.contact(neighbour, begins);
    }
  }

  void broadcast(DtnMessage message) {
    node.broadcast(message);
    further.forEach(link -> link.broadcast(message));
  }

  void send(int neighbour, DtnMessage message, Duration delay) {
    List<Link<DtnMessage>> known = inRange.get(neighbour);
    Sighting seen = further.isEmpty() ? null : sightings.get(neighbour);
    if (known != null) {
      known.get(0).send(neighbour, message, delay);
    } else if (seen != null && congestion.now() - seen.time() <= congestion.patience()) {
      seen.link().send(neighbour, message, delay);
    } else {
      node.send(neighbour, message, delay);
    }
  }
}
