package org.hearsay.settings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** How Java names are written in scenarios, and which name a mistyped one was meant to be. */
public final class Names {
  private Names() {}

  /** {@code indexCache} becomes {@code index_cache}. */
  public static String key(String javaName) {
    var key = new StringBuilder();
    for (int i = 0; i < javaName.length(); i++) {
      char letter = javaName.charAt(i);
      if (Character.isUpperCase(letter) && !key.isEmpty()) {
        key.append('_');
      }
      key.append(Character.toLowerCase(letter));
    }
    return key.toString();
  }

  /** {@code PER_VALUE} becomes {@code per-value}. */
  public static String choice(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** {@code RandomWaypoint} becomes {@code random-waypoint}. */
  public static String choice(Class<?> model) {
    return key(model.getSimpleName()).replace('_', '-');
  }

  /** The choice that {@code written} names, in any letter case. */
  public static <T> T choose(Written written, String key, Map<String, T> choices) {
    return choose(written, key, choices, "");
  }

  /** The same, with a hint that ends the message about an unknown name. */
  public static <T> T choose(Written written, String key, Map<String, T> choices, String hint) {
    String text = written.asText(key);
    for (Map.Entry<String, T> choice : choices.entrySet()) {
      if (choice.getKey().equalsIgnoreCase(text)) {
        return choices.getOrDefault(text, choice.getValue());
      }
    }
    throw new BadInput(
        written.origin(),
        key,
        "unknown value '" + text + "'; " + suggest(text, choices.keySet()) + hint);
  }

  /** Lists the valid choices, and names the nearest if it is close and no other is as near. */
  public static String suggest(String wrong, Collection<String> choices) {
    if (choices.isEmpty()) {
      return "there are none here";
    }
    var byDistance = new TreeMap<Integer, List<String>>();
    for (String choice : choices) {
      int edits = distance(wrong.toLowerCase(Locale.ROOT), choice.toLowerCase(Locale.ROOT));
      int length = Math.max(wrong.length(), choice.length());
      if (edits < length && edits <= Math.max(1, length / 3)) {
        byDistance.computeIfAbsent(edits, unused -> new ArrayList<>()).add(choice);
      }
    }
    List<String> nearest = byDistance.values().stream().findFirst().orElse(List.of());
    return (nearest.size() == 1 ? "did you mean '" + nearest.get(0) + "'? Valid: " : "valid: ")
        + String.join(", ", choices);
  }

  /** Counts edits and swaps, but a name that merely has a part more or less counts as near. */
  private static int distance(String a, String b) {
    int[] twoUp = new int[0];
    int[] up = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[up.length];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int changed = up[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(changed, Math.min(up[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoUp[j - 2] + 1);
        }
      }
      twoUp = up;
      up = row;
    }
    boolean part = Math.min(a.length(), b.length()) > 3 && (a.contains(b) || b.contains(a));
    return part ? Math.min(2, up[b.length()]) : up[b.length()];
  }
}
