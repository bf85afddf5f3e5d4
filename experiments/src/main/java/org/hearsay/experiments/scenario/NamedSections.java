package org.hearsay.experiments.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Written;

/** Names that are written as a word, as a list, or as a map that gives each some keys. */
final class NamedSections {
  private NamedSections() {}

  /** The names with their keys, in the order written. */
  static Map<String, Written.Section> read(Written written, String key, String what) {
    Map<String, Written.Section> named = new LinkedHashMap<>();
    if (written instanceof Written.Section section) {
      section
          .entries()
          .forEach((name, own) -> named.put(name, keysOf(own, Binder.join(key, name))));
    } else {
      for (Written item : written instanceof Written.Items list ? list.items() : List.of(written)) {
        if (named.put(item.asText(key), Written.Section.empty(item.origin())) != null) {
          throw new BadInput(item.origin(), key, "names " + item.asText(key) + " twice");
        }
      }
    }
    if (named.isEmpty()) {
      throw new BadInput(written.origin(), key, "needs at least one " + what);
    }
    return named;
  }

  /** The keys under one name of a map, which may have none. */
  private static Written.Section keysOf(Written own, String key) {
    return own instanceof Written.Text text && text.text().isBlank()
        ? Written.Section.empty(own.origin())
        : own.asSection(key);
  }

  /** Writes the names as a list, or as a map if any of them has keys. */
  static Object resolved(Map<String, Map<String, Object>> named) {
    return named.values().stream().allMatch(Map::isEmpty) ? List.copyOf(named.keySet()) : named;
  }
}
