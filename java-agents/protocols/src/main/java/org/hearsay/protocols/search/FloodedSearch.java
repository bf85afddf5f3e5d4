package org.hearsay.protocols.search;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Key;
import org.hearsay.api.Node;
import org.hearsay.api.Protocol;
import org.hearsay.api.RecentIds;

/**
 * Plain flooded search, without caches. Every node repeats a query once, for some hops. An origin
 * of the item answers along the way that the query came.
 */
public class FloodedSearch implements Protocol<FloodedSearch.Settings, FloodedSearch.Message> {
  public record Settings(
      @Key(
              value = "4",
              doc = "The largest number of hops that a query travels.",
              min = 1,
              max = 255)
          int ttl,
      @Key(value = "10ms", doc = "The longest random wait before a node answers or relays a query.")
          Duration jitter) {}

  /** A query or its answer. */
  public sealed interface Message {}

  /** The path begins with the inquirer, and ends with the latest relay. */
  public record Query(int number, int item, List<Integer> path) implements Message {}

  /** The path is what is left of the query's. */
  public record Answer(int number, int origin, List<Integer> path) implements Message {}

  @Override
  public String name() {
    return "flooded-search";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Codec<Message> codec() {
    return Codec.ofRecord(Message.class);
  }

  @Override
  public Agent<Message> createAgent(Node<Message> node, Settings settings) {
    return new Searcher(node, settings);
  }

  private static final class Searcher implements Agent<Message>, Finder {
    /** How long a node waits for answers to its query. It is far longer than any takes. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Node<Message> node;
    private final Settings settings;
    private final Set<Integer> items = new HashSet<>();
    private final RecentIds seen = new RecentIds(1024);
    private final Map<Integer, IntConsumer> open = new HashMap<>();
    private int queries;

    Searcher(Node<Message> node, Settings settings) {
      this.node = node;
      this.settings = settings;
    }

    @Override
    public void holdItem(int item, int bytes) {
      items.add(item);
    }

    @Override
    public void findItem(int item, IntConsumer found) {
      if (items.contains(item)) {
        found.accept(node.id());
        return;
      }
      int number = queries++;
      open.put(number, found);
      node.after(PATIENCE, () -> open.remove(number));
      seen.add(node.id(), number);
      node.broadcast(new Query(number, item, List.of(node.id())));
    }

    @Override
    public void receive(int sender, Message message) {
      if (message instanceof Answer answer) {
        passBack(answer, Duration.ZERO);
      } else if (message instanceof Query query && seen.add(query.path().get(0), query.number())) {
        Duration jitter = node.random().upTo(settings.jitter());
        if (items.contains(query.item())) {
          passBack(new Answer(query.number(), node.id(), query.path()), jitter);
        } else if (query.path().size() < settings.ttl()) {
          node.broadcast(
              new Query(
                  query.number(),
                  query.item(),
                  Stream.concat(query.path().stream(), Stream.of(node.id())).toList()),
              jitter);
        }
      }
    }

    private void passBack(Answer answer, Duration delay) {
      int last = answer.path().size() - 1;
      if (last < 0) {
        open.getOrDefault(answer.number(), late -> {}).accept(answer.origin());
      } else {
        node.send(
            answer.path().get(last),
            new Answer(answer.number(), answer.origin(), answer.path().subList(0, last)),
            delay);
      }
    }
  }
}
