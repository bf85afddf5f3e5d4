package org.hearsay.experiments.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.experiments.plan.Units;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Written;

/** The keys of a figure's panel, with those that it inherits from the figure. */
record PanelKeys(
    @Key Optional<String> title,
    @Key("line") Figure.Kind kind,
    @Key Optional<Written> experiment,
    @Key Map<String, Written> where,
    @Key Optional<Written> x,
    @Key Optional<Written> y,
    @Key Optional<Written> curve,
    @Key Optional<String> xLabel,
    @Key Optional<String> yLabel,
    @Key Optional<Written> xUnit,
    @Key Optional<Written> yUnit,
    @Key("false") boolean xLog,
    @Key("false") boolean yLog,
    @Key(min = -1e18) Optional<Double> xMin,
    @Key(min = -1e18) Optional<Double> xMax,
    @Key(min = -1e18) Optional<Double> yMin,
    @Key(min = -1e18) Optional<Double> yMax,
    @Key Optional<Written> legend,
    @Key Map<String, Written> published,
    @Key Optional<Written.Section> spotChecks) {

  PanelKeys {
    if (kind.showsDistribution()
        && (y.isEmpty()
            || curve.isPresent()
            || !published.isEmpty()
            || x.isPresent() == (kind == Figure.Kind.CDF))) {
      throw new SettingException(
          "kind",
          "takes a distribution as y, and no curve or published; box needs x, and cdf has none");
    }
    if (kind != Figure.Kind.CDF
        && (curve.isPresent() ? x.isPresent() || y.isPresent() : x.isEmpty() || y.isEmpty())) {
      throw new SettingException("x", "give either x and y, or a curve");
    }
    if (kind == Figure.Kind.STACKED) {
      checkStack(y, curve.isPresent(), !published.isEmpty(), yLog);
    }
    if (spotChecks.isPresent()
        && (curve.isPresent() || (kind != Figure.Kind.LINE && kind != Figure.Kind.POINTS))) {
      throw new SettingException("spot_checks", "need x and y, and the kind line or points");
    }
    checkLimits("x", xMin, xMax, xLog);
    checkLimits("y", yMin, yMax, yLog);
  }

  private static void checkStack(
      Optional<Written> y, boolean curve, boolean published, boolean log) {
    if (curve) {
      throw new SettingException("curve", "cannot be stacked; give x, and a list of shares as y");
    }
    if (published) {
      throw new SettingException("published", "cannot be shown with stacked bars; use kind: bar");
    }
    if (log) {
      throw new SettingException("y_log", "would distort the parts of stacked bars");
    }
    List<String> parts =
        Assignments.oneOrMany(y.orElseThrow(), "y").stream().map(Written::inline).toList();
    if (parts.size() < 2) {
      throw new SettingException("y", "stacked bars need a list of at least two shares");
    }
    for (String part : parts) {
      if (parts.indexOf(part) != parts.lastIndexOf(part)) {
        throw new SettingException("y", "'" + part + "' cannot be stacked twice");
      }
      if (!Units.ofMeasure(part).isEmpty()) {
        throw new SettingException(
            "y",
            "'%s' cannot be stacked, as it is in %s and no share"
                .formatted(part, Units.ofMeasure(part)));
      }
    }
  }

  private static void checkLimits(
      String axis, Optional<Double> min, Optional<Double> max, boolean log) {
    if (min.isPresent() && max.isPresent() && min.get() >= max.get()) {
      throw new SettingException(axis + "_min", "must be less than " + axis + "_max");
    }
    if (log && (min.orElse(1.0) <= 0 || max.orElse(1.0) <= 0)) {
      throw new SettingException(axis + "_log", "needs limits above 0");
    }
  }

  /** The measures or curves to show. */
  List<Written> shown() {
    return Assignments.oneOrMany(y.or(() -> curve).orElseThrow(), "y");
  }

  Figure.Axis xAxis(String label, String column, String baseUnit) {
    return new Figure.Axis(
        titled(xLabel.orElse(label), xUnit, baseUnit),
        column,
        factor(xUnit, "x_unit", baseUnit),
        xLog,
        xMin.orElse(null),
        xMax.orElse(null));
  }

  Figure.Axis yAxis(String label, String baseUnit) {
    return new Figure.Axis(
        titled(yLabel.orElse(label), yUnit, baseUnit),
        "",
        factor(yUnit, "y_unit", baseUnit),
        yLog,
        yMin.orElse(null),
        yMax.orElse(null));
  }

  private static String titled(String label, Optional<Written> shown, String baseUnit) {
    String unit = shown.map(Written::inline).orElse(baseUnit);
    return unit.isEmpty() || label.isEmpty() || label.endsWith("(" + unit + ")")
        ? label
        : label + " (" + unit + ")";
  }

  private static double factor(Optional<Written> shown, String key, String baseUnit) {
    return shown
        .filter(unit -> !unit.asText(key).equals(baseUnit))
        .map(
            unit ->
                Units.inBase("1" + unit.asText(key), baseUnit)
                    .orElseThrow(
                        () ->
                            new BadInput(
                                unit.origin(),
                                key,
                                "cannot show %s in %s"
                                    .formatted(
                                        baseUnit.isEmpty()
                                            ? "plain numbers"
                                            : "values in " + baseUnit,
                                        unit.inline()))))
        .orElse(1.0);
  }
}
