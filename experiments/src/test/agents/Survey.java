import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hearsay.api.Key;
import org.hearsay.api.Node;
import org.hearsay.api.Position;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Metrics;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;

/** Looks where the nodes are, and at the end what the gauges of {@link Gauged} show. */
public final class Survey implements Workload<Survey.Settings> {
  public record Settings(@Key("1s") Duration interval) {}

  @Override
  public String name() {
    return "survey";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Driver start(World world, Settings settings) {
    List<Position> places = new ArrayList<>();
    world.every(
        Duration.ZERO,
        settings.interval(),
        () -> world.members().forEach(member -> places.add(member.position())));
    return metrics -> {
      places.forEach(place -> metrics.point("places", place.x(), place.y()));
      world.members().stream()
          .filter(member -> member.runs(Gauged.Gauge.class))
          .forEach(member -> report(member, metrics));
    };
  }

  private static void report(Member member, Metrics metrics) {
    Node<Integer> node = member.agent(Gauged.Gauge.class).node;
    metrics.put("busy_s_" + node.id(), node.radio().busyTime().toNanos() / 1e9);
    metrics.put("joules_" + node.id(), node.radio().energyUsed());
    metrics.put("speed_" + node.id(), node.velocity().speed());
  }
}
