import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Connection;
import org.hearsay.api.Key;
import org.hearsay.api.Link;
import org.hearsay.api.Node;
import org.hearsay.api.Protocol;
import org.hearsay.api.Timer;

/** Sends at a steady rate, and counts what arrives. A message is that many zeros. */
public final class Load implements Protocol<Load.Settings, Integer> {
  public enum Way {
    BROADCAST,
    UNICAST,
    /** One connection for each message, closed at once. */
    POST,
    /** One connection for all, opened again when it ends. */
    STREAM
  }

  /** Each turn draws one of the ways, sizes, receivers and links. */
  public record Settings(
      @Key("[unicast]") List<Way> ways,
      @Key("[100]") List<Integer> sizes,
      @Key("[1]") List<Integer> receivers,
      @Key(doc = "The networks to use, as far as the node is on them; none is its first.")
          List<String> links,
      @Key(doc = "The nodes that send; off is all.") Optional<List<Integer>> senders,
      @Key("1s") Duration first,
      @Key("1s") Duration interval,
      @Key(value = "0s", doc = "Each sender begins up to this much later.") Duration spread,
      @Key(doc = "From then on the node is silent and awake.") Optional<Duration> last,
      @Key(doc = "The mean time that the radio stays asleep, and awake.") Optional<Duration> nap) {}

  /** What a workload can have an agent do. */
  public interface Endpoint {
    void unicast(int receiver, int size);

    void onReceive(IntConsumer listener);
  }

  @Override
  public String name() {
    return "load";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Codec<Integer> codec() {
    return Codec.of(byte[]::new, bytes -> bytes.length);
  }

  @Override
  public Source createAgent(Node<Integer> node, Settings settings) {
    return new Source(node, settings);
  }

  /** One node. */
  public static final class Source implements Agent<Integer>, Endpoint {
    private final Node<Integer> node;
    private final Settings settings;
    private final List<Link<Integer>> links = new ArrayList<>();
    private Connection<Integer> stream;
    private IntConsumer listener = size -> {};

    Source(Node<Integer> node, Settings settings) {
      this.node = node;
      this.settings = settings;
    }

    @Override
    public void start() {
      settings.links().stream()
          .filter(node.networks()::contains)
          .forEach(name -> links.add(node.link(name)));
      if (links.isEmpty()) {
        links.add(node.link(node.networks().get(0)));
      }
      if (settings.senders().map(senders -> senders.contains(node.id())).orElse(true)) {
        Duration first = settings.first().plus(node.random().upTo(settings.spread()));
        takeTurns(first, this::send);
      }
      settings.nap().ifPresent(mean -> nap(mean, true));
    }

    /** The turns end, as they would cost a long run dear. */
    void takeTurns(Duration first, Runnable turn) {
      Timer turns = node.startEvery(first, settings.interval(), turn);
      settings
          .last()
          .ifPresent(
              last ->
                  node.after(
                      isOver() ? Duration.ZERO : last.minus(node.now()).plusNanos(1),
                      turns::cancel));
    }

    private Link<Integer> anyLink() {
      return links.size() == 1 ? links.get(0) : node.random().pick(links);
    }

    private boolean isOver() {
      return settings.last().map(last -> node.now().compareTo(last) > 0).orElse(false);
    }

    private void nap(Duration mean, boolean sleep) {
      node.after(
          node.random().exponential(mean),
          () -> {
            if (sleep && !isOver()) {
              anyLink().sleep();
            } else {
              links.forEach(Link::wake);
            }
            if (!isOver()) {
              nap(mean, !sleep);
            }
          });
    }

    private void send() {
      Way way = node.random().pick(settings.ways());
      int size = node.random().pick(settings.sizes());
      int receiver = node.random().pick(settings.receivers());
      if (isOver() || (way != Way.BROADCAST && receiver == node.id())) {
        return;
      }
      node.count("sent");
      Link<Integer> link = anyLink();
      switch (way) {
        case BROADCAST -> link.broadcast(size);
        case UNICAST -> link.send(receiver, size);
        case POST -> {
          Connection<Integer> connection = link.connect(receiver);
          connection.send(size);
          connection.close();
        }
        case STREAM -> {
          if (stream == null) {
            stream = link.connect(receiver);
            stream.onClose(() -> stream = null).onFailure(() -> stream = null);
          }
          stream.send(size);
        }
      }
    }

    @Override
    public void unicast(int receiver, int size) {
      node.count("sent");
      links.get(size % links.size()).send(receiver, size);
    }

    @Override
    public void onReceive(IntConsumer listener) {
      this.listener = listener;
    }

    @Override
    public void accept(Connection<Integer> connection) {
      connection.onMessage(message -> receive(connection.peer(), message));
    }

    @Override
    public void receive(int sender, Integer message) {
      listener.accept(message);
      node.count("got");
      node.count("got_by_" + node.id());
      node.count("got_from_" + sender);
    }
  }
}
