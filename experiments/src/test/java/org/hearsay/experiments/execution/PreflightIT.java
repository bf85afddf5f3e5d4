package org.hearsay.experiments.execution;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.experiments.files.Yaml;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.Scale;
import org.hearsay.experiments.run.Behaviour;
import org.hearsay.experiments.run.Installation;
import org.hearsay.experiments.run.ProgramCompiler;
import org.hearsay.experiments.scenario.ScenarioFiles;
import org.hearsay.experiments.store.RunStore;
import org.hearsay.experiments.sweep.Planner;
import org.hearsay.experiments.sweep.Request;
import org.hearsay.experiments.sweep.Scenarios;
import org.hearsay.experiments.sweep.Sweep;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The names that the shipped papers use pass the check that comes before a campaign. */
class PreflightIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"7ds", "consens", "pdi", "predictive"})
  void aPapersNamesPassAndAMistypedOneDoesNot(String paper) {
    var none = new UserCode(List.of());
    Behaviour behaviour = new Installation(Hearsay.HOME).behaviour(none);
    var scenarios =
        new Scenarios(
            new Catalog(none), behaviour, new ProgramCompiler(Installation.current(), line -> {}));
    var preflight = new Preflight(scenarios, behaviour);
    Written.Section file = Yaml.shipped("papers/" + paper + ".yaml").orElseThrow();
    preflight.check(plan(file, scenarios));
    Written slip = Yaml.value("{text: t, measure: hit_raet, above: 0}", Origin.of("test"));
    Plan mistyped = plan(ScenarioFiles.with(file, "claims.slip", slip), scenarios);
    assertThatThrownBy(() -> preflight.check(mistyped)).hasMessageContaining("'hit_raet'");
  }

  /** The first point of each sweep is sound, and the workload refuses the second. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "scenario: flooding, vary: {groups.peers.protocol.name: [flooding, mute]}",
        "scenario: flooding, set: {groups.odd.protocol.name: mute}, vary: {groups.odd.count: [0, 1]}",
        "scenario: consens, vary: {groups.server.protocol.role: [server, client]}"
      })
  void aProtocolThatVariesByGroupIsTriedInEachForm(String keys) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Mute.java"),
            """
            import org.hearsay.api.*;
            import org.hearsay.protocols.flooding.*;
            public class Mute implements Protocol<Mute.Settings, Flooding.Message> {
              public record Settings() {}
              public String name() { return "mute"; }
              public Class<Settings> settings() { return Settings.class; }
              public Codec<Flooding.Message> codec() { return new Flooding().codec(); }
              public Agent<Flooding.Message> createAgent(Node<Flooding.Message> node, Settings settings) {
                return new Agent<>() {};
              }
            }""");
    var code = new UserCode(List.of(source));
    Behaviour behaviour = new Installation(Hearsay.HOME).behaviour(code);
    var scenarios =
        new Scenarios(
            new Catalog(code), behaviour, new ProgramCompiler(Installation.current(), line -> {}));
    Plan plan = plan(Yaml.value("{" + keys + "}", Origin.of("test")).asSection(""), scenarios);
    assertThatThrownBy(() -> new Preflight(scenarios, behaviour).check(plan))
        .isInstanceOf(BadInput.class)
        .hasMessageMatching("(?s).*(needs agents that are a Broadcaster|a cell needs one node).*");
  }

  private Plan plan(Written.Section file, Scenarios scenarios) {
    var request = new Request("paper", Sweep.of(file), Scale.QUICK, "wifi", 0, List.of(), "");
    return new Planner(request, scenarios, new RunStore(folder, warning -> {}), request.parts())
        .plan("");
  }
}
