package org.hearsay.protocols.predictive.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.hearsay.protocols.predictive.PredictiveProtocol;
import org.hearsay.protocols.predictive.Vehicle;
import org.hearsay.testkit.TestNetwork;
import org.junit.jupiter.api.Test;

class EstimatesTest {
  @Test
  void divergenceRunsFromTheActualDistributionToTheMeanEstimate() {
    var network = TestNetwork.of(new PredictiveProtocol()).nodes(2).start();
    List<Vehicle> vehicles =
        List.of(network.agent(0, Vehicle.class), network.agent(1, Vehicle.class));
    vehicles.get(0).ask(0, value -> {});
    vehicles.get(1).ask(0, value -> {});
    vehicles.get(1).ask(1, value -> {});
    Estimates estimates = Estimates.of(new int[] {2, 1, 0}, vehicles);
    assertThat(estimates.mean()).containsExactly(0.75, 0.25, 0.0);
    assertThat(estimates.divergence())
        .isCloseTo(2 * Math.log(8 / 9.0) / 3 + Math.log(4 / 3.0) / 3, within(1e-12));
    assertThat(estimates.vehicleError()).isCloseTo(0.25, within(1e-12));

    assertThat(estimates.heardDivergence()).isInfinite();
    network.link(0, 1).run(Duration.ofMinutes(2));
    // Each now knows the other's list alone, so the mean is the same, and the unit is the bit.
    assertThat(Estimates.of(new int[] {2, 1, 0}, vehicles).heardDivergence())
        .isCloseTo(estimates.divergence() / Math.log(2), within(1e-12));
  }
}
