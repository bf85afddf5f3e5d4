package org.hearsay.experiments.trace;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hearsay.cosim.v1.Contacts;

/**
 * The contacts of a trace in a few figures, in seconds.
 *
 * @param lengths of those that end, in rising order
 * @param gaps between two contacts of one pair, in rising order
 */
public record ContactSummary(
    int contacts, long pairs, double start, List<Double> lengths, List<Double> gaps) {
  public static ContactSummary of(Contacts all) {
    int count = all.getStartsCount();
    List<Double> lengths =
        seconds(
            IntStream.range(0, count)
                .filter(i -> all.getEnds(i) != ContactList.ENDLESS)
                .mapToLong(i -> all.getEnds(i) - all.getStarts(i)));
    List<Double> gaps =
        seconds(
            IntStream.range(1, count)
                .filter(
                    i ->
                        all.getFirsts(i) == all.getFirsts(i - 1)
                            && all.getSeconds(i) == all.getSeconds(i - 1))
                .mapToLong(i -> all.getStarts(i) - all.getEnds(i - 1)));
    double start =
        IntStream.range(0, count)
            .mapToDouble(i -> (double) all.getStarts(i) / 1e9)
            .min()
            .orElse(Double.NaN);
    return new ContactSummary(count, count - gaps.size(), start, lengths, gaps);
  }

  private static List<Double> seconds(LongStream nanos) {
    return DoubleArrayList.wrap(nanos.sorted().mapToDouble(time -> (double) time / 1e9).toArray());
  }

  /** By name: the smallest value that so many percent do not exceed. Empty without values. */
  public static Map<String, Double> quantiles(List<Double> sorted) {
    Map<String, Double> quantiles = new LinkedHashMap<>();
    for (long percent : sorted.isEmpty() ? new long[0] : new long[] {0, 25, 50, 75, 95, 100}) {
      quantiles.put(
          "p" + percent, sorted.get((int) Math.max(1, (percent * sorted.size() + 99) / 100) - 1));
    }
    return quantiles;
  }

  /**
   * The pairs that are linked at a time, by their numbers. A contact holds up to, but not at, its
   * end.
   */
  public static List<List<Integer>> linksAt(Trace trace, Duration time) {
    Contacts all = trace.contacts().orElseThrow();
    return IntStream.range(0, all.getStartsCount())
        .filter(i -> all.getStarts(i) <= time.toNanos() && time.toNanos() < all.getEnds(i))
        .mapToObj(i -> List.of(all.getFirsts(i), all.getSeconds(i)))
        .toList();
  }
}
