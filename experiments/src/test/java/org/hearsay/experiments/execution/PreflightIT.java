package org.hearsay.experiments.execution;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.hearsay.experiments.scenario.ScenarioFiles;
import org.hearsay.experiments.store.RunStore;
import org.hearsay.experiments.sweep.Planner;
import org.hearsay.experiments.sweep.Request;
import org.hearsay.experiments.sweep.Scenarios;
import org.hearsay.experiments.sweep.Sweep;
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
    var scenarios = new Scenarios(new Catalog(none), behaviour);
    var preflight = new Preflight(scenarios, behaviour);
    Written.Section file = Yaml.shipped("papers/" + paper + ".yaml").orElseThrow();
    preflight.check(plan(file, scenarios));
    Written slip = Yaml.value("{text: t, measure: hit_raet, above: 0}", Origin.of("test"));
    Plan mistyped = plan(ScenarioFiles.with(file, "claims.slip", slip), scenarios);
    assertThatThrownBy(() -> preflight.check(mistyped)).hasMessageContaining("'hit_raet'");
  }

  private Plan plan(Written.Section file, Scenarios scenarios) {
    var request = new Request("paper", Sweep.of(file), Scale.QUICK, "wifi", 0, List.of(), "");
    return new Planner(request, scenarios, new RunStore(folder, warning -> {}), request.parts())
        .plan("");
  }
}
