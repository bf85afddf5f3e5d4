package org.hearsay.experiments.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.run.Behaviour;
import org.hearsay.experiments.run.ModelRun;
import org.hearsay.experiments.run.ProgramCompiler;
import org.hearsay.experiments.run.ProgramLaunch;
import org.hearsay.experiments.scenario.InputFiles;
import org.hearsay.experiments.scenario.Program;
import org.hearsay.experiments.scenario.ResolvedKeys;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.experiments.scenario.ScenarioFiles;
import org.hearsay.experiments.store.ScenarioKey;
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
  public record Checked(
      String id,
      Written.Section written,
      String file,
      Map<String, String> keys,
      Optional<Program> program) {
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
  private final Behaviour behaviour;
  private final ProgramCompiler compiler;
  private final InputFiles inputFiles = new InputFiles();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> overruled = new LinkedHashSet<>();
  private final Map<Written, Written.Section> opened = new HashMap<>();
  private final Map<Written.Section, Checked> byText = new HashMap<>();
  private final Map<String, Checked> byFile = new HashMap<>();
  private final Map<String, Checked> byId = new HashMap<>();

  public Scenarios(Catalog catalog, Behaviour behaviour, ProgramCompiler compiler) {
    this.compiler = compiler;
    this.catalog = catalog;
    this.behaviour = behaviour;
  }

  Written.Section open(Written nameOrFile) {
    return opened.computeIfAbsent(nameOrFile, ScenarioFiles::open);
  }

  /** Throws BadInput for a scenario that {@code hearsay run} would refuse before it starts ns-3. */
  Checked check(Written.Section written) {
    return byText.computeIfAbsent(written, this::describe);
  }

  private Checked describe(Written.Section written) {
    var scenario = new Scenario(written, catalog, inputFiles);
    notes.addAll(scenario.notes());
    Optional<Program> program = scenario.program();
    if (program.isPresent()) {
      ProgramLaunch.requireNamed(program.get());
      scenario.warnings().forEach(warning -> overruled.add(warning.text()));
    }
    Map<String, Object> resolved = scenario.resolved();
    Map<String, Object> file = new LinkedHashMap<>(Map.of("format", ScenarioFiles.FORMAT));
    file.putAll(resolved);
    return byFile.computeIfAbsent(
        Json.write(file),
        text -> {
          Map<String, String> keys = new LinkedHashMap<>();
          ResolvedKeys.flatten(resolved)
              .forEach((key, value) -> keys.put(key.intern(), value.toString().intern()));
          var key =
              new ScenarioKey(
                  scenario.settingsHash(),
                  scenario.inputsHash(),
                  behaviour.of(scenario.plugins()),
                  program.flatMap(Program::source).isEmpty()
                      ? behaviour.ofHearsay()
                      : Hashes.hex(
                          (behaviour.ofHearsay() + compiler.fingerprint()).getBytes(UTF_8)));
          var checked = new Checked(key.text(), written, text, keys, program);
          byId.putIfAbsent(checked.id(), checked);
          if (byId.size() > Sweep.MOST_POINTS) {
            throw new BadInput(
                "the campaign exceeds the limit of " + Sweep.MOST_POINTS + " points; split it");
          }
          return checked;
        });
  }

  /**
   * Warnings of keys that a program overrules. The runs cannot give them, as they lack the keys.
   */
  public Set<String> overruled() {
    return overruled;
  }

  /** On the input files. */
  public Set<String> notes() {
    return notes;
  }

  public Checked get(String id) {
    return requireNonNull(byId.get(id));
  }

  public Scenario build(String id) {
    return new Scenario(get(id).written(), catalog, inputFiles);
  }

  /** What the analytical model gives, as the text of a result file. */
  public String model(String id) {
    return ModelRun.of(build(id), catalog, ModelRun.MOST_ITERATIONS).toJson();
  }
}
