import java.io.IOException;
import java.time.Duration;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Key;
import org.hearsay.api.Node;
import org.hearsay.api.Protocol;

/** Does one thing at 1 s, and counts what it hears. A message is that many zeros. */
public final class Probe implements Protocol<Probe.Settings, Integer> {
  private static final Duration SECOND = Duration.ofSeconds(1);
  private static final int GARBLED = 13;
  private static final int BAFFLING = 14;

  public enum Act {
    LISTEN,
    SEND,
    GARBLE,
    BAFFLE,
    CHATTER,
    THROW,
    LOOP,
    SPIN,
    RECURSE,
    REST
  }

  public record Settings(@Key("listen") Act act) {}

  @Override
  public String name() {
    return "probe";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Codec<Integer> codec() {
    return Codec.of(
        byte[]::new,
        bytes -> {
          if (bytes.length == GARBLED) {
            throw new IOException("garbled");
          }
          if (bytes.length == BAFFLING) {
            throw new IllegalStateException("baffled");
          }
          return bytes.length;
        });
  }

  @Override
  public Agent<Integer> createAgent(Node<Integer> node, Settings settings) {
    return new Agent<>() {
      @Override
      public void start() {
        node.log("started");
        node.after(SECOND, () -> act(node, settings.act()));
      }

      @Override
      public void receive(int sender, Integer message) {
        node.count("heard_by_" + node.id());
        node.count("delay_ns", node.now().minus(SECOND).toNanos());
      }
    };
  }

  private static void act(Node<Integer> node, Act act) {
    switch (act) {
      case LISTEN -> {}
      case SEND -> node.broadcast(1000);
      case GARBLE -> node.broadcast(GARBLED);
      case BAFFLE -> {
        node.broadcast(BAFFLING);
        node.broadcast(BAFFLING);
      }
      case CHATTER -> node.repeat(() -> Duration.ofMillis(20), () -> node.broadcast(100));
      case THROW -> throw new java.io.UncheckedIOException(new IOException("out of order"));
      case LOOP -> rest(Duration.ofDays(1));
      case SPIN -> node.after(Duration.ZERO, () -> act(node, act));
      case RECURSE -> act(node, act);
      case REST -> {
        rest(Duration.ofSeconds(5));
        node.count("rested");
      }
    }
  }

  private static void rest(Duration wallTime) {
    long until = System.nanoTime() + wallTime.toNanos();
    while (System.nanoTime() - until < 0) {
      java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
    }
  }
}
