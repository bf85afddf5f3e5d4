import org.hearsay.api.Inline;
import org.hearsay.api.Key;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Metrics;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;
import org.hearsay.protocols.search.workload.ContentSearch;

/** The shipped content search, with a key and a metric more. */
public final class Wrapper implements Workload<Wrapper.Settings> {
  public record Settings(@Inline ContentSearch.Settings search, @Key("1") int weight) {}

  @Override
  public String name() {
    return "wrapper";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Driver start(World world, Settings settings) {
    Driver shipped = new ContentSearch().start(world, settings.search());
    return new Driver() {
      @Override
      public void enter(Member member) {
        shipped.enter(member);
      }

      @Override
      public void report(Metrics metrics) {
        shipped.report(metrics);
        metrics.put("weighted_items", settings.weight() * settings.search().items());
      }
    };
  }
}
