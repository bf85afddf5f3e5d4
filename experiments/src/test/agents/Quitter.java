import java.time.Duration;
import org.hearsay.api.Key;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;

/** Ends the JVM with a status, at one of the places where a researcher's code runs. */
public final class Quitter implements Workload<Quitter.Settings> {
  public enum Place {
    START,
    NODE,
    THREAD,
    REPORT
  }

  public record Settings(@Key("node") Place place, @Key("0") int status) {}

  @Override
  public String name() {
    return "quitter";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Driver start(World world, Settings settings) {
    Runnable quit = () -> System.exit(settings.status());
    switch (settings.place()) {
      case START -> quit.run();
      case NODE -> world.members().get(1).after(Duration.ofSeconds(1), quit);
      case THREAD -> world.after(Duration.ofSeconds(1), () -> onOwnThread(settings.status()));
      case REPORT -> {
        return metrics -> quit.run();
      }
    }
    return metrics -> {};
  }

  private static void onOwnThread(int status) {
    var thread = new Thread(() -> Runtime.getRuntime().exit(status), "quitter");
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
