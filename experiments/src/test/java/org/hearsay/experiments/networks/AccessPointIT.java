package org.hearsay.experiments.networks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.hearsay.experiments.Hearsay;
import org.junit.jupiter.api.Test;

/** What ns-3's stations do when they lose their access point differs between its versions. */
class AccessPointIT {
  @Test
  void aStationMayLeaveWhileItIsAssociatingAndMetered() {
    JsonNode result =
        Hearsay.run(
            "consens",
            "duration=5min",
            "area.width=400m",
            "area.height=400m",
            "groups.clients.count=20",
            "groups.clients.mobility.model=random-waypoint",
            "groups.clients.mobility.min_speed=100m/s",
            "groups.clients.mobility.max_speed=200m/s",
            "energy.enabled=true");
    assertThat(result.at("/network/drops/mac_retry_limit").asInt()).isPositive();
    assertThat(Hearsay.metric(result, "energy_per_node_j")).isPositive();
  }

  @Test
  void aSleepingStationWorksOrIsRefusedButNeverAborts() {
    Hearsay.Exit exit =
        Hearsay.exec(
            Hearsay.runArguments(
                "7ds",
                "duration=1min",
                "warmup=0s",
                "protocol.off_share=0.5",
                "groups.ap.count=1",
                "groups.ap.access_point=true",
                "groups.ap.mobility.model=fixed",
                "groups.ap.protocol.off_share=0"));
    assertThat(exit.status()).as(exit.err()).isEqualTo(exit.err().contains("cannot sleep") ? 2 : 0);
  }
}
