import java.time.Duration;
import java.util.List;
import org.hearsay.api.Key;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;

/** Replaces the listed nodes, one at the end of each interval. */
public final class Turnover implements Workload<Turnover.Settings> {
  public record Settings(@Key List<Integer> nodes, @Key("1s") Duration interval) {}

  @Override
  public String name() {
    return "turnover";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Driver start(World world, Settings settings) {
    Duration time = Duration.ZERO;
    for (int node : settings.nodes()) {
      time = time.plus(settings.interval());
      world.after(time, () -> world.replace(world.members().get(node)));
    }
    return metrics -> {};
  }
}
