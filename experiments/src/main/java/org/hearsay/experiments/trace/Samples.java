package org.hearsay.experiments.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Where one node was seen, in a format that lists all nodes time by time. */
final class Samples {
  private final ParseContext context;
  private final List<Waypoint> samples = new ArrayList<>();

  Samples(String id, ParseContext context) {
    this.context = context;
    context.countNode(id);
  }

  /** A coordinate of NaN stands for a place that is not known. */
  void add(long time, double x, double y) {
    context.countRecord();
    samples.add(new Waypoint(time, x, y));
  }

  /**
   * Hands over the samples with times counted from {@code origin}, sorted by time and then as
   * written.
   */
  List<Waypoint> take(long origin) {
    List<Waypoint> sorted =
        samples.stream()
            .sorted(Comparator.comparingLong(Waypoint::time))
            .map(sample -> sample.at(sample.time() - origin))
            .toList();
    samples.clear();
    for (int i = 1; i < sorted.size(); i++) {
      Waypoint sample = sorted.get(i);
      if (sample.time() == sorted.get(i - 1).time()
          && sample.isKnown()
          && !sample.samePlace(sorted.get(i - 1))) {
        context.note("a node with two samples at one time jumps from the first to the second");
      }
    }
    return sorted;
  }
}
