package org.hearsay.experiments.plan;

import java.util.List;
import java.util.stream.IntStream;

/** The parts of one stacked bar, from the bottom up. */
public record Stack(String place, List<SeedStatistic> parts) {
  /** How far from 1 a sum of rounded shares may be. */
  private static final double ROUNDING = 1e-6;

  /** The bars of a panel, which has none unless it is stacked. */
  public static List<Stack> of(Figure.Panel panel) {
    if (panel.kind() != Figure.Kind.STACKED) {
      return List.of();
    }
    List<Figure.Datum> lowest = panel.series().get(0).data();
    return IntStream.range(0, lowest.size())
        .mapToObj(
            i ->
                new Stack(
                    lowest.get(i).label(),
                    panel.series().stream().map(part -> part.data().get(i).y()).toList()))
        .toList();
  }

  /** The upper edge of a part. The parts depend on each other, so they are added seed by seed. */
  public SeedStatistic top(int part) {
    return new SeedStatistic.SumOfShares(parts.subList(0, part + 1));
  }

  /** How many replications all parts have. */
  public int replications() {
    return top(parts.size() - 1)
        .readings()
        .mapToInt(reading -> reading.runs().analytical() ? 1 : reading.runs().count())
        .min()
        .orElse(0);
  }

  public static boolean fallsShort(double sum) {
    return sum < 1 - ROUNDING;
  }

  public static boolean isShare(double value) {
    return value >= -ROUNDING && value <= 1 + ROUNDING;
  }
}
