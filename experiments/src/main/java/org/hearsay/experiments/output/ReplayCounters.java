package org.hearsay.experiments.output;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Each node's counters over the time of a replay. */
final class ReplayCounters {
  /** Nodes times the periods after which their counters are read. */
  private static final int MOST_READINGS = 15_000;

  private static final int MOST_NAMES = 30;

  private final long period;

  /** By node and name: the number of a period and the total at its end, in turn. */
  private final SortedMap<Integer, SortedMap<String, LongList>> totals = new TreeMap<>();

  ReplayCounters(long step, int steps, int nodes) {
    period = step * (1 + (steps - 1L) * Math.min(nodes, MOST_READINGS) / MOST_READINGS);
  }

  void add(long time, int node, String name, long amount) {
    SortedMap<String, LongList> own = totals.computeIfAbsent(node, unused -> new TreeMap<>());
    if (own.size() < MOST_NAMES || own.containsKey(name)) {
      LongList history = own.computeIfAbsent(name, unused -> LongArrayList.of(-1, 0));
      int last = history.size() - 1;
      if (time / period > history.getLong(last - 1)) {
        history.addAll(LongList.of(time / period, history.getLong(last) + amount));
      } else {
        history.set(last, history.getLong(last) + amount);
      }
    }
  }

  void addTo(Map<String, Object> page) {
    page.put("counterPeriod", (double) period / 1e9);
    page.put("counters", totals);
  }
}
