package org.hearsay.experiments.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Rows of named cells. Columns come in the order of their first use. */
final class Table {
  private static final Pattern FORMULA =
      Pattern.compile("(?!-\\d+(\\.\\d+)?\\z)\\s*[=+@-].*", Pattern.DOTALL);

  private record Line(String text, int cells) {}

  private final Set<String> columns = new LinkedHashSet<>();

  /** As text without the line's end, which takes a fraction of the cells' memory. */
  private final List<Line> rows = new ArrayList<>();

  /** These columns come first, even in a table without rows. */
  Table(Collection<String> first) {
    columns.addAll(first);
  }

  void add(Map<String, String> row) {
    columns.addAll(row.keySet());
    rows.add(line(columns.stream().map(column -> row.getOrDefault(column, "")).toList()));
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  String csv() {
    var text = new StringBuilder(line(columns).text()).append('\n');
    rows.forEach(
        row ->
            text.append(row.text()).append(",".repeat(columns.size() - row.cells())).append('\n'));
    return text.toString();
  }

  private static Line line(Collection<String> cells) {
    var text = new StringBuilder();
    boolean first = true;
    try {
      for (String cell : cells) {
        CSVFormat.RFC4180.print(inert(cell), text, first);
        first = false;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Line(text.toString(), cells.size());
  }

  /** An apostrophe keeps a spreadsheet from running text that looks like a formula. */
  private static @Nullable String inert(String cell) {
    if (cell.isEmpty()) {
      return null;
    }
    return !Character.isDigit(cell.charAt(0)) && FORMULA.matcher(cell).matches()
        ? "'" + cell
        : cell;
  }
}
