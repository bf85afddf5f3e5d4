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
      @Key(value = "120s", doc = "The mean time between one node's queries.", positive = true)
          Duration queryInterval,
      @Key(value = "10000", doc = "Keywords.", min = 1, max = 1e7) int keys,
      @Key(value = "0.9", doc = "The exponent of the keys' popularity in queries.", max = 10)
          double zipf,
      @Key(value = "1", doc = "Keys drawn for a query.", min = 1, max = Lookup.MOST_KEYS)
          int keysPerQuery,
      @Key(value = "all", doc = "Whether a value must match all of a query's keys, or any.")
          Matching match,
      @Key(value = "16", doc = "Values that a node supplies.", max = 1e5) int valuesPerNode,
      @Key(value = "exponential", doc = "Key j matches a value with e^(-j/100)/100, or by Zipf.")
          SelectionFunction selection,
      @Key(value = "1.2", doc = "The exponent of the zipf selection.", max = 10)
          double selectionZipf,
      @Key(value = "3", doc = "The mean number of keys of a value, in the zipf selection.")
          double keysPerValue,
      @Key(value = "true", doc = "Each first value expires once, and a lasting one replaces it.")
          boolean expiry,
      @Key(value = "0.3", doc = "Silent departures in a run, per node.", max = 100)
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
    var judge = new Judge(world);
    var popularity = new Zipf(settings.keys(), settings.zipf());
    Selection selection = selection(settings);
    judge.churn(settings.departures());
    return judge.driver(
        member -> {
          RandomStream files = member.random("values");
          for (int i = 0; i < settings.valuesPerNode(); i++) {
            int serial = i;
            judge.supply(member, serial, selection.draw(files));
            if (settings.expiry()) {
              member.after(
                  files.upTo(world.duration().minus(world.now())),
                  () -> {
                    judge.withdraw(member, serial);
                    judge.supply(member, settings.valuesPerNode() + serial, selection.draw(files));
                  });
            }
          }
          RandomStream queries = member.random("queries");
          member.repeat(
              () -> queries.exponential(settings.queryInterval()),
              () -> {
                Stream<Integer> drawn = Stream.generate(() -> popularity.draw(queries));
                List<Integer> keys = drawn.limit(settings.keysPerQuery()).distinct().toList();
                judge.search(member, keys, settings.match() == Matching.ANY);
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
