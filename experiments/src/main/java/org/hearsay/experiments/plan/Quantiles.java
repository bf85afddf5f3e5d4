package org.hearsay.experiments.plan;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearsay.experiments.store.ResultId;
import org.hearsay.experiments.store.RunStore;
import org.hearsay.experiments.store.StoredRun;

/**
 * How a workload's distribution lies in a result: as a curve from each whole percentage to its
 * value, and as a finer one from a value to the number of samples up to it.
 */
public final class Quantiles {
  public static final String CURVE = ".quantiles";
  static final String COUNTS = ".cumulative";

  /** The percentages whose quantiles the two curves give exactly. */
  private static final Pattern MEASURE =
      Pattern.compile("(.+)\\.p(100|[1-9]?\\d(?:\\.\\d)?|99\\.9\\d)");

  /** What a name such as {@code delay_s.p99.9} stands for, unless a metric has that name. */
  record Quantile(String distribution, double percent) {
    static Optional<Quantile> named(String name) {
      Matcher parts = MEASURE.matcher(name);
      return parts.matches() && !StoredRun.isCount(name)
          ? Optional.of(new Quantile(parts.group(1), Double.parseDouble(parts.group(2))))
          : Optional.empty();
    }

    private boolean isWhole() {
      return percent == Math.rint(percent);
    }

    String curve() {
      return distribution + (isWhole() ? CURVE : COUNTS);
    }

    double in(RunStore store, ResultId run) {
      return isWhole()
          ? store.curveMean(run, curve(), percent, percent)
          : new Samples(store.curve(run, curve())).quantile(percent);
    }
  }

  private Quantiles() {}

  public static SeedStatistic.CurveMean between(
      ReplicationSet runs, String distribution, double fromPercent, double toPercent) {
    return new SeedStatistic.CurveMean(runs, distribution + CURVE, fromPercent, toPercent);
  }

  /** The name without the ending of a quantile, or of the curve of all quantiles. */
  public static String subject(String name) {
    return name.endsWith(CURVE)
        ? name.substring(0, name.length() - CURVE.length())
        : Quantile.named(name).map(Quantile::distribution).orElse(name);
  }
}
