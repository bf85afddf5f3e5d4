package org.hearsay.experiments.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Names;
import org.hearsay.settings.Written;

/** Names the series of a panel. */
final class Legend {
  private static final String Y = "y";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");

  /** A series: one measure, at points that differ only in x. */
  record Subject(String measure, Coordinates at) {
    /** What it is about, whether simulated or from the model. */
    Coordinates question() {
      return at.across(Assignments.SOURCE).across(Coordinates.EXPERIMENT);
    }
  }

  private final Sweep sweep;
  private final String path;
  private final Map<Subject, Map<String, String>> traits = new LinkedHashMap<>();

  Legend(Sweep sweep, String path, Collection<Subject> series, String x) {
    this.sweep = sweep;
    this.path = path + ".legend";
    for (Subject subject : series) {
      Map<String, String> own = new LinkedHashMap<>(Map.of(Y, subject.measure()));
      own.putAll(subject.at().byName());
      own.remove(x);
      traits.put(subject, own);
    }
  }

  /** From the file's pattern, or else from what sets each series apart. */
  Map<Subject, String> names(Optional<Written> pattern) {
    if (pattern.isEmpty()) {
      Map<Subject, String> brief = each(own -> distinguish(own, false));
      return allDiffer(brief) ? brief : each(own -> distinguish(own, true));
    }
    Map<Subject, String> names = each(own -> fill(pattern.get(), own));
    if (!allDiffer(names)) {
      throw new BadInput(
          pattern.get().origin(), path, "gives several series the same name: " + names.values());
    }
    return names;
  }

  private Map<Subject, String> each(Function<Map<String, String>, String> name) {
    Map<Subject, String> names = new LinkedHashMap<>();
    traits.forEach((subject, own) -> names.put(subject, name.apply(own)));
    return names;
  }

  private static boolean allDiffer(Map<Subject, String> names) {
    return Set.copyOf(names.values()).size() == names.size();
  }

  private String distinguish(Map<String, String> own, boolean withExperiment) {
    List<String> parts = new ArrayList<>();
    own.forEach(
        (key, value) -> {
          if (traits.values().stream().allMatch(other -> value.equals(other.get(key)))) {
            return;
          }
          if (!isLabelled(key)) {
            parts.add(Assignments.describe(key, value, sweep::label));
          } else if (key.equals(Y) || withExperiment) {
            parts.add(sweep.label(value));
          }
        });
    return parts.isEmpty()
        ? sweep.label(own.getOrDefault(traits.size() == 1 ? Y : Coordinates.EXPERIMENT, ""))
        : String.join(", ", parts);
  }

  private static boolean isLabelled(String key) {
    return key.equals(Y) || key.equals(Coordinates.EXPERIMENT);
  }

  private String fill(Written pattern, Map<String, String> own) {
    Map<String, String> known = new LinkedHashMap<>();
    traits.values().forEach(other -> other.keySet().forEach(key -> known.put(key, key)));
    return PLACEHOLDER
        .matcher(pattern.asText(path))
        .replaceAll(
            found -> {
              String key =
                  Names.choose(new Written.Text(found.group(1), pattern.origin()), path, known);
              String value = own.getOrDefault(key, "");
              return Matcher.quoteReplacement(isLabelled(key) ? sweep.label(value) : value);
            })
        .strip();
  }
}
