package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A known fault is told exactly when the ns-3 at hand shows it. */
class Ns3FaultsIT {
  private static final String ROOFTOP =
      "radio={tx_power: 100mW, propagation: ns3::ItuR1411NlosOverRooftopPropagationLossModel}";

  @TempDir Path folder;

  private static void assertWarnsOnlyIf(boolean faulty, JsonNode result) {
    assertThat(Load.warnings(result).contains("ns3_fault"))
        .as("%s", result.get("warnings"))
        .isEqualTo(faulty);
  }

  @Test
  void lowAntennasBehindBuildingsLoseNoMoreThanInFreeSpace() {
    // Free space leaves -72 dBm at 400 m, and the buildings should take 52 dB more.
    Hearsay.Exit exit =
        Hearsay.exec(Load.arguments(ROOFTOP, Load.at(0, 400), "protocol.ways=[broadcast]"));
    boolean faulty = Load.count(exit.json(), "got") > 0;
    assertWarnsOnlyIf(faulty, exit.json());
    assertThat(exit.err().contains("ItuR1411")).isEqualTo(faulty);

    Hearsay.Exit link =
        Hearsay.exec(
            "link", "flooding", "--set", ROOFTOP, "--at=400m", "--frames=1", "--out", folder);
    assertThat(link.status()).as(link.err()).isZero();
    assertThat(link.err().contains("ItuR1411")).isEqualTo(faulty);
  }

  @Test
  void anAccessPointMissesTheBroadcastsInAnAmsdu() {
    JsonNode result =
        Load.run(
            "radio={standard: 802.11n, rate: 65Mbps}",
            "groups.base={access_point: true, mobility: {model: fixed, positions: [[25m, 0m]]}}",
            "ns3.ns3::WifiMac::BE_MaxAmsduSize=3839",
            "protocol={ways: [broadcast], interval: 100us, last: 1010ms}",
            "duration=2s");
    // What the other station got has passed the access point.
    assertThat(Load.count(result, "got_by_1")).isPositive();
    assertWarnsOnlyIf(Load.count(result, "got_by_2") < Load.count(result, "got_by_1"), result);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jni", "grpc"})
  void attributesThatAreSureToAbortTheRunAreRefused(String transport) {
    Hearsay.Exit exit =
        Hearsay.exec(
            Load.arguments(
                "--transport=" + transport,
                "routing=aodv",
                "ns3.ns3::aodv::RoutingProtocol::TtlStart=10",
                "ns3.ns3::aodv::RoutingProtocol::NetDiameter=5"));
    assertThat(exit.status()).as(exit.err()).isEqualTo(2);
    assertThat(exit.err()).containsOnlyOnce("TtlStart above NetDiameter");
    assertThat(exit.out()).isEmpty();
  }

  @Test
  void theAdviceForASmallNetDiameterAvoidsTheAbort() {
    String[] vainSearch = {
      Load.at(0, 500), "routing=aodv", "ns3.ns3::aodv::RoutingProtocol::NetDiameter=4"
    };
    assertThat(Hearsay.exec(Load.arguments(vainSearch)).err()).contains("ns-3 aborted the run");
    JsonNode advised =
        Load.run(Load.with(vainSearch, "ns3.ns3::aodv::RoutingProtocol::TtlThreshold=4"));
    assertThat(Load.warnings(advised)).isEqualTo(List.of("nothing_received"));
  }
}
