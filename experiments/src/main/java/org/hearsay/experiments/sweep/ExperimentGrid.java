package org.hearsay.experiments.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hearsay.experiments.scenario.ScenarioFiles;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Names;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;

/** One experiment of a sweep file, under the options of the command line. */
final class ExperimentGrid {
  private final String name;
  private final Sweep.Grid grid;
  private final Written.Section scenario;
  private final Assignments fixed;
  private final Map<String, Written> vary;
  private final Map<String, Written.Section> variants;
  private final List<Sweep.Extent> strongestFirst;

  /** The file's own grid has the empty name. */
  ExperimentGrid(
      Request request, String name, Sweep.Grid grid, Function<Written, Written.Section> open) {
    this.name = name;
    this.grid = grid;
    Sweep.Grid file = request.sweep().grid();
    Sweep.Extent scaled = grid.at(request.scale());
    Written.Section base =
        open.apply(
            grid.scenario()
                .or(file::scenario)
                .orElseThrow(
                    () ->
                        new BadInput(
                            request.name()
                                + ": experiments."
                                + name
                                + ".scenario: is required, here or for the whole file")));
    Assignments keys = Assignments.of(file.plain().set()).then(file.at(request.scale()).set());
    if (!request.radio().isEmpty()) {
      keys =
          keys.then(Map.of("radio.model", new Written.Text(request.radio(), Origin.of("--radio"))));
    }
    fixed = name.isEmpty() ? keys : keys.then(grid.plain().set()).then(scaled.set());
    fixed
        .get(Assignments.VARIANT)
        .ifPresent(
            variant -> {
              throw new BadInput(
                  variant.origin(), Assignments.VARIANT, "cannot be set for all points");
            });
    scenario = ScenarioFiles.withAssignments(fixed.applyTo(base), request.overrides());
    vary = Assignments.flatten(grid.plain().vary());
    vary.putAll(Assignments.flatten(scaled.vary()));
    variants = scaled.variants().isEmpty() ? grid.plain().variants() : scaled.variants();
    strongestFirst = List.of(scaled, grid.plain(), file.at(request.scale()), file.plain());
  }

  String name() {
    return name;
  }

  Replications replications() {
    return strongestFirst.stream()
        .flatMap(extent -> Replications.of(extent.replications()).stream())
        .findFirst()
        .orElse(Replications.DEFAULT);
  }

  Optional<Written.Section> untilDecided() {
    return strongestFirst.stream().flatMap(extent -> extent.untilDecided().stream()).findFirst();
  }

  /** The points of the grid. Variants lie side by side. */
  List<Assignments> points() {
    Map<String, Written> lists = new LinkedHashMap<>(vary);
    if (!variants.isEmpty()) {
      List<Written> names =
          variants.entrySet().stream()
              .<Written>map(
                  variant -> new Written.Text(variant.getKey(), variant.getValue().origin()))
              .toList();
      lists.putIfAbsent(Assignments.VARIANT, new Written.Items(names, names.get(0).origin()));
    }
    return Assignments.grid(lists);
  }

  /** The values that a key, or {@code variant}, takes at any scale. */
  List<String> valuesAtAnyScale(String key) {
    return grid.extents().stream()
        .flatMap(
            extent ->
                key.equals(Assignments.VARIANT)
                    ? extent.variants().keySet().stream()
                    : Stream.ofNullable(Assignments.flatten(extent.vary()).get(key))
                        .flatMap(list -> list.asItems(key).stream())
                        .map(Written::inline))
        .distinct()
        .toList();
  }

  /** The keys of the variant that a point names, and then the point's own. */
  Assignments expand(Assignments point) {
    Map<String, Written.Section> known = new LinkedHashMap<>(grid.plain().variants());
    known.putAll(variants);
    return point
        .get(Assignments.VARIANT)
        .map(
            variant ->
                Assignments.of(Names.choose(variant, Assignments.VARIANT, known).entries())
                    .then(point))
        .orElse(point);
  }

  Written.Section scenario(Assignments point) {
    return expand(point).applyTo(scenario);
  }

  boolean isModel(Assignments point) {
    var sources = new TreeMap<>(Map.of("simulation", false, "model", true));
    return expand(point)
        .get(Assignments.SOURCE)
        .or(() -> fixed.get(Assignments.SOURCE))
        .map(source -> Names.choose(source, Assignments.SOURCE, sources))
        .orElse(false);
  }
}
