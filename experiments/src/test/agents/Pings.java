import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Metrics;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;

/**
 * Replaces some nodes of the group peers, and then tries each link between them in turn with light
 * traffic: one small unicast, and later two together, which 802.11n aggregates.
 */
public final class Pings implements Workload<Pings.Settings> {
  /** A ping is known by its size, which is this plus its number. */
  private static final int SMALLEST = 101;

  /** A ping is due if both of its nodes are there when it is sent. */
  public record Settings(
      @Key(doc = "When a random node is replaced.") List<Duration> departures,
      @Key(value = "0", doc = "So many more are replaced, evenly until the last of the departures.")
          int further,
      @Key(doc = "The time of the first ping; off sends none.") Optional<Duration> first,
      @Key("200ms") Duration gap) {}

  @Override
  public String name() {
    return "pings";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public boolean handlesChurn() {
    return true;
  }

  @Override
  public Driver start(World world, Settings settings) {
    return new Pinger(world, settings);
  }

  private static final class Ping {
    Duration sent;
    boolean due;
    int arrivals;
    Duration delay = Duration.ZERO;
  }

  private static final class Pinger implements Driver {
    private final World world;
    private final List<Ping> pings = new ArrayList<>();

    /** By slot, the latest node that has entered. */
    private final List<Member> peers = new ArrayList<>();

    Pinger(World world, Settings settings) {
      this.world = world;
      world.members().stream().filter(member -> member.group().equals("peers")).forEach(peers::add);
      for (Duration time : settings.departures()) {
        world.after(time, this::replaceOne);
      }
      for (int i = 1; i <= settings.further(); i++) {
        world.after(
            Collections.max(settings.departures())
                .multipliedBy(i)
                .dividedBy(settings.further() + 1),
            this::replaceOne);
      }
      settings.first().ifPresent(first -> plan(first, settings.gap()));
    }

    private void replaceOne() {
      Member leaving = world.random("departures").pick(peers);
      if (leaving.isPresent()) {
        world.replace(leaving);
      }
    }

    private void plan(Duration first, Duration gap) {
      int turn = 0;
      for (int together : List.of(1, 2)) {
        for (int from = 0; from < peers.size(); from++) {
          for (int to = 0; to < peers.size(); to++) {
            int sender = from;
            int receiver = to;
            for (int i = 0; i < together && from != to; i++) {
              world.after(first.plus(gap.multipliedBy(turn)), () -> send(sender, receiver));
            }
            turn += from == to ? 0 : 1;
          }
        }
      }
    }

    private void send(int from, int to) {
      Member sender = peers.get(from);
      if (sender.isPresent()) {
        var ping = new Ping();
        ping.sent = world.now();
        ping.due = peers.get(to).isPresent();
        sender.agent(Load.Endpoint.class).unicast(peers.get(to).id(), SMALLEST + pings.size());
        pings.add(ping);
      }
    }

    @Override
    public void enter(Member member) {
      if (member.group().equals("peers")) {
        peers.set(member.slot(), member);
        member.agent(Load.Endpoint.class).onReceive(this::arrive);
      }
    }

    private void arrive(int size) {
      if (size >= SMALLEST && size < SMALLEST + pings.size()) {
        Ping ping = pings.get(size - SMALLEST);
        ping.arrivals++;
        ping.delay = world.now().minus(ping.sent);
      }
    }

    @Override
    public void report(Metrics metrics) {
      metrics.put("pings_due", pings.stream().filter(ping -> ping.due).count());
      metrics.put("pings_wrong", pings.stream().filter(p -> p.arrivals != (p.due ? 1 : 0)).count());
      metrics.put(
          "longest_delay_s",
          pings.stream().mapToLong(ping -> ping.delay.toNanos()).max().orElse(0) / 1e9);
    }
  }
}
