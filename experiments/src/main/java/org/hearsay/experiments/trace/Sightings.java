package org.hearsay.experiments.trace;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Rows that say whom a node saw in a scan. Each stands for the time since the scan before. */
final class Sightings {
  static final long SOCIOPATTERNS_PERIOD = Duration.ofSeconds(20).toNanos();

  private record Sighting(int observer, int seen, long time) {}

  /** Among rising gaps, the longest run that differs by at most a quarter. */
  private record Cluster(int from, int size, long median) {
    static Cluster of(long[] gaps) {
      var fullest = new Cluster(0, 0, 0);
      int to = 0;
      for (int from = 0; from < gaps.length; from++) {
        while (to < gaps.length && gaps[to] <= gaps[from] + gaps[from] / 4) {
          to++;
        }
        if (to - from > fullest.size) {
          fullest = new Cluster(from, to - from, gaps[(from + to - 1) / 2]);
        }
      }
      return fullest;
    }
  }

  private final ParseContext context;
  private final List<Sighting> sightings = new ArrayList<>();

  Sightings(ParseContext context) {
    this.context = context;
  }

  void add(int observer, int seen, long time) {
    sightings.add(new Sighting(observer, seen, time));
  }

  /** Scans come a little early or late, which must not cut a contact into pieces. */
  void addTo(ContactList contacts, boolean socioPatterns) {
    sightings.sort(
        Comparator.comparingInt(Sighting::observer)
            .thenComparingInt(Sighting::seen)
            .thenComparingLong(Sighting::time));
    long period = context.takeScanPeriod().orElseGet(() -> period(socioPatterns));
    context.note(
        "each row is a contact during the %s s before its time".formatted(Times.seconds(period)));
    for (int i = 0; i < sightings.size(); i++) {
      Sighting sighting = sightings.get(i);
      long gap = gapBefore(i);
      long length = gap > period && gap < period + period / 2 ? gap : period;
      contacts.add(sighting.observer(), sighting.seen(), sighting.time() - length, sighting.time());
    }
  }

  /** Since this observer last saw this node; 0 if it never did. */
  private long gapBefore(int index) {
    Sighting now = sightings.get(index);
    Sighting before = sightings.get(Math.max(0, index - 1));
    return before.observer() == now.observer() && before.seen() == now.seen()
        ? now.time() - before.time()
        : 0;
  }

  /** Nodes scan each on a clock of their own, so only the sightings of one pair show the period. */
  private long period(boolean socioPatterns) {
    long[] gaps =
        IntStream.range(0, sightings.size())
            .mapToLong(this::gapBefore)
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    Cluster usual = Cluster.of(gaps);
    long step = shortestStep();
    boolean isClear =
        (usual.size() > 1 || (usual.size() == 1 && usual.median() == step))
            && 4L * usual.size() >= gaps.length
            && 2L * usual.from() < usual.size();
    if (sightings.isEmpty() || (socioPatterns && (step == SOCIOPATTERNS_PERIOD || !isClear))) {
      return SOCIOPATTERNS_PERIOD;
    }
    if (isClear && !(socioPatterns && usual.median() > SOCIOPATTERNS_PERIOD)) {
      return usual.median();
    }
    LongList periods = new LongArrayList();
    if (gaps.length > 0) {
      periods.addAll(LongList.of(usual.median(), gaps[0]));
    }
    // A second or less may be only the clock's precision.
    if (step > Duration.ofSeconds(1).toNanos() && allAreMultiplesOf(step)) {
      periods.add(step);
    }
    if (allAreMultiplesOf(SOCIOPATTERNS_PERIOD)) {
      periods.add(SOCIOPATTERNS_PERIOD);
    }
    throw context.doubt(
        (isClear
                ? "SocioPatterns scans every 20 s, but these pairs are seen every %s s"
                    .formatted(Times.seconds(usual.median()))
                : "the sightings do not show how often a node scans")
            + "; say how long each lasts with --scan-period, or mobility.scan_period",
        periods
            .longStream()
            .mapToObj(
                period ->
                    context
                        .offer("a scan every " + Times.seconds(period) + " s")
                        .with(Duration.ofNanos(period)))
            .toList());
  }

  private LongStream times() {
    return sightings.stream().mapToLong(Sighting::time);
  }

  private boolean allAreMultiplesOf(long period) {
    return times().allMatch(time -> (time - sightings.get(0).time()) % period == 0);
  }

  /** The shortest gap between two different times, or 0 if there is only one time. */
  private long shortestStep() {
    long[] times = times().sorted().toArray();
    return IntStream.range(1, times.length)
        .mapToLong(i -> times[i] - times[i - 1])
        .filter(step -> step > 0)
        .min()
        .orElse(0);
  }
}
