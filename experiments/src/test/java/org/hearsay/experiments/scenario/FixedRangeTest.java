package org.hearsay.experiments.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixedRangeTest {
  private static final Catalog CATALOG = new Catalog(new UserCode(List.of()));

  private static OptionalDouble rangeUnder(String assignment) {
    Written.Section written = ScenarioFiles.open(new Written.Text("flooding", Origin.of("test")));
    var scenario =
        new Scenario(
            ScenarioFiles.withAssignments(written, List.of("radio.range=80m", assignment)),
            CATALOG);
    return FixedRange.of(scenario, scenario.settings().radio());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "radio.propagation=disk",
        "radio.propagation=[disk]",
        "radio.propagation=two-ray",
        "radio={model: ideal, propagation: [friis]}"
      })
  void isTheKeysValue(String assignment) {
    assertThat(rangeUnder(assignment)).hasValue(80);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "radio.propagation=[two-ray]",
        "radio.propagation=[log-distance, disk]",
        "radio.propagation=[{model: ns3::RangePropagationLossModel, MaxRange: 30}]",
        "ns3.ns3::RangePropagationLossModel::MaxRange=30",
        "ns3.ns3::WifiPhy::RxSensitivity=20"
      })
  void isNoneWhereSomethingElseDecides(String assignment) {
    assertThat(rangeUnder(assignment)).isEmpty();
  }
}
