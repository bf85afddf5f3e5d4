package org.hearsay.protocols.sevends.workload;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;

/**
 * Peers ask for pages of Zipf popularity, each in a Poisson process and independently of earlier
 * requests.
 */
public final class WebBrowsing implements Workload<WebBrowsing.Settings> {
  /** How many peers have a page for good. Infostations have all pages besides. */
  public enum Origins {
    NONE,
    ONE,
    /** The page's share of the requests times the number of peers, rounded up. */
    POPULAR
  }

  /** How the pages that a buffer starts with are drawn. */
  public enum InitialBuffers {
    EMPTY,
    UNIFORM,
    ZIPF
  }

  /** The keys of the workload {@code web-browsing}. */
  public record Settings(
      @Key(
              value = "1000",
              min = 1,
              max = 1_000_000,
              doc = "How many different web pages there are.")
          int items,
      @Key(
              value = "0.9",
              max = 10,
              doc = "The exponent of the Zipf distribution from which a request's page is drawn.")
          double zipf,
      @Key(value = "60s", min = 0.001, doc = "The mean time between two requests of one node.")
          Duration queryInterval,
      @Key(value = "20KB", unit = Unit.BYTES, max = 10_000_000, doc = "The size of one web page.")
          int pageSize,
      @Key(
              value = "one",
              doc =
                  "How many nodes hold each page permanently, apart from infostations. It is `none`, `one`, or with `popular` the page's share of the requests times the number of nodes, rounded up.")
          Origins origins,
      @Key(
              value = "zipf",
              doc =
                  "How the nodes' buffers are filled at the start. They stay `empty`, or their pages are drawn with equal probability (`uniform`) or by popularity (`zipf`).")
          InitialBuffers initialBuffers,
      @Key(
              doc =
                  "Halfway through the warm-up, the requests of this much time are applied to the buffers at once and without any frames, to bring them to their steady state. `off` disables this.")
          Optional<Duration> ageing,
      @Key(
              value = "30",
              min = 2,
              doc =
                  "The measured requests are split into this many batches, whose means give the confidence interval `hit_rate_ci99`.")
          int batches,
      @Key(
              min = 1,
              doc =
                  "The popularity ranks, from 1, of the pages whose spread is recorded over time. Each gets a series of the share of nodes that have the page in their buffer.")
          List<Integer> watchedRanks,
      @Key(
              value = "60s",
              min = 0.001,
              doc = "How often the nodes that have each page in their buffer are counted.")
          Duration sampleInterval) {

    public Settings {
      if (watchedRanks.stream().anyMatch(rank -> rank > items)) {
        throw new SettingException("watched_ranks", "has a rank beyond the " + items + " items");
      }
    }
  }

  @Override
  public String name() {
    return "web-browsing";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Driver start(World world, Settings settings) {
    return new Browsing(world, settings);
  }
}
