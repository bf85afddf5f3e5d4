package org.hearsay.experiments.plan;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearsay.experiments.store.StoredRun;

/** How a workload's distribution lies in a result: as a curve from percentage to value. */
public final class Quantiles {
  public static final String CURVE = ".quantiles";
  private static final Pattern MEASURE = Pattern.compile("(.+)\\.p(100|[1-9]?\\d)");

  private Quantiles() {}

  public static SeedStatistic.CurveMean all(ReplicationSet runs, String distribution) {
    return new SeedStatistic.CurveMean(runs, distribution + CURVE, 0, 100);
  }

  /** The quantile that a name such as {@code delay_s.p95} stands for, or else the plain metric. */
  public static SeedStatistic orMetric(ReplicationSet runs, String name) {
    Matcher parts = MEASURE.matcher(name);
    if (!parts.matches() || StoredRun.isCount(name)) {
      return new SeedStatistic.Metric(runs, name);
    }
    int percent = Integer.parseInt(parts.group(2));
    return new SeedStatistic.CurveMean(runs, parts.group(1) + CURVE, percent, percent);
  }

  /** Without the ending of a quantile, so that its unit shows. */
  static String subject(String name) {
    return MEASURE.matcher(name).replaceFirst("$1");
  }
}
