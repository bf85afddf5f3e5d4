package org.hearsay.protocols.sevends.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import org.junit.jupiter.api.Test;

class BatchMeansTest {
  @Test
  void givesStudentsIntervalOfTheBatches() {
    // Means 1, 0.5, 0.5 and 0; t is 5.8409 for three degrees of freedom.
    BitSet successes = BitSet.valueOf(new long[] {0b00_01_10_11});
    assertThat(BatchMeans.halfWidth99(successes, 8, 4))
        .isCloseTo(5.8409 * Math.sqrt(0.5 / 3 / 4), within(1e-4));
  }

  @Test
  void isUndefinedIfAllBatchesAreEqual() {
    assertThat(BatchMeans.halfWidth99(new BitSet(), 8, 4)).isNaN();
  }

  @Test
  void isUndefinedWithAnEmptyBatch() {
    assertThat(BatchMeans.halfWidth99(new BitSet(), 3, 4)).isNaN();
  }
}
