package org.hearsay.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MeasurementsTest {
  private static List<Double> quantiles(double... samples) {
    var measurements = new Measurements();
    measurements.distribution("delay_s", samples);
    return measurements.series().get("delay_s.quantiles").y();
  }

  @Test
  void aQuantileIsTheSmallestSampleThatItsShareDoesNotExceed() {
    List<Double> y = quantiles(40, 10, 30, 20);
    assertThat(Stream.of(0, 25, 26, 50, 75, 76, 100).map(y::get))
        .containsExactly(10.0, 10.0, 20.0, 20.0, 30.0, 40.0, 40.0);
  }

  @Test
  void theCumulativeCurveCountsTheSamplesUpToEachValue() {
    var measurements = new Measurements();
    measurements.distribution("delay_s", 9, 1, 9, 4, 1, 1);
    assertThat(measurements.series().get("delay_s.cumulative"))
        .isEqualTo(new Measurements.Series(List.of(1.0, 4.0, 9.0), List.of(3.0, 4.0, 6.0)));
  }

  @Test
  void noSamplesLeaveItUndefinedAndAnUndefinedSampleIsRefused() {
    assertThat(quantiles()).hasSize(101).containsOnly(Double.NaN);
    assertThatThrownBy(() -> quantiles(1, Double.NaN)).hasMessageContaining("delay_s");
  }
}
