package org.hearsay.experiments.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hearsay.experiments.figure.Numbers;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.experiments.plan.Stack;
import org.hearsay.experiments.store.RunStore;
import org.jspecify.annotations.Nullable;

/** Checks in every run that a figure's stacked parts are shares of one whole. */
final class StackCheck {
  private final String figure;
  private @Nullable String error;
  private @Nullable String warning;

  StackCheck(Figure figure, RunStore store) {
    this.figure = figure.name();
    for (Figure.Panel panel : figure.panels()) {
      List<String> names = panel.series().stream().map(Figure.Series::measure).toList();
      for (Stack stack : Stack.of(panel)) {
        for (int i = 0; i < stack.replications() && error == null; i++) {
          int replication = i;
          check(
              names,
              stack.parts().stream().mapToDouble(part -> part.in(store, replication)).toArray(),
              "in replication %s at %s = %s".formatted(i + 1, panel.x().column(), stack.place()));
        }
      }
    }
  }

  private void check(List<String> names, double[] values, String where) {
    if (Arrays.stream(values).allMatch(Double::isNaN)) {
      return;
    }
    String refusal = "figures.%s cannot be stacked: %s, ".formatted(figure, where);
    for (int i = 0; i < values.length; i++) {
      if (!Stack.isShare(values[i])) {
        error =
            refusal
                + names.get(i)
                + (Double.isNaN(values[i])
                    ? " is undefined while other parts are not"
                    : " is " + Numbers.exact(values[i]) + ", which is no share from 0 to 1");
        return;
      }
    }
    double sum = Arrays.stream(values).sum();
    String total = String.join(" + ", names) + " is " + Numbers.rounded(sum, 7);
    if (!Stack.isShare(sum)) {
      error = refusal + total + ", which is more than 1";
    } else if (Stack.fallsShort(sum) && warning == null) {
      warning =
          "The stacked bars of figure %s end below 1: %s, %s.".formatted(figure, where, total);
    }
  }

  /** Why the figure must not be drawn. */
  Optional<String> error() {
    return Optional.ofNullable(error);
  }

  Optional<String> warning() {
    return Optional.ofNullable(error == null ? warning : null);
  }
}
