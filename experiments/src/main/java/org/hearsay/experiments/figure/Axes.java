package org.hearsay.experiments.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Figure;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;

/** Chooses the range and the ticks of an axis. */
final class Axes {
  private static final double MARGIN = 0.05;
  private static final int MOST_TICKS = 8;
  private static final int ROUND_TICKS = 6;

  /** A scale, and the text at each of its ticks in ascending order. */
  record Ticked(ValueAxis scale, Map<Double, String> labels) {
    List<Double> places(Rectangle2D area, RectangleEdge edge) {
      return labels.keySet().stream().map(tick -> scale.valueToJava2D(tick, area, edge)).toList();
    }
  }

  private Axes() {}

  /** Has a tick at each value if there are few and they lie apart. */
  static Ticked horizontal(Figure.Axis axis, List<Double> values) {
    List<Double> shown = drawable(axis, values);
    double[] range = range(axis, shown, shown);
    List<Double> inside =
        shown.stream().filter(x -> x >= range[0] && x <= range[1]).distinct().sorted().toList();
    DoubleUnaryOperator scale = axis.log() ? StrictMath::log : x -> x;
    double room =
        (scale.applyAsDouble(range[1]) - scale.applyAsDouble(range[0])) / (MOST_TICKS + 3);
    boolean apart =
        !inside.isEmpty()
            && inside.size() <= MOST_TICKS
            && IntStream.range(1, inside.size())
                .allMatch(
                    i ->
                        scale.applyAsDouble(inside.get(i)) - scale.applyAsDouble(inside.get(i - 1))
                            >= room);
    return make(
        axis.log(), range, labelled(apart && inside.size() > 2 ? inside : roundTicks(axis, range)));
  }

  /** Shows every mean, and the intervals too unless they would dwarf the means. */
  static Ticked vertical(Figure.Axis axis, List<Estimate> values, boolean fromZero) {
    List<Double> means = new ArrayList<>(values.stream().map(Estimate::mean).toList());
    if (fromZero) {
      means.add(0.0);
    }
    List<Double> ends =
        values.stream()
            .filter(Estimate::hasSpread)
            .flatMap(value -> Stream.of(value.low(), value.high()))
            .toList();
    double[] range = range(axis, drawable(axis, means), drawable(axis, ends));
    if (fromZero
        && !axis.log()
        && axis.min() == null
        && means.stream().noneMatch(mean -> mean < 0)) {
      range[0] = 0;
    }
    return make(axis.log(), range, labelled(roundTicks(axis, range)));
  }

  /** Places 0, 1, 2 and so on, with names. */
  static Ticked named(List<String> names) {
    Map<Double, String> ticks = new TreeMap<>();
    names.forEach(name -> ticks.put((double) ticks.size(), name));
    return make(false, new double[] {-0.5, Math.max(1, names.size()) - 0.5}, ticks);
  }

  private static List<Double> drawable(Figure.Axis axis, List<Double> values) {
    return values.stream()
        .filter(value -> Double.isFinite(value) && (!axis.log() || value > 0))
        .toList();
  }

  private static double[] range(Figure.Axis axis, List<Double> needed, List<Double> welcome) {
    DoubleUnaryOperator scale = axis.log() ? StrictMath::log10 : x -> x;
    DoubleUnaryOperator back = axis.log() ? x -> StrictMath.pow(10, x) : x -> x;
    double least = needed.stream().mapToDouble(scale::applyAsDouble).min().orElse(0);
    double most = needed.stream().mapToDouble(scale::applyAsDouble).max().orElse(1);
    double reach =
        axis.log()
            ? 0.5
            : Math.max((most - least) / 2, Math.max(Math.abs(least), Math.abs(most)) / 3);
    double low =
        Math.max(
            least - reach,
            welcome.stream().mapToDouble(scale::applyAsDouble).reduce(least, Math::min));
    double high =
        Math.min(
            most + reach,
            welcome.stream().mapToDouble(scale::applyAsDouble).reduce(most, Math::max));
    if (!axis.log() && least >= 0) {
      low = Math.max(low, 0);
    }
    low = axis.min() == null ? low : scale.applyAsDouble(axis.min());
    high = axis.max() == null ? high : scale.applyAsDouble(axis.max());
    double size = Math.max(Math.abs(low), Math.abs(high));
    boolean flat = high - low <= size * 1e-9;
    double margin = flat ? (size == 0 || axis.log() ? 1 : size) / 2 : (high - low) * MARGIN;
    double from = axis.min() == null ? Math.min(low, high) - margin : low;
    double to = axis.max() == null ? Math.max(low, high) + margin : high;
    return new double[] {back.applyAsDouble(from), back.applyAsDouble(to)};
  }

  private static List<Double> roundTicks(Figure.Axis axis, double[] range) {
    double decades = axis.log() ? StrictMath.log10(range[1] / range[0]) : 0;
    List<Double> ticks = new ArrayList<>();
    if (decades >= 1) {
      int stride = (int) Math.ceil(decades / MOST_TICKS);
      for (int power = (int) Math.floor(StrictMath.log10(range[0]));
          power <= StrictMath.log10(range[1]);
          power += stride) {
        for (int digit : decades > 2.5 ? List.of(1) : List.of(1, 2, 5)) {
          ticks.add(digit * StrictMath.pow(10, power));
        }
      }
    } else {
      double least = (range[1] - range[0]) / ROUND_TICKS;
      double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
      double step =
          DoubleStream.of(1, 2, 5, 10)
              .map(digit -> digit * power)
              .filter(size -> size >= least)
              .findFirst()
              .orElseThrow();
      for (long i = (long) Math.floor(range[0] / step); i <= Math.ceil(range[1] / step); i++) {
        ticks.add(i * step);
      }
    }
    return ticks.stream()
        .map(tick -> Double.valueOf(Numbers.rounded(tick, 12)))
        .filter(
            tick ->
                tick >= range[0] * (1 - Math.signum(range[0]) * 1e-12)
                    && tick <= range[1] * (1 + Math.signum(range[1]) * 1e-12))
        .toList();
  }

  private static Map<Double, String> labelled(List<Double> ticks) {
    Map<Double, String> labels = new TreeMap<>();
    ticks.forEach(
        tick ->
            labels.put(
                tick, Numbers.rounded(tick, Numbers.rounded(tick, 12).length() > 11 ? 3 : 10)));
    return labels;
  }

  private static Ticked make(boolean log, double[] range, Map<Double, String> labels) {
    ValueAxis axis = log ? new LogAxis() : new NumberAxis();
    axis.setRange(range[0], range[1]);
    // The frame draws the ticks, as JFreeChart cannot wrap text and turns some into outlines.
    axis.setVisible(false);
    return new Ticked(axis, labels);
  }
}
