package org.hearsay.api;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
  private static final int DRAWS = 60_000;

  private final RandomStream random = new RandomStream(1);

  @Test
  void aNormalDrawHasTheNormalQuantiles() {
    double[] draws =
        DoubleStream.generate(() -> random.normal(10, 2)).limit(DRAWS).sorted().toArray();
    assertThat(draws[DRAWS / 2]).isCloseTo(10, within(0.04));
    assertThat(draws[DRAWS * 975 / 1000]).isCloseTo(10 + 1.96 * 2, within(0.09));
    assertThat(draws[DRAWS * 25 / 1000]).isCloseTo(10 - 1.96 * 2, within(0.09));
  }

  @Test
  void aShuffleGivesEveryOrderEquallyOften() {
    var counts =
        Stream.generate(() -> new ArrayList<>(List.of(1, 2, 3)))
            .limit(DRAWS)
            .collect(
                groupingBy(
                    items -> {
                      random.shuffle(items);
                      return items;
                    },
                    counting()));
    assertThat(counts.values()).hasSize(6).allMatch(count -> Math.abs(count - DRAWS / 6) < 370);
  }

  @Test
  void aPositionKnowsItsDistanceToAnother() {
    assertThat(new Position(1, -2).distanceTo(new Position(4, 2))).isEqualTo(5);
  }
}
