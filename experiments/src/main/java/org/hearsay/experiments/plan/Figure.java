package org.hearsay.experiments.plan;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A planned figure.
 *
 * @param paper what a paper says of it, or empty
 * @param confidence the level of its intervals
 */
public record Figure(
    String name,
    String title,
    String paper,
    String note,
    double confidence,
    int columns,
    Look look,
    List<Panel> panels) {
  public enum LegendPlace {
    BELOW,
    ABOVE,
    RIGHT,
    TOP_LEFT,
    TOP_RIGHT,
    BOTTOM_LEFT,
    BOTTOM_RIGHT,
    NONE;

    public static final List<LegendPlace> CORNERS =
        List.of(TOP_RIGHT, TOP_LEFT, BOTTOM_RIGHT, BOTTOM_LEFT);
  }

  /**
   * How it is set on a page. Sizes are in points.
   *
   * @param width of the whole figure; null leaves it to the panels
   * @param height of each chart
   */
  public record Look(
      @Nullable Double width,
      @Nullable Double height,
      double fontSize,
      LegendPlace legend,
      boolean footer) {
    public static final Look USUAL = new Look(null, null, 12, LegendPlace.BELOW, true);
  }

  public enum Kind {
    LINE,
    POINTS,
    BAR,
    TABLE,
    CDF,
    BOX,
    STACKED;

    /** The percentiles of a box: its whiskers, its edges and the median. */
    public static final List<Integer> BOX_PERCENTS = List.of(5, 25, 50, 75, 95);

    public boolean showsDistribution() {
      return this == CDF || this == BOX;
    }

    /** Whether it shows its series as filled areas. */
    public boolean hasAreas() {
      return this == BAR || this == BOX || this == STACKED;
    }

    /** What a series has at each x. */
    public List<String> measuresOf(String y) {
      return this == BOX
          ? BOX_PERCENTS.stream().map(percent -> y + ".p" + percent).toList()
          : List.of(y);
    }
  }

  /**
   * One chart or table.
   *
   * @param stylesAlongX by the name of a place, where its bar or box stands for a variant
   * @param spotChecks what the legend calls the series of that role; empty if there are none
   */
  public record Panel(
      String title,
      Kind kind,
      Axis x,
      Axis y,
      List<Series> series,
      Map<String, Integer> stylesAlongX,
      List<Level> levels,
      String spotChecks) {}

  /** A published value that belongs to no x, such as a bound. */
  public record Level(String label, double y) {}

  /**
   * An axis.
   *
   * @param column what a table would call its values, which are in the base unit
   * @param factor base units in each unit shown
   */
  public record Axis(
      String label,
      String column,
      double factor,
      boolean log,
      @Nullable Double min,
      @Nullable Double max) {}

  public enum Role {
    SIMULATION,
    /** A simulation whose line is drawn by the model beside it. */
    BESIDE_MODEL,
    MODEL,
    PUBLISHED,
    /** Some points of another series, run again under other keys. */
    SPOT_CHECK
  }

  /**
   * Either data or a whole curve.
   *
   * @param style series with the same number look alike, in all panels
   */
  public record Series(
      String label,
      String measure,
      Role role,
      int style,
      List<Datum> data,
      SeedStatistic.@Nullable CurveMean curve) {}

  /** A value at a place, which has no {@code x} if it is not a number. */
  public record Datum(String label, @Nullable Double x, SeedStatistic y) {}

  public Stream<SeedStatistic> values() {
    return panels.stream()
        .flatMap(panel -> panel.series().stream())
        .flatMap(
            series ->
                Stream.concat(
                    series.data().stream().map(Datum::y), Stream.ofNullable(series.curve())));
  }
}
