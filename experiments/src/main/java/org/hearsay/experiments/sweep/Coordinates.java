package org.hearsay.experiments.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hearsay.experiments.plan.Source;

/**
 * Where a point lies among those of a figure.
 *
 * @param variant empty if it has none
 * @param keys the varied scenario keys, as they were written
 */
record Coordinates(String experiment, String variant, Map<String, String> keys, boolean fromModel) {
  static final String EXPERIMENT = "experiment";
  static final List<String> SOURCES = List.of(Source.WIFI.method(), Source.MODEL.method());

  static Coordinates of(ExperimentGrid grid, Assignments point) {
    Map<String, String> keys = new LinkedHashMap<>();
    point.values().forEach((key, value) -> keys.put(key, value.inline()));
    keys.keySet().removeAll(Set.of(Assignments.VARIANT, Assignments.SOURCE));
    return new Coordinates(grid.name(), point.variant(), keys, grid.isModel(point));
  }

  /** By the names that a sweep file uses in {@code x}, {@code where} and {@code legend}. */
  Map<String, String> byName() {
    Map<String, String> named = new LinkedHashMap<>(Map.of(EXPERIMENT, experiment));
    if (!variant.isEmpty()) {
      named.put(Assignments.VARIANT, variant);
    }
    named.putAll(keys);
    named.put(Assignments.SOURCE, SOURCES.get(fromModel ? 1 : 0));
    return named;
  }

  /** What all points have in common that differ only in this dimension. */
  Coordinates across(String dimension) {
    Map<String, String> others = new LinkedHashMap<>(keys);
    others.remove(dimension);
    return new Coordinates(
        dimension.equals(EXPERIMENT) ? "" : experiment,
        dimension.equals(Assignments.VARIANT) ? "" : variant,
        others,
        fromModel && !dimension.equals(Assignments.SOURCE));
  }
}
