package org.hearsay.settings;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A value as it was written, before it has a type. Text is never guessed to be anything else. */
public sealed interface Written {
  Origin origin();

  /** A single word, number or quantity. */
  record Text(String text, Origin origin) implements Written {}

  /** A list. */
  record Items(List<Written> items, Origin origin) implements Written {
    /** Its words as the keys of empty sections. */
    private Section asNames() {
      Map<String, Written> names = new LinkedHashMap<>();
      items.forEach(item -> names.put(item.inline(), Section.empty(item.origin())));
      return new Section(names, origin);
    }

    private boolean hasNames(Section above) {
      return items.stream().allMatch(Text.class::isInstance)
          && !above.entries.isEmpty()
          && above.entries.keySet().stream().allMatch(key -> asNames().get(key).isPresent());
    }

    /** With the items that {@code above} names by their places, from 0, overridden. */
    private Items overriddenBy(Section above) {
      List<Written> merged = new ArrayList<>(items);
      above.entries.forEach(
          (place, value) -> {
            int index = Integer.parseInt(place);
            if (index >= items.size()) {
              throw new BadInput(
                  value.origin(),
                  "",
                  "the list has no item %s; it has %s, counted from 0"
                      .formatted(index, items.size()));
            }
            merged.set(index, Section.merge(items.get(index), value));
          });
      return new Items(merged, origin);
    }
  }

  /**
   * Keys and their values, in the order written.
   *
   * @param superseded keys that were written for a name or model that has since been overridden
   */
  record Section(Map<String, Written> entries, Set<String> superseded, Origin origin)
      implements Written {
    /** The keys that choose what the other keys of their section are. */
    private static final List<String> SELECTORS = List.of("name", "model");

    public Section(Map<String, Written> entries, Origin origin) {
      this(entries, Set.of(), origin);
    }

    public static Section empty(Origin origin) {
      return new Section(Map.of(), origin);
    }

    /** The section that {@code a.b.c=value} stands for. */
    public static Section of(String path, Written value) {
      int dot = path.indexOf('.');
      return dot < 0
          ? new Section(Map.of(path, value), value.origin())
          : new Section(
              Map.of(path.substring(0, dot), of(path.substring(dot + 1), value)), value.origin());
    }

    /** The key as it was written here, whatever its letter case. */
    public Optional<String> spelling(String key) {
      return entries.containsKey(key)
          ? Optional.of(key)
          : entries.keySet().stream().filter(key::equalsIgnoreCase).findFirst();
    }

    public Optional<Written> get(String key) {
      return spelling(key).map(entries::get);
    }

    public Section only(List<String> keys) {
      Map<String, Written> kept = new LinkedHashMap<>();
      keys.forEach(key -> get(key).ifPresent(value -> kept.put(key, value)));
      return new Section(kept, origin);
    }

    public Section without(List<String> keys) {
      return keys.stream().reduce(this, Section::without, (a, b) -> b);
    }

    public Section without(String key) {
      Map<String, Written> rest = new LinkedHashMap<>(entries);
      spelling(key).ifPresent(rest::remove);
      return new Section(rest, superseded, origin);
    }

    /** This section with {@code above} laid over it, section by section. */
    public Section overriddenBy(Section above) {
      Map<String, Written> merged = new LinkedHashMap<>(entries);
      Set<String> stale = new HashSet<>(superseded);
      if (SELECTORS.stream().anyMatch(selector -> changes(selector, above))) {
        stale.addAll(entries.keySet());
      }
      above.entries.forEach(
          (written, value) -> {
            String key = spelling(written).orElse(written);
            stale.remove(key);
            merged.merge(key, value, Section::merge);
          });
      return new Section(merged, stale, origin);
    }

    private static Written merge(Written lower, Written upper) {
      if (upper instanceof Section above && lower instanceof Items list && above.namesItems()) {
        return list.overriddenBy(above);
      }
      // Keys for some names of a list leave its other names in place.
      if (upper instanceof Section above && lower instanceof Items list && list.hasNames(above)) {
        return list.asNames().overriddenBy(above);
      }
      return upper instanceof Section above && lower instanceof Section section
          ? section.overriddenBy(above)
          : upper;
    }

    private boolean namesItems() {
      return !entries.isEmpty()
          && entries.keySet().stream().allMatch(key -> key.matches("\\d{1,9}"));
    }

    private boolean changes(String selector, Section above) {
      return get(selector).orElse(null) instanceof Text before
          && above.get(selector).orElse(null) instanceof Text after
          && !before.text().equalsIgnoreCase(after.text());
    }

    /** Where the value at a dotted path was written, or else the nearest section around it. */
    public Origin originOf(String path) {
      Written at = this;
      for (String key : path.split("\\.", -1)) {
        if (!(at instanceof Section section) || section.get(key).isEmpty()) {
          break;
        }
        at = section.get(key).orElseThrow();
      }
      return at.origin();
    }
  }

  default Section asSection(String key) {
    if (this instanceof Section section) {
      return section;
    }
    throw new BadInput(origin(), key, "expected keys and values, as in {key: value}");
  }

  default List<Written> asItems(String key) {
    if (this instanceof Items list) {
      return list.items();
    }
    throw new BadInput(origin(), key, "expected a list, as in [a, b]");
  }

  default String asText(String key) {
    if (this instanceof Text value && !value.text().isBlank()) {
      return value.text().strip();
    }
    throw new BadInput(
        origin(),
        key,
        this instanceof Text ? "has no value" : "expected a single value, not a list or a section");
  }

  /** On one line, as YAML would take it. */
  default String inline() {
    if (this instanceof Section section) {
      return section.entries().entrySet().stream()
          .map(entry -> entry.getKey() + ": " + entry.getValue().inline())
          .collect(joining(", ", "{", "}"));
    }
    return this instanceof Items list
        ? list.items().stream().map(Written::inline).collect(joining(", ", "[", "]"))
        : ((Text) this).text();
  }
}
