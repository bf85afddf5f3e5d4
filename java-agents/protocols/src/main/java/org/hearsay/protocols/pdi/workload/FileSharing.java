package org.hearsay.protocols.pdi.workload;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearsay.api.Key;
import org.hearsay.api.RandomStream;
import org.hearsay.api.SettingException;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;
import org.hearsay.protocols.common.Zipf;
import org.hearsay.protocols.pdi.Lookup;

/** Nodes share files under keywords, search for keywords, and replace each file once. */
public final class FileSharing implements Workload<FileSharing.Settings> {
  public enum SelectionFunction {
    EXPONENTIAL,
    ZIPF
  }

  public enum Matching {
    ALL,
    ANY
  }

  public record Settings(
      @Key(value = "120s", doc = "The mean time between two queries of one node.", positive = true)
          Duration queryInterval,
      @Key(
              value = "10000",
              doc = "How many different keys (keywords) there are.",
              min = 1,
              max = 1e7)
          int keys,
      @Key(
              value = "0.9",
              doc = "The exponent of the Zipf distribution from which a query's keys are drawn.",
              max = 10)
          double zipf,
      @Key(
              value = "1",
              doc =
                  "How many keys are drawn for each query. A key that is drawn twice counts once.",
              min = 1,
              max = Lookup.MOST_KEYS)
          int keysPerQuery,
      @Key(
              value = "all",
              doc =
                  "Whether a value must match `all` keys of a query to be a result, or `any` one of them.")
          Matching match,
      @Key(value = "16", doc = "How many values (shared files) each node supplies.", max = 1e5)
          int valuesPerNode,
      @Key(
              value = "exponential",
              doc =
                  "How the keys of a new value are chosen. With `exponential`, key number j matches it with probability `exp(-j/100)/100`. With `zipf`, that probability follows a Zipf distribution.")
          SelectionFunction selection,
      @Key(
              value = "1.2",
              doc =
                  "The exponent of the Zipf distribution from which a value's keys are chosen, while `selection` is `zipf`.",
              max = 10)
          double selectionZipf,
      @Key(
              value = "3",
              doc = "The mean number of keys that match one value, while `selection` is `zipf`.")
          double keysPerValue,
      @Key(
              value = "true",
              doc =
                  "Whether a node withdraws each of its initial values at a random time, and supplies a new one that stays.")
          boolean expiry,
      @Key(
              value = "0.3",
              doc =
                  "The mean number of nodes that leave during the run, divided by the number of nodes. A node leaves without notice, and a new one enters at once.",
              max = 100)
          double departures) {}

  @Override
  public String name() {
    return "file-sharing";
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
  public Optional<String> churnKey(Settings settings) {
    return settings.departures() > 0 ? Optional.of("departures") : Optional.empty();
  }

  @Override
  public Driver start(World world, Settings settings) {
    var truth = new GroundTruth(world);
    var popularity = new Zipf(settings.keys(), settings.zipf());
    Selection selection = selection(settings);
    truth.churn(settings.departures());
    return truth.driver(
        member -> {
          RandomStream files = member.random("values");
          for (int i = 0; i < settings.valuesPerNode(); i++) {
            int serial = i;
            truth.supply(member, serial, selection.draw(files));
            if (settings.expiry()) {
              member.after(
                  files.upTo(world.duration().minus(world.now())),
                  () -> {
                    truth.withdraw(member, serial);
                    truth.supply(member, settings.valuesPerNode() + serial, selection.draw(files));
                  });
            }
          }
          RandomStream queries = member.random("queries");
          member.repeat(
              () -> queries.exponential(settings.queryInterval()),
              () -> {
                Stream<Integer> drawn = Stream.generate(() -> popularity.draw(queries));
                List<Integer> keys = drawn.limit(settings.keysPerQuery()).distinct().toList();
                truth.search(member, keys, settings.match() == Matching.ANY);
              });
        });
  }

  private static Selection selection(Settings settings) {
    if (settings.selection() == SelectionFunction.EXPONENTIAL) {
      return new Selection(settings.keys(), key -> StrictMath.exp(-(key + 1) / 100.0) / 100);
    }
    var zipf = new Zipf(settings.keys(), settings.selectionZipf());
    if (settings.keysPerValue() * zipf.probability(0) > 1) {
      throw new SettingException(
          "workload.keys_per_value",
          "can be at most %.2f, at which the first key matches every value"
              .formatted(1 / zipf.probability(0)));
    }
    return new Selection(settings.keys(), key -> settings.keysPerValue() * zipf.probability(key));
  }
}
