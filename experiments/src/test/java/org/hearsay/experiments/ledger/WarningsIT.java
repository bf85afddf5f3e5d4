package org.hearsay.experiments.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.hearsay.experiments.Probe;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is legal but almost surely a mistake is said. */
class WarningsIT {
  /** Node 1 relays from 0 to 2 and then drives off, while 3 could take over. */
  private static final String RELAY_LEAVES =
      """
      $node_(0) set X_ 0
      $node_(0) set Y_ 0
      $node_(1) set X_ 100
      $node_(1) set Y_ 0
      $node_(2) set X_ 200
      $node_(2) set Y_ 0
      $node_(3) set X_ 100
      $node_(3) set Y_ 500
      $ns_ at 20 "$node_(1) setdest 100 900 100"
      $ns_ at 15 "$node_(3) setdest 100 10 200"
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "radio.propagation=ns3::NakagamiPropagationLossModel, no_path_loss",
    "radio.propagation=ns3::JakesPropagationLossModel, no_path_loss",
    "radio.range=20m, nothing_received",
    "protocol.sizes=[500000], lost_in_queue"
  })
  void aWarningIsInTheResultAndOnStandardError(String setting, String kind) {
    Hearsay.Exit exit = Hearsay.exec(Load.arguments(setting));
    assertThat(Load.warnings(exit.json())).contains(kind);
    assertThat(exit.err()).contains(exit.json().get("warnings").findValuesAsText("text"));
  }

  @ParameterizedTest
  @CsvSource({"50, send less", "500, nobody answered"})
  void aFullQueueIsTracedToItsCause(int metres, String advice) {
    JsonNode result = Load.run(Load.at(0, metres), "duration=4s", "protocol.interval=200us");
    assertThat(result.get("warnings").findValuesAsText("text"))
        .filteredOn(text -> text.contains("own queue"))
        .singleElement(STRING)
        .contains(advice);
  }

  @Test
  void aStartBeyondTheTraceFreezesAllNodes() throws IOException {
    String trace = Load.following(folder, RELAY_LEAVES);
    String[] near = {trace, "protocol.ways=[broadcast]"};
    assertThat(Load.warnings(Load.run(near))).isEmpty();
    assertThat(Load.warnings(Load.run(Load.with(near, "groups.peers.mobility.start=1h"))))
        .containsExactly("trace_ended");
  }

  @ParameterizedTest
  @CsvSource({"wifi", "ideal"})
  void aodvWithoutHellosNeverRepairsAOneWayFlow(String radio) throws IOException {
    String[] flow = {
      Load.following(folder, RELAY_LEAVES),
      "radio.model=" + radio,
      "routing=aodv",
      "protocol.receivers=[2]",
      "duration=60.5s"
    };
    JsonNode repaired = Load.run(flow);
    assertThat(Load.count(repaired, "got")).isGreaterThan(55);
    assertThat(Load.warnings(repaired)).isEmpty();
    JsonNode broken =
        Load.run(Load.with(flow, "ns3.ns3::aodv::RoutingProtocol::EnableHello=false"));
    assertThat(Load.count(broken, "got")).isLessThan(25);
    assertThat(Load.warnings(broken)).containsExactly("route_never_repaired");
  }

  @Test
  void aWorkloadWarnsOnceOfEachKindAndAServiceGivesItsName() {
    JsonNode result =
        Load.run(
            "workload={name: doubter}",
            "services.news={protocol: {name: flooding}, workload: {name: doubter}}");
    assertThat(Load.warnings(result)).containsExactly("early", "late", "early", "late");
    assertThat(result.get("warnings").findValuesAsText("text"))
        .containsExactly("first", "last", "services.news: first", "services.news: last");
  }

  @Test
  void aBugInTheDecoderIsShownOnce() throws IOException {
    Hearsay.Exit exit = Hearsay.exec(Probe.arguments(folder, List.of("0m baffle", "90m")));
    assertThat(exit.json().at("/network/drops/decoder_failed").asInt()).isEqualTo(2);
    assertThat(Load.warnings(exit.json())).contains("decoder_failed");
    assertThat(exit.err()).containsOnlyOnce("at Probe.lambda");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "7ds-energy-off, workload.ageing=off, 20min",
    "7ds-fis-p, workload.ageing=off, 20min",
    "7ds-mis, workload.ageing=off, 20min",
    "consens, radio.model=wifi, 1min",
    "consens, radio.model=ideal, 1min",
    "flooding, radio.model=wifi, 1min",
    "pdi-file-sharing, radio.model=wifi, 5min",
    "pdi-messaging, radio.model=wifi, 5min",
    "predictive, radio.model=wifi, 30min",
    "predictive, radio.model=ideal, 30min"
  })
  void noShippedScenarioWarns(String scenario, String setting, String duration) {
    JsonNode result = Hearsay.run(scenario, setting, "warmup=0s", "duration=" + duration);
    assertThat(result.required("warnings")).isEmpty();
  }

  @Test
  void aCampaignsReportHasItsRunsWarnings() throws IOException {
    Path sweep =
        Files.writeString(
            folder.resolve("sweep.yaml"),
            """
            scenario: flooding
            set: {duration: 10s}
            vary: {radio.range: [1m, 200m]}
            replications: 2
            """);
    Hearsay.Exit exit = Hearsay.exec("sweep", sweep, "--out", folder.resolve("out"));
    assertThat(exit.status()).as(exit.err()).isZero();
    assertThat(exit.err()).contains("2 of 4 runs", "reached an agent");
    assertThat(folder.resolve("out/report.html")).content().contains("2 of 4 runs");
  }
}
