package org.hearsay.experiments.sweep;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hearsay.experiments.scenario.ScenarioFiles;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Written;

/** Scenario keys by their dotted paths, in the order in which they apply. */
record Assignments(List<Map.Entry<String, Written>> assignments) {
  static final Assignments NONE = new Assignments(List.of());
  static final String VARIANT = "variant";
  static final String SOURCE = "source";

  static Assignments of(Map<String, Written> values) {
    return NONE.then(values);
  }

  /** These keys, and then those, which win. */
  Assignments then(Map<String, Written> later) {
    return then(new Assignments(List.copyOf(later.entrySet())));
  }

  Assignments then(Assignments later) {
    return new Assignments(
        Stream.concat(assignments.stream(), later.assignments.stream()).toList());
  }

  /** The last value of each key. */
  Map<String, Written> values() {
    Map<String, Written> values = new LinkedHashMap<>();
    assignments.forEach(entry -> values.put(entry.getKey(), entry.getValue()));
    return values;
  }

  Optional<Written> get(String key) {
    return assignments.stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(key))
        .map(Map.Entry::getValue)
        .reduce((earlier, later) -> later);
  }

  /** Empty if they name none. */
  String variant() {
    return get(VARIANT).map(Written::inline).orElse("");
  }

  /** The scenario with these keys, other than the two that choose a variant or a source. */
  Written.Section applyTo(Written.Section scenario) {
    Written.Section result = scenario;
    for (Map.Entry<String, Written> entry : assignments) {
      if (!entry.getKey().equalsIgnoreCase(VARIANT) && !entry.getKey().equalsIgnoreCase(SOURCE)) {
        result = ScenarioFiles.with(result, entry.getKey(), entry.getValue());
      }
    }
    return result;
  }

  /** As in "radio.range 115m, Lazy cache". */
  String describe(UnaryOperator<String> label) {
    return values().entrySet().stream()
        .map(entry -> describe(entry.getKey(), entry.getValue().inline(), label))
        .collect(joining(", "));
  }

  static String describe(String key, String value, UnaryOperator<String> label) {
    return key.equalsIgnoreCase(VARIANT) || key.equalsIgnoreCase(SOURCE)
        ? value
        : label.apply(key) + " " + value;
  }

  /** Nested sections become dotted keys, in lower case but for the names that ns-3 reads. */
  static Map<String, Written> flatten(Map<String, Written> nested) {
    Map<String, Written> flat = new LinkedHashMap<>();
    nested.forEach((key, value) -> flatten(key, value, flat));
    return flat;
  }

  private static void flatten(String path, Written value, Map<String, Written> flat) {
    if (value instanceof Written.Section section) {
      section.entries().forEach((key, inner) -> flatten(path + "." + key, inner, flat));
      return;
    }
    String lower = path.toLowerCase(Locale.ROOT);
    String args = "program.args.";
    String key =
        lower.startsWith("ns3.")
            ? path
            : lower.startsWith(args) ? args + path.substring(args.length()) : lower;
    if (flat.put(key, value) != null) {
      throw new BadInput(value.origin(), path, "is given twice");
    }
  }

  /** Every combination of each key's listed values. The last key changes fastest. */
  static List<Assignments> grid(Map<String, Written> lists) {
    double size = 1;
    for (Map.Entry<String, Written> list : lists.entrySet()) {
      size *= list.getValue().asItems(list.getKey()).size();
      if (size == 0 || size > Sweep.MOST_POINTS) {
        throw new BadInput(
            list.getValue().origin(),
            list.getKey(),
            size == 0
                ? "needs at least one value"
                : "takes the grid beyond the limit of " + Sweep.MOST_POINTS + " points");
      }
    }
    List<Assignments> points = List.of(NONE);
    for (Map.Entry<String, Written> list : lists.entrySet()) {
      points =
          points.stream()
              .flatMap(
                  point ->
                      list.getValue().asItems("").stream()
                          .map(value -> point.then(Map.of(list.getKey(), value))))
              .toList();
    }
    return points;
  }

  /** A list, or a single value that stands for a list of one. */
  static List<Written> oneOrMany(Written written, String key) {
    List<Written> items = written instanceof Written.Items list ? list.items() : List.of(written);
    if (items.isEmpty()) {
      throw new BadInput(written.origin(), key, "needs at least one value");
    }
    return items;
  }

  /** What is left of a value when blanks and letter case do not count. */
  static String loosely(String value) {
    return value.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
  }
}
