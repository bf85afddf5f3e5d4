package org.hearsay.experiments.cli;

import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hearsay.bridge.Conversation;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.experiments.scenario.ScenarioFiles;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;

/** The result file of a run whose ns-3 program Hearsay started. It repeats, or says why not. */
record StoredProgramRun(
    String file, int seed, String digest, String ns3, Map<String, String> inputs) {
  private static final String PROVENANCE = "provenance";

  /** The stored run, if the name is the result file of a run with an ns-3 program. */
  static Optional<StoredProgramRun> find(String name) {
    return Optional.of(name)
        .filter(any -> name.endsWith(".json"))
        .flatMap(any -> ScenarioFiles.result(new Written.Text(name, Origin.of("command line"))))
        .flatMap(result -> read(name, result));
  }

  private static Optional<StoredProgramRun> read(String file, Written.Section result) {
    if (!(result.get(PROVENANCE).orElse(null) instanceof Written.Section made)
        || !(made.get("inputs").orElse(null) instanceof Written.Section digests)
        || digests.entries().keySet().stream().noneMatch(key -> key.startsWith("program."))
        || !text(made, "seed").matches("\\d{1,10}")) {
      return Optional.empty();
    }
    Map<String, String> inputs = new TreeMap<>();
    digests.entries().forEach((key, hash) -> inputs.put(key, hash.inline()));
    return Optional.of(
        new StoredProgramRun(
            file,
            (int) Long.parseLong(text(made, "seed")),
            text(result, "digest"),
            text(made, "ns3"),
            inputs));
  }

  private static String text(Written.Section section, String key) {
    return section.get(key).map(Written::inline).orElse("");
  }

  /** Throws BadInput. */
  void requireSameFiles(Scenario scenario) {
    SortedSet<String> changed = new TreeSet<>(inputs.keySet());
    changed.addAll(scenario.inputs().keySet());
    changed.removeIf(key -> inputs.getOrDefault(key, "").equals(scenario.inputs().get(key)));
    if (!changed.isEmpty()) {
      throw new BadInput(
          "%s: this run cannot be repeated, as what %s names has changed since. To run it as it is now, use the file as the base of a scenario"
              .formatted(file, String.join(" and ", changed)));
    }
  }

  Optional<String> differenceFrom(Conversation.Ending ending) {
    if (ending.outcome().digest().equals(digest)) {
      return Optional.empty();
    }
    String now = ending.hello().getNs3Version();
    return Optional.of(
        "this run differs from the stored one: "
            + (now.equals(ns3)
                ? "the agents, Hearsay or a file outside program.inputs has changed, or the program does not always do the same"
                : "that had ns-%s, and this has ns-%s".formatted(ns3, now)));
  }
}
