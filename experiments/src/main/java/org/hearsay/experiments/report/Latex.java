package org.hearsay.experiments.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearsay.experiments.figure.Plotted;

/** Tables to go into a paper. They need the package booktabs. */
final class Latex {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\{}$&#_%~^<>|\\[*±\\p{Cc}]");

  private Latex() {}

  static String table(String remark, List<String> head, List<List<String>> rows) {
    var text = new StringBuilder("% " + remark.replaceAll("\\p{Cc}", " ") + "\n");
    text.append("\\begin{tabular}{").append("l".repeat(head.size())).append("}\n\\toprule\n");
    text.append(row(head)).append("\\midrule\n");
    rows.forEach(cells -> text.append(row(cells)));
    return text.append("\\bottomrule\n\\end{tabular}\n").toString();
  }

  /** A table for each panel, with a row for each x and a column for each series. */
  static String of(List<Plotted> panels, String remark) {
    return panels.stream()
        .map(
            plotted -> {
              List<List<String>> rows = plotted.table();
              return table(
                  (plotted.panel().title() + " " + remark).strip(),
                  rows.get(0),
                  rows.subList(1, rows.size()));
            })
        .collect(joining("\n"));
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Latex::escape).collect(joining(" & ", "", " \\\\\n"));
  }

  private static String escape(String cell) {
    return SPECIAL
        .matcher(cell)
        .replaceAll(found -> Matcher.quoteReplacement(command(found.group().charAt(0))))
        .replaceFirst("^[-−](?=\\d)", "\\$-\\$");
  }

  private static String command(char special) {
    return switch (special) {
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '±' -> "$\\pm$";
      case '<', '>', '|' -> "$" + special + "$";
      // At the start of a row these would be options of the line break before it.
      case '[', '*' -> "{" + special + "}";
      default -> Character.isISOControl(special) ? " " : "\\" + special;
    };
  }
}
