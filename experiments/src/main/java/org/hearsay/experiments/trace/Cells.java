package org.hearsay.experiments.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearsay.experiments.files.Text;

/** Splits the rows of a table. A blank as the delimiter stands for any run of blanks. */
record Cells(char delimiter) {
  static final List<Cells> ALL = Stream.of('\t', ';', ',', '|', ' ').map(Cells::new).toList();

  private static final int MOST_CELLS = 1000;
  private static final Pattern POINT = Pattern.compile("(?i)POINT ?\\((\\S+) (\\S+)\\)");
  private static final Pattern DAY = Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}");

  /**
   * Guesses the delimiter from one row. If blanks or semicolons separate the cells, a comma is a
   * decimal comma.
   */
  static Cells of(String row) {
    if (row.indexOf(';') >= 0 || row.indexOf('|') >= 0) {
      return new Cells(row.indexOf(';') >= 0 ? ';' : '|');
    }
    var commas = new Cells(',');
    boolean separates =
        row.indexOf(',') >= 0
            && commas.split(row).stream()
                .allMatch(cell -> new Words(cell).count() <= 1 || cell.contains(":"));
    return separates ? commas : new Cells(' ');
  }

  /** Returns a row's first thousand cells, without their quotes and outer blanks. */
  List<String> split(String row) {
    List<String> cells = new ArrayList<>();
    var cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < row.length() && cells.size() < MOST_CELLS; i++) {
      char letter = row.charAt(i);
      if (letter == '"') {
        if (!quoted && i > 0 && row.charAt(i - 1) == '"') {
          cell.append(letter);
        }
        quoted = !quoted;
      } else if (quoted || !(delimiter == ' ' ? Text.isBlank(letter) : letter == delimiter)) {
        cell.append(Text.isBlank(letter) ? ' ' : letter);
      } else {
        add(cell, cells);
      }
    }
    add(cell, cells);
    return cells;
  }

  private void add(StringBuilder letters, List<String> cells) {
    String cell = letters.toString().strip();
    letters.setLength(0);
    Matcher point = cell.endsWith(")") ? POINT.matcher(cell) : null;
    if (point != null && point.matches()) {
      cells.addAll(List.of(point.group(1), point.group(2)));
    } else if (delimiter != ' ') {
      cells.add(cell);
    } else if (!cells.isEmpty() && continues(cells.get(cells.size() - 1), cell)) {
      cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + cell);
    } else if (!cell.isEmpty()) {
      cells.add(cell);
    }
  }

  /**
   * Whether a word belongs to the cell before it, as a title's unit, a date's time of day, or AM or
   * PM.
   */
  private static boolean continues(String before, String word) {
    return word.startsWith("(")
        || word.startsWith("[")
        || (word.contains(":") && DAY.matcher(before).matches())
        || ((word.equalsIgnoreCase("AM") || word.equalsIgnoreCase("PM")) && Dates.isDated(before));
  }
}
