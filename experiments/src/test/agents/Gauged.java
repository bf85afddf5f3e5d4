import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Connection;
import org.hearsay.api.Inline;
import org.hearsay.api.Key;
import org.hearsay.api.Node;
import org.hearsay.api.Position;
import org.hearsay.api.Priority;
import org.hearsay.api.Protocol;
import org.hearsay.api.Signal;
import org.hearsay.api.Unit;

/** {@link Load}, by agents that use all that their radio and their legs offer. */
public final class Gauged implements Protocol<Gauged.Settings, Integer> {
  /** Before each turn it takes the next of each list, round and round. */
  public record Settings(
      @Inline Load.Settings load,
      @Key(min = -100) List<Double> powers,
      @Key(unit = Unit.BITS_PER_SECOND) List<Double> rates,
      @Key List<Priority> priorities,
      @Key(doc = "Places on the x axis.", unit = Unit.METRES) List<Double> targets,
      @Key(value = "10m/s", unit = Unit.METRES_PER_SECOND) double speed,
      @Key(doc = "Where it goes after its last turn, as x and y.", unit = Unit.METRES)
          List<Double> home) {}

  @Override
  public String name() {
    return "gauged";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Codec<Integer> codec() {
    return new Load().codec();
  }

  @Override
  public boolean usesRadio() {
    return true;
  }

  @Override
  public Agent<Integer> createAgent(Node<Integer> node, Settings settings) {
    return new Gauge(node, settings);
  }

  /** One node. */
  public static final class Gauge implements Agent<Integer>, Load.Endpoint {
    final Node<Integer> node;
    private final Settings settings;
    private final Load.Source load;
    private int turn;

    Gauge(Node<Integer> node, Settings settings) {
      this.node = node;
      this.settings = settings;
      load = new Load().createAgent(node, settings.load());
    }

    @Override
    public void start() {
      load.takeTurns(settings.load().first(), this::prepare);
      load.start();
      if (!settings.home().isEmpty()) {
        var home = new Position(settings.home().get(0), settings.home().get(1));
        node.after(
            settings.load().last().orElseThrow().plusSeconds(1),
            () -> node.moveTo(home, settings.speed()));
      }
    }

    private <T> T next(List<T> values) {
      return values.get(turn % values.size());
    }

    private void prepare() {
      if (!settings.powers().isEmpty()) {
        node.radio().setTxPower(next(settings.powers()));
      }
      if (!settings.rates().isEmpty()) {
        node.radio().setRate(next(settings.rates()));
      }
      if (!settings.priorities().isEmpty()) {
        node.radio().setPriority(next(settings.priorities()));
      }
      if (!settings.targets().isEmpty()) {
        node.moveTo(new Position(next(settings.targets()), 0), settings.speed());
      }
      turn++;
      Duration busy = node.radio().busyTime();
      node.count("busy_checksum", busy.toNanos());
      node.count("energy_checksum", Double.hashCode(node.radio().energyUsed()));
      node.count("busy_beyond_now", busy.compareTo(node.now()) > 0 ? 1 : 0);
    }

    @Override
    public void unicast(int receiver, int size) {
      load.unicast(receiver, size);
    }

    @Override
    public void onReceive(IntConsumer listener) {
      load.onReceive(listener);
    }

    @Override
    public void accept(Connection<Integer> connection) {
      load.accept(connection);
    }

    @Override
    public void receive(int sender, Integer message, Signal signal) {
      load.receive(sender, message);
      node.log("%s B, %.2f dBm, %.2f dB", message, signal.rssiDbm(), signal.snrDb());
      node.count("signals_unknown", Double.isFinite(signal.rssiDbm() + signal.snrDb()) ? 0 : 1);
      node.count(String.format(Locale.ROOT, "at_%.0f_dbm", signal.rssiDbm()));
    }

    @Override
    public void sendFailed(int destination, Integer message) {
      node.count("failed");
      node.count("failed_" + message + "_to_" + destination);
    }
  }
}
