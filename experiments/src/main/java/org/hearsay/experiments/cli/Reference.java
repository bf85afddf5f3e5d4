package org.hearsay.experiments.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.scenario.ScenarioFiles;
import org.hearsay.experiments.scenario.Settings;
import org.hearsay.settings.Names;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;

/** Every scenario key, from the records that bind them. */
final class Reference {
  private final Map<String, List<KeyTable>> byName = new LinkedHashMap<>();

  Reference(Catalog catalog) {
    add("scenario", "scenario", Settings.class);
    catalog.protocols().forEach((name, own) -> add(name, "protocol " + name, own.settings()));
    catalog.workloads().forEach((name, own) -> add(name, "workload " + name, own.settings()));
  }

  private void add(String name, String title, Class<?> record) {
    byName.computeIfAbsent(name, unused -> new ArrayList<>()).addAll(KeyTable.of(title, record));
  }

  Stream<KeyTable> tables() {
    return byName.values().stream().flatMap(List::stream);
  }

  String toText() {
    return "shipped scenarios: %s\nshipped sweeps: %s\nshipped papers: %s\n\n"
            .formatted(
                String.join(", ", ScenarioFiles.shippedNames("scenarios")),
                String.join(", ", ScenarioFiles.shippedNames("sweeps")),
                String.join(", ", ScenarioFiles.shippedNames("papers")))
        + tables().map(KeyTable::toText).collect(joining("\n"));
  }

  /** The keys of one protocol or workload, or of the {@code scenario}. */
  String toText(String name) {
    return Names.choose(new Written.Text(name, Origin.of("list")), "", byName).stream()
        .map(KeyTable::toText)
        .collect(joining("\n"));
  }

  String toMarkdown() {
    return """
        # Scenario reference

        `hearsay list --markdown` writes this page from the code. [Scenarios](scenarios.md) explains
        how values are written.

        Some keys can be left without a value of their own, and the text of each says what happens then:

        - `auto` has Hearsay choose the value. Only keys whose type says so take it. On those keys `off` means
          the same, and results record `off`.
        - `off` on any other key either disables something, or has the value inherited from another key.

        In a key, `NAME` and `NETWORK` stand for names that you choose, and `N` for a place in a list, from 0.

        """
        + tables().map(KeyTable::toMarkdown).collect(joining("\n"));
  }
}
