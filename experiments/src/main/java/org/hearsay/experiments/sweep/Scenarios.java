package org.hearsay.experiments.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.run.ModelRun;
import org.hearsay.experiments.scenario.ResolvedKeys;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.experiments.scenario.ScenarioFiles;
import org.hearsay.host.Hashes;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Written;

/** The checked scenarios of a campaign, each once. */
public final class Scenarios {
  /**
   * A checked scenario.
   *
   * @param file the text of a scenario file that gives the same run
   * @param keys every key's value, by its dotted path
   */
  public record Checked(String id, Written.Section written, String file, Map<String, String> keys) {
    public Optional<String> value(String key) {
      return Optional.ofNullable(keys.get(key))
          .or(
              () ->
                  keys.entrySet().stream()
                      .filter(entry -> entry.getKey().equalsIgnoreCase(key))
                      .map(Map.Entry::getValue)
                      .findFirst());
    }
  }

  private final Catalog catalog;
  private final String code;
  private final Map<Written, Written.Section> opened = new HashMap<>();
  private final Map<Written.Section, Checked> byText = new HashMap<>();
  private final Map<String, Checked> byId = new HashMap<>();

  public Scenarios(Catalog catalog, String code) {
    this.catalog = catalog;
    this.code = code;
  }

  /** Changes with all that can change a result, other than the seed. */
  public static String id(Scenario scenario, String code) {
    Map<String, Object> keys = scenario.resolved();
    keys.remove("output"); // a campaign writes none
    String all = Json.write(List.of(keys, scenario.inputs(), code));
    return Hashes.hex(all.getBytes(UTF_8)).substring(0, 24);
  }

  Written.Section open(Written nameOrFile) {
    return opened.computeIfAbsent(nameOrFile, ScenarioFiles::open);
  }

  /** Throws BadInput for a scenario that {@code hearsay run} would refuse before it starts ns-3. */
  Checked check(Written.Section written) {
    return byText.computeIfAbsent(
        written,
        unused -> {
          var scenario = new Scenario(written, catalog);
          return byId.computeIfAbsent(id(scenario, code), id -> describe(id, written, scenario));
        });
  }

  private Checked describe(String id, Written.Section written, Scenario scenario) {
    if (byId.size() >= Sweep.MOST_POINTS) {
      throw new BadInput(
          "the campaign exceeds the limit of " + Sweep.MOST_POINTS + " points; split it");
    }
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("format", ScenarioFiles.FORMAT);
    Map<String, Object> resolved = scenario.resolved();
    file.putAll(resolved);
    Map<String, String> keys = new LinkedHashMap<>();
    ResolvedKeys.flatten(resolved)
        .forEach((key, value) -> keys.put(key.intern(), value.toString().intern()));
    return new Checked(id, written, Json.write(file), keys);
  }

  public Checked get(String id) {
    return requireNonNull(byId.get(id));
  }

  /** What the analytical model gives, as the text of a result file. */
  public String model(String id) {
    return ModelRun.of(new Scenario(get(id).written(), catalog), catalog, ModelRun.MOST_ITERATIONS)
        .toJson();
  }
}
