import java.time.Duration;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;

/** Warns of one kind during the run and again at its end, and of another only at the end. */
public final class Doubter implements Workload<Doubter.Settings> {
  public record Settings() {}

  @Override
  public String name() {
    return "doubter";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Driver start(World world, Settings settings) {
    world.after(Duration.ofSeconds(1), () -> world.warn("early", "first"));
    return metrics -> {
      world.warn("early", "second");
      world.warn("late", "last");
    };
  }
}
