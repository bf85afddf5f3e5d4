package org.hearsay.experiments.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworksTest {
  private static final Catalog CATALOG = new Catalog(new UserCode(List.of()));

  private static Scenario open(String assignments) {
    List<String> all =
        new ArrayList<>(List.of("networks={wire: {model: switched}, far: {model: wifi}}"));
    List.of(assignments.split(";", -1)).forEach(one -> all.add(one.strip()));
    Written.Section written = ScenarioFiles.open(new Written.Text("flooding", Origin.of("test")));
    return new Scenario(ScenarioFiles.withAssignments(written, all), CATALOG);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          groups.peers.networks=[radio, wrie]  | groups.peers.networks: there is no network 'wrie'; did you mean 'wire'
          groups.peers.networks=[]             | groups.peers.networks: needs at least one network
          groups.peers.networks=[wire, Wire]   | groups.peers.networks: names wire twice
          groups.peers.networks={wire: {tx_power: 1W}} | groups.peers.networks.wire: is a switched network
          groups.peers.networks={far: {rate: 7Mbps}} | groups.peers.networks.far.rate: 802.11b has no rate of 7Mbps
          groups.peers={networks: far, radio: {rate: 1Mbps}} | groups.peers.radio: is for the network radio
          groups.peers={networks: wire, access_point: true} | groups.peers.access_point: needs a radio
          networks.far.rate=7Mbps              | networks.far.rate: 802.11b has no rate of 7Mbps
          networks.far.delay=1ms               | networks.far.delay: unknown key
          networks.wire.range=1m               | networks.wire.range: unknown key
          networks.wire.loss=2                 | networks.wire.loss: '2' is impossible
          networks.wire.model=swiched          | networks.wire.model: unknown value 'swiched'; did you mean 'switched'
          networks.radio={model: ideal}        | networks.radio: is the network of the scenario's own section
          networks.5g={model: switched}        | networks.5g: a name begins with a letter
          radio.distribution=far               | radio.distribution: must name a switched network
          radio.distribution=wire              | radio.distribution: joins access points, but no group has
          radio.distribution=wire; groups.points={count: 1, access_point: true} | groups.points.networks: must include wire
          radio.distribution=wire; groups.points={count: 1, access_point: true, networks: [radio, wire]}; routing=aodv | radio.distribution: cannot go with routing
          radio={distribution: wire, mtu: 576B}; groups.points={count: 1, access_point: true, networks: [radio, wire]} | networks.wire.mtu: must be 576B
          background=[{from: 0, rate: 1Mbps, network: wire}] | background.0.network: node 0 of the group peers is not on it
          groups.peers.count=1; groups.server={count: 1, networks: wire}; background=[{from: 0, to: 1, rate: 1Mbps}] | background.0.to: is in the group server
          services.side={groups: peers}        | services.side.protocol.name: is required
          services.side={protocol: {name: pdi, cache: x}} | services.side.protocol.cache:
          services.side={protocol: {name: pdi}, workload: {name: fil-sharing}} | services.side.workload.name: unknown value
          services.side={protocol: {name: pdi}, groups: [peer]} | services.side.groups: unknown value 'peer'
          services.side={protocol: {name: pdi}, network: wire} | services.side.network: no group is on it
          services.side={protocol: {name: pdi}, network: wire, groups: peers} | services.side.network: the group peers is not on it
          services.counters={protocol: {name: pdi}} | services.counters: this name is taken
          """)
  void badInputIsRefusedByName(String assignments, String message) {
    assertThatThrownBy(() -> open(assignments))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void aKeyForOneNetworkLeavesTheGroupOnTheOthers() {
    Scenario scenario =
        open("groups.peers.networks=[wire, radio]; groups.peers.networks.radio.rate=1Mbps");
    assertThat(scenario.networks().of("peers"))
        .extracting(Network::name)
        .containsExactly("wire", "radio");
  }

  @Test
  void aNetworkDrawsTheSameWhicheverOthersThereAre() {
    var alone = Ns3Scenario.of(open("groups.peers.networks=far"), 1).getNetworks(0);
    var third = Ns3Scenario.of(open("groups.peers.networks=[far, wire, radio]"), 1).getNetworks(2);
    assertThat(third).isEqualTo(alone);
    assertThat(alone.getStreamBlock()).isPositive();
  }

  @Test
  void aWarningNamesTheKeysOfItsOwnNetwork() {
    assertThat(
            open("groups.peers.networks=[radio, wire, far]; networks.far.propagation=[nakagami]")
                .warnings())
        .singleElement()
        .asString()
        .contains("no_path_loss", "networks.far.propagation");
  }
}
