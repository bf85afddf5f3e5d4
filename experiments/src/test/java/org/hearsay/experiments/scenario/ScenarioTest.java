package org.hearsay.experiments.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.files.Yaml;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTest {
  private static final String CLEAN =
      """
      duration: 2min
      radio: {range: 115m}
      groups:
        peers:
          count: 10
          mobility: {model: random-waypoint, max_speed: 1.5m/s}
      protocol: {name: pdi, value_timeout: off, index_cache: 1000}
      workload: {name: file-sharing}
      """;
  private static final Catalog CATALOG = new Catalog(new UserCode(List.of()));

  @TempDir Path folder;

  private static Map<String, Object> open(String name, String... assignments) {
    Written.Section written = ScenarioFiles.open(new Written.Text(name, Origin.of("test")));
    return new Scenario(ScenarioFiles.withAssignments(written, List.of(assignments)), CATALOG)
        .resolved();
  }

  private Map<String, Object> read(byte[] bytes) throws IOException {
    return open(Files.write(folder.resolve("s.yaml"), bytes).toString());
  }

  private Map<String, Object> read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "radio={tx_power: %1$s, sensitivity: %1$s, noise_figure: %1$s}",
        "radio={frequency: %1$s, channel_width: %1$s, beacon_interval: %1$s}",
        "radio.propagation=[{model: log-distance, reference_loss: %s}]",
        "groups.post={count: %s, mobility: {model: fixed, positions: [[0m, 0m]]}}",
        "workload.source=%s"
      })
  void autoGivesTheSameScenarioAsOff(String assignment) {
    assertThat(open("flooding", assignment.formatted("auto")))
        .isEqualTo(open("flooding", assignment.formatted("off")));
  }

  @Test
  void filesAsPeopleSaveThemGiveTheCleanResult() throws IOException {
    Map<String, Object> clean = read(CLEAN);
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      assertThat(read(("\ufeff" + CLEAN).getBytes(Charset.forName(charset)))).isEqualTo(clean);
      assertThat(read(CLEAN.getBytes(Charset.forName(charset)))).isEqualTo(clean);
    }
    assertThat(read(("# Größe\n" + CLEAN).getBytes(StandardCharsets.ISO_8859_1))).isEqualTo(clean);
    assertThat(read(CLEAN.replace("\n", " \t\r\n"))).isEqualTo(clean);
    assertThat(read(CLEAN.replace("115m", "115\u00a0m").replace("1000", "1e3"))).isEqualTo(clean);
    assertThat(read(CLEAN.toUpperCase(Locale.ROOT).replace("PEERS", "peers"))).isEqualTo(clean);
    assertThat(read("format: 1\n" + CLEAN)).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          range:        | rnage:             | s.yaml:2: radio.rnage: unknown key; did you mean 'range'?
          115m          | 115s               | s.yaml:2: radio.range: '115s' is not a length
          115m          | 115                | s.yaml:2: radio.range: '115' needs a unit
          115m          | -1m                | s.yaml:2: radio.range: '-1m' is impossible
          115m          | off                | s.yaml:2: radio.range: cannot be switched off
          115m          | auto               | s.yaml:2: radio.range: cannot be auto
          timeout: off  | timeout: auto      | s.yaml:7: protocol.value_timeout: cannot be auto
          count: 10     | radio: {rate: auto} | s.yaml:5: groups.peers.radio.rate: cannot be auto
          count: 10     | count: auto        | groups.peers.count: is required
          115m          | 115m, rate: 3Mbps  | s.yaml:2: radio.rate: 802.11b has no rate of 3Mbps
          115m          | 115m, Range: 9m    | s.yaml:2: Range: is given twice
          count: 10     | count: 1.5         | s.yaml:5: groups.peers.count: '1.5' is not a whole number
          count: 10     | count: 100001      | it must be at most 100000
          1.5m/s        | 1,5m/s             | s.yaml:6: groups.peers.mobility.5m/s: unknown key; if this is a number with a decimal comma
          waypoint      | waypiont           | did you mean 'random-waypoint'?
          name: pdi     | name: pid          | s.yaml:7: protocol.name: unknown value 'pid'; did you mean 'pdi'?
          name: pdi     | name: gossip       | 'gossip'; valid: 7ds, beacons, consens, cooperative-cache, direct, epidemic, flooded-search, flooding, gpsr, maxprop, none, pdi, predictive, prophet, routed, spray-and-wait. For a protocol of your own, give its code with --agents
          index_cache   | index_cash         | s.yaml:7: protocol.index_cash: unknown key; did you mean 'index_cache'?
          2min          | 2min\\nwarmup: 2min | s.yaml:2: warmup: must be shorter than the duration
          2min          | 2min\\nformat: 2    | a later one wrote this file
          2min          | 2min\\nbase: s.yaml | leads in a circle
          {range        | [range             | is not valid YAML
          """)
  void aFaultIsNamedWithFileLineAndKey(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(CLEAN.replace(right, wrong.replace("\\n", "\n"))))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          radio={standard: 802.11n, rate: 135Mbps} | radio.rate: 802.11n at a channel_width of 20MHz has no rate of 135Mbps
          radio={standard: 802.11n, channel_width: 80MHz} | radio.channel_width: radio.standard 802.11n has
          radio.channel_width=40MHz | radio.channel_width: radio.standard 802.11b has
          radio={standard: 802.11ac, frequency: 2.4GHz} | radio.frequency: is in the 2.4 GHz band
          radio={standard: 802.11ax, rate_control: aarf} | radio.rate_control: ns-3's aarf does not know the rates of radio.standard
          radio={standard: 802.11p, rate_control: ideal} | radio.rate_control: ns-3's ideal
          radio.rate_control=minstral | did you mean 'minstrel'?
          radio.rate_control=aarf;ns3.ns3::WifiNetDevice::RemoteStationManager=ns3::ArfWifiManager | radio.rate_control: would be overridden
          radio.propagation=[] | needs at least one model
          radio.propagation=[friis, {model: nakagami, m: 0.1}] | radio.propagation.1.m: '0.1' is impossible
          radio.propagation=[{model: log-distanse}] | did you mean 'log-distance'?
          radio.propagation=[{exponent: 2}] | radio.propagation.0.model: is required
          radio.propagation=[{model: shadowing, sigma: 4dBm}] | '4dBm' is not a level
          radio.propagation=[friis];radio.propagation.1.m=2 | the list has no item 1
          radio.propagation=two-ray;groups.peers.radio.tx_power=1W | groups.peers.radio.tx_power: follows from the range
          groups.peers.radio.rate=6Mbps | groups.peers.radio.rate: 802.11b has no rate
          groups.peers.radio.tx_power=1W;ns3.ns3::WifiPhy::TxPowerStart=3 | would be overridden by ns3.ns3::WifiPhy::TxPowerStart
          groups.peers.protocol.name=pdi | groups.peers.protocol.name: pdi sends
          groups.peers.mobility.steady_state=true | groups.peers.mobility.min_speed: must be above 0 under steady_state
          background=[{from: 0, to: 50, rate: 1kbps}] | background.0.to: there is no such node
          background=[{from: 0, rate: 1kbps, size: 1500B}] | background.0.size: exceeds the 1472B
          energy.battery=2000mAh | energy.battery: '2000mAh' is not an energy
          """)
  void anImpossibleRadioNamesItsKeys(String assignments, String message) {
    assertThatThrownBy(() -> open("flooding", assignments.split(";", -1)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void anItemOfAListCanBeOverriddenByItsPlace() {
    assertThat(ResolvedKeys.flatten(open("vehicles", "radio.propagation.1.m=3")))
        .containsEntry("radio.propagation.1.m", 3.0)
        .containsEntry("radio.propagation.0.exponent", 2.5);
  }

  @Test
  void aDecimalCommaInAListIsRefused() {
    for (String list : List.of("[0,5]", "[1,5, 2,5]")) {
      assertThatThrownBy(() -> Yaml.value(list, Origin.of("test")))
          .hasMessageContaining("decimal comma");
    }
    assertThat(Yaml.value("[32,64,128]", Origin.of("test")).asItems("")).hasSize(3);
  }

  @Test
  void limitsRefuseHostileFiles() {
    var laughs = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
    for (int i = 1; i < 15; i++) {
      laughs.append(
          "a%s: &a%s [%s]\n"
              .formatted(i, i, String.join(", ", Collections.nCopies(9, "*a" + (i - 1)))));
    }
    assertThatThrownBy(() -> read(laughs.toString())).hasMessageContaining("exceeds the limit");
    assertThatThrownBy(() -> read("a: &a [*a]")).hasMessageContaining("exceeds the limit");
    assertThatThrownBy(() -> read("a: " + "[".repeat(100_000)))
        .hasMessageContaining("Nesting Depth");
    assertThatThrownBy(() -> read(new byte[5 << 20])).hasMessageContaining("limit of 4 MiB");
  }

  @Test
  void aBaseIsRelativeToItsFileAndGroupsOverrideTheProtocol() throws IOException {
    Files.writeString(folder.resolve("base.yaml"), CLEAN);
    Map<String, Object> resolved =
        read("base: base.yaml\ngroups: {few: {count: 1, protocol: {ttl: 2}}}");
    JsonNode groups = Json.read(Json.write(resolved)).get("groups");
    assertThat(groups.at("/few/protocol").toString()).isEqualTo("{\"ttl\":2}");
    assertThat(groups.at("/peers/count").asInt()).isEqualTo(10);
  }

  @Test
  void choosingAnotherModelDropsOnlyTheOldModelsKeys() {
    assertThat(open("flooding", "groups.peers.mobility.model=scattered").toString())
        .contains("mobility={model=scattered}");
    assertThatThrownBy(
            () -> open("flooding", "groups.peers.mobility={model: scattered, pause: 1s}"))
        .hasMessageContaining("pause: unknown key");
  }

  @Test
  void everyShippedScenarioResolvesToItself() throws IOException {
    List<String> names = ScenarioFiles.shippedNames("scenarios");
    assertThat(names).contains("pdi-file-sharing", "pdi-messaging", "7ds", "consens", "predictive");
    for (String name : names) {
      assertThat(read(Json.write(open(name)))).as(name).isEqualTo(open(name));
    }
  }
}
