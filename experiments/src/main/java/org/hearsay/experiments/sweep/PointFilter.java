package org.hearsay.experiments.sweep;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Names;
import org.hearsay.settings.Written;

/** Chooses points of grids by the values of their varied keys. */
final class PointFilter {
  private PointFilter() {}

  /** A point passes if each key that it has takes one of the values given for that key. */
  static Predicate<Coordinates> of(
      Map<String, Written> where, String path, List<ExperimentGrid> grids) {
    Map<String, Set<String>> wanted = new LinkedHashMap<>();
    Assignments.flatten(where)
        .forEach((key, values) -> wanted.put(key, wanted(key, values, path, grids)));
    return at ->
        at.byName().entrySet().stream()
            .allMatch(
                own ->
                    !wanted.containsKey(own.getKey())
                        || wanted.get(own.getKey()).contains(Assignments.loosely(own.getValue())));
  }

  static Predicate<Coordinates> ofAny(
      List<Written.Section> places, String path, List<ExperimentGrid> grids) {
    return places.stream()
        .map(place -> of(place.entries(), path, grids))
        .reduce(at -> false, Predicate::or);
  }

  private static Set<String> wanted(
      String key, Written values, String path, List<ExperimentGrid> grids) {
    List<String> known =
        key.equals(Assignments.SOURCE)
            ? Coordinates.SOURCES
            : grids.stream()
                .flatMap(grid -> grid.valuesAtAnyScale(key).stream())
                .distinct()
                .toList();
    Set<String> wanted = new HashSet<>();
    for (Written value : Assignments.oneOrMany(values, key)) {
      String loose = Assignments.loosely(value.inline());
      if (known.stream().map(Assignments::loosely).noneMatch(loose::equals)) {
        throw new BadInput(
            value.origin(),
            path + "." + key,
            known.isEmpty()
                ? "is not varied"
                : "the grid has no value '"
                    + value.inline()
                    + "'; "
                    + Names.suggest(value.inline(), known));
      }
      wanted.add(loose);
    }
    return wanted;
  }
}
