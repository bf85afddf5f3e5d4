package org.hearsay.host;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.hearsay.api.workload.Metrics;

/** What a run has measured. An undefined value is NaN. */
public final class Measurements implements Metrics {
  /** A curve's points. */
  public record Series(List<Double> x, List<Double> y) {}

  private final Map<String, Double> metrics = new LinkedHashMap<>();
  private final Map<String, Series> series = new LinkedHashMap<>();
  private final SortedSet<String> shares = new TreeSet<>();

  @Override
  public void put(String name, double value) {
    if (metrics.put(name, value) != null) {
      throw new IllegalArgumentException("the metric " + name + " was reported twice");
    }
  }

  @Override
  public void point(String name, double x, double y) {
    Series curve =
        series.computeIfAbsent(name, unused -> new Series(new ArrayList<>(), new ArrayList<>()));
    curve.x().add(x);
    curve.y().add(y);
  }

  @Override
  public void declareShare(String name) {
    shares.add(name);
  }

  /** The same, for a service whose names have this in front. */
  Metrics under(String prefix) {
    return new Metrics() {
      @Override
      public void put(String name, double value) {
        Measurements.this.put(prefix + name, value);
      }

      @Override
      public void point(String name, double x, double y) {
        Measurements.this.point(prefix + name, x, y);
      }

      @Override
      public void declareShare(String name) {
        Measurements.this.declareShare(prefix + name);
      }
    };
  }

  public SortedSet<String> shares() {
    return shares;
  }

  public Map<String, Double> metrics() {
    return metrics;
  }

  public Map<String, Series> series() {
    return series;
  }
}
