package org.hearsay.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads a list or a section that is written on one line, as in {@code [[0m, 5m], [1m, 5m]]}. */
public final class Inlined {
  private final String text;
  private final Origin origin;
  private final String key;
  private int at;

  private Inlined(String text, Origin origin, String key) {
    this.text = text;
    this.origin = origin;
    this.key = key;
  }

  /** The value of the key in {@code slot}. Only a list, a map or a record is taken apart. */
  public static Written read(Slot slot, String text, Origin origin, String key) {
    if (!slot.isCompound() || !(text.strip().startsWith("[") || text.strip().startsWith("{"))) {
      return new Written.Text(text, origin);
    }
    var reader = new Inlined(text, origin, key);
    Written value = reader.value();
    reader.require(text.substring(reader.at).isBlank(), "nothing more");
    return value;
  }

  private Written value() {
    if (take('[')) {
      List<Written> items = new ArrayList<>();
      until(']', () -> items.add(value()));
      return new Written.Items(items, origin);
    }
    if (take('{')) {
      Map<String, Written> entries = new LinkedHashMap<>();
      until(
          '}',
          () -> {
            String name = word(":,]}");
            require(take(':'), "':'");
            return entries.put(name, value()) == null;
          });
      return new Written.Section(entries, origin);
    }
    return new Written.Text(word(",]}"), origin);
  }

  private void until(char last, Supplier<Boolean> addNew) {
    for (boolean first = true; !take(last); first = false) {
      require(first || take(','), "',' or '" + last + "'");
      require(addNew.get(), "each key once");
    }
  }

  private String word(String enders) {
    if (take('"') || take('\'')) {
      int from = at;
      at = text.indexOf(text.charAt(from - 1), from) + 1;
      require(at > 0, "a closing quote");
      return text.substring(from, at - 1);
    }
    int from = at;
    while (at < text.length() && enders.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    require(at > from, "a value");
    return text.substring(from, at).strip();
  }

  private boolean take(char sign) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = at < text.length() && text.charAt(at) == sign;
    at += found ? 1 : 0;
    return found;
  }

  private void require(boolean holds, String expected) {
    if (!holds) {
      throw new BadInput(origin, key, "cannot read '" + text + "'; expected " + expected);
    }
  }
}
