package org.hearsay.experiments.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearsay.experiments.scenario.Background;
import org.hearsay.experiments.scenario.GroupNetworks;
import org.hearsay.experiments.scenario.MapKeys;
import org.hearsay.experiments.scenario.NetworkKeys;
import org.hearsay.experiments.scenario.Program;
import org.hearsay.experiments.scenario.Propagation;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Names;
import org.hearsay.settings.OwnForm;
import org.hearsay.settings.Quantity;
import org.hearsay.settings.Slot;
import org.hearsay.settings.Written;

/** The keys of a settings record, for a reader. */
record KeyTable(String title, List<Row> rows) {
  private static final List<Class<?>> OPTIONAL_SECTIONS =
      List.of(Program.Keys.class, MapKeys.class, MapKeys.Grid.class);

  /** As many whole words as fit into one line of a key's text on a terminal. */
  private static final Pattern LINE = Pattern.compile("\\S.{0,71}(?= |$)|\\S+");

  record Row(String key, String type, String byDefault, String meaning) {}

  /** The record's table, and after it one for each model that it can choose. */
  static List<KeyTable> of(String title, Class<?> record) {
    List<KeyTable> tables = new ArrayList<>(List.of(new KeyTable(title, new ArrayList<>())));
    collect(record, "", tables.get(0).rows(), tables);
    return tables;
  }

  private static void collect(Class<?> record, String path, List<Row> rows, List<KeyTable> tables) {
    for (Slot slot : Slot.allOf(record)) {
      String key = Binder.join(path, slot.name());
      Class<?> type = slot.raw();
      if (isSection(type)) {
        collect(type, key, rows, tables);
      } else if (type == Optional.class && OPTIONAL_SECTIONS.contains(slot.element().raw())) {
        rows.add(new Row(key, "keys or off", byDefault(slot), slot.key().doc()));
        collect(slot.element().raw(), key, rows, tables);
      } else if (type == Map.class && isSection(slot.element().raw())) {
        collect(slot.element().raw(), key + ".NAME", rows, tables);
      } else if (type == Map.class && slot.element().raw() == NetworkKeys.class) {
        rows.add(new Row(key, type(slot), byDefault(slot), slot.key().doc()));
        tables.addAll(
            of(
                "network wifi or ideal, beside the keys of radio",
                NetworkKeys.RoutingAndEnergy.class));
        tables.addAll(of("network switched", NetworkKeys.Switched.class));
      } else if (type == GroupNetworks.class) {
        rows.add(new Row(key, "a list or a map", byDefault(slot), slot.key().doc()));
        collect(GroupNetworks.Own.class, key + ".NETWORK", rows, tables);
      } else if (type == Written.class) {
        rows.add(new Row(key, "a list or a map", byDefault(slot), slot.key().doc()));
      } else if (type == Propagation.class) {
        rows.add(new Row(key, "a word or a list", byDefault(slot), slot.key().doc()));
        Propagation.models()
            .forEach((name, model) -> tables.addAll(of(slot.name() + " " + name, model)));
      } else if (type == List.class && slot.element().raw() == Background.class) {
        collect(Background.class, key + ".N", rows, tables);
      } else if (isChoiceOfModels(type)) {
        rows.add(new Row(key + "." + Slot.MODEL, type(slot), byDefault(slot), slot.key().doc()));
        slot.models().forEach((name, model) -> tables.addAll(of(slot.name() + " " + name, model)));
      } else {
        rows.add(new Row(key, type(slot), byDefault(slot), slot.key().doc()));
      }
    }
  }

  private static boolean isSection(Class<?> type) {
    return type.isRecord() && type != Written.Section.class;
  }

  private static boolean isChoiceOfModels(Class<?> type) {
    return type.isInterface() && type.isSealed() && type != Written.class;
  }

  private static String type(Slot slot) {
    Class<?> type = slot.raw();
    if (OwnForm.class.isAssignableFrom(type)) {
      return "text or a list";
    }
    if (type == Optional.class) {
      return type(slot.element()) + " or " + emptyWord(slot);
    }
    if (type == List.class) {
      return "list of " + type(slot.element());
    }
    if (type.isEnum() || isChoiceOfModels(type)) {
      return String.join(", ", (type.isEnum() ? slot.constants() : slot.models()).keySet());
    }
    if (slot.isNumeric()) {
      Quantity quantity = slot.quantity();
      String kind =
          quantity == Quantity.NUMBER && slot.isWhole() ? "integer" : Names.choice(quantity);
      return quantity.baseUnit().isEmpty() ? kind : kind + " (" + quantity.baseUnit() + ")";
    }
    if (isSection(type)) {
      return Slot.allOf(type).stream()
          .map(inner -> inner.name() + ": " + type(inner))
          .collect(joining(", ", "{", "}"));
    }
    return Map.of(boolean.class, "true, false", String.class, "text", Path.class, "file")
        .getOrDefault(type, "keys");
  }

  private static String byDefault(Slot slot) {
    return slot.key().value().isEmpty()
        ? Map.of(Optional.class, emptyWord(slot), List.class, "[]", Map.class, "{}")
            .getOrDefault(slot.raw(), "required")
        : slot.key().value();
  }

  /** The word that leaves an optional key empty. */
  private static String emptyWord(Slot slot) {
    return slot.key().auto() ? Binder.AUTO : Binder.OFF;
  }

  String toText() {
    var text = new StringBuilder(title).append(rows.isEmpty() ? ": no keys\n" : "\n");
    int width = rows.stream().mapToInt(row -> row.key().length()).max().orElse(0);
    for (Row row : rows) {
      String padding = " ".repeat(width - row.key().length());
      text.append(
          "  %s%s  %s; default: %s\n".formatted(row.key(), padding, row.type(), row.byDefault()));
      Matcher line = LINE.matcher(row.meaning());
      while (line.find()) {
        text.append(" ".repeat(width + 4)).append(line.group()).append('\n');
      }
    }
    return text.toString();
  }

  String toMarkdown() {
    return "## "
        + title
        + (rows.isEmpty()
            ? "\n\nNo keys.\n"
            : "\n\n| Key | Type | Default | Meaning |\n|---|---|---|---|\n")
        + rows.stream()
            .map(
                row ->
                    "| `%s` | %s | %s | %s |\n"
                        .formatted(row.key(), row.type(), row.byDefault(), row.meaning()))
            .collect(joining());
  }
}
