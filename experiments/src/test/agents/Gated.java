import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.hearsay.api.Key;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;

/** A user's workload that can fail, or wait at a gate until a test opens it. */
public class Gated implements Workload<Gated.Settings> {
  public record Settings(@Key("false") boolean fail, @Key Optional<String> gate) {}

  @Override
  public String name() {
    return "gated";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Driver start(World world, Settings settings) {
    if (settings.fail()) {
      throw new IllegalStateException("the workload was told to fail");
    }
    world.after(Duration.ofMillis(1), () -> settings.gate().map(Path::of).ifPresent(Gated::waitAt));
    return metrics -> metrics.put("answer", 42);
  }

  private static void waitAt(Path gate) {
    Path marker = gate.resolve("pid-" + ProcessHandle.current().pid());
    marker.toFile().mkdirs();
    while (Files.exists(marker) && !Files.exists(gate.resolve("open"))) {
      LockSupport.parkNanos(20_000_000);
    }
  }
}
