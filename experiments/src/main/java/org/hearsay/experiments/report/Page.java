package org.hearsay.experiments.report;

import static java.util.stream.Collectors.joining;

import com.samskivert.mustache.Mustache;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hearsay.experiments.figure.Numbers;
import org.hearsay.experiments.files.Templates;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.Verdict;

/** Fills the HTML templates, which escape every value. */
final class Page {
  private static final int MOST_ROWS = 300;

  /** A figure on each radio and scale. */
  record FigureGroup(
      String id,
      String heading,
      String title,
      String paper,
      String note,
      List<DrawnFigure> versions) {}

  record Grid(String caption, List<String> head, List<List<String>> rows, String note) {}

  record Tally(String verdict, String style, long count) {}

  private Page() {}

  static String report(
      List<Provenance> sources,
      List<DrawnFigure> figures,
      List<JudgedClaim> claims,
      Tables tables,
      Tables grids,
      List<String> warnings,
      List<String> files) {
    Plan first = sources.get(0).plan();
    Map<String, Object> page = new HashMap<>();
    page.put("heading", first.heading());
    page.put("warnings", warnings);
    page.put("claims", claims);
    page.put("hasClaims", !claims.isEmpty());
    page.put("tallies", tallies(claims));
    page.put(
        "confidence",
        sources.stream()
            .map(source -> Numbers.brief(source.plan().confidence() * 100) + "%")
            .distinct()
            .collect(joining(" or ")));
    page.put("fewest", Verdict.FEWEST_RUNS);
    page.put("figures", groups(figures));
    page.put("hasFigures", !figures.isEmpty());
    page.put("results", results(tables, grids));
    page.put("resultsOpen", figures.isEmpty() && claims.isEmpty());
    page.put("settings", settings(sources));
    page.put("sources", sources);
    page.put("files", files);
    return fill("report", page);
  }

  static List<Tally> tallies(List<JudgedClaim> claims) {
    return Stream.of(
            Verdict.HOLDS,
            Verdict.DIFFERS,
            Verdict.TOO_FEW_RUNS,
            Verdict.EQUAL_SEEDS,
            Verdict.UNDEFINED_SEEDS)
        .map(
            verdict ->
                new Tally(
                    verdict.text(),
                    verdict.name(),
                    claims.stream()
                        .flatMap(claim -> claim.outcomes().stream())
                        .filter(outcome -> outcome.verdict() == verdict)
                        .count()))
        .toList();
  }

  static List<FigureGroup> groups(List<DrawnFigure> figures) {
    Map<String, List<DrawnFigure>> byName = new LinkedHashMap<>();
    figures.forEach(
        drawn ->
            byName.computeIfAbsent(drawn.figure().name(), unused -> new ArrayList<>()).add(drawn));
    return byName.values().stream()
        .map(
            versions -> {
              Figure figure = versions.get(0).figure();
              String heading =
                  figure
                      .name()
                      .replaceFirst("^(?=\\d)|(?i)^fig(ure)?[-_]?(?=\\d)", "Figure ")
                      .replaceFirst("(?i)^table[-_]?(?=\\d)", "Table ");
              Set<String> seen = new HashSet<>();
              return new FigureGroup(
                  figure.name(),
                  heading,
                  figure.title(),
                  figure.paper(),
                  figure.note(),
                  versions.stream().filter(version -> seen.add(version.base64())).toList());
            })
        .toList();
  }

  private static List<Grid> results(Tables all, Tables grids) {
    return Stream.of(
            means(all, MOST_ROWS),
            results(
                "Paired differences from the first variant",
                grids,
                grids.laterVariants(),
                MOST_ROWS,
                grids::difference))
        .filter(grid -> !grid.rows().isEmpty())
        .toList();
  }

  static Grid means(Tables tables, int mostRows) {
    return results(
        "Means",
        tables,
        tables.rows(),
        mostRows,
        (row, metric) -> row.statistics().of(Tables.value(row, metric)));
  }

  private static Grid results(
      String caption,
      Tables tables,
      List<Tables.Row> rows,
      int mostRows,
      BiFunction<Tables.Row, String, Estimate> estimate) {
    List<String> metrics = tables.measures().stream().filter(Tables::isMetric).toList();
    List<List<String>> cells = new ArrayList<>();
    List<Estimate> all = new ArrayList<>();
    for (Tables.Row row : rows.subList(0, Math.min(mostRows, rows.size()))) {
      List<String> line = new ArrayList<>(row.cells().values());
      line.add(row.point().runs().analytical() ? "" : Long.toString(tables.stored(row).count()));
      List<Estimate> values = metrics.stream().map(metric -> estimate.apply(row, metric)).toList();
      values.forEach(value -> line.add(Numbers.withInterval(value)));
      all.addAll(values);
      cells.add(line);
    }
    return new Grid(
        caption + (rows.size() > mostRows ? ", the first " + mostRows + " rows" : ""),
        Stream.of(tables.keyColumns(), List.of("runs"), metrics).flatMap(List::stream).toList(),
        cells,
        Numbers.equalRunsNote(all.stream(), Numbers.EQUAL_MARK).orElse(""));
  }

  private static List<Grid> settings(List<Provenance> sources) {
    List<Grid> grids = new ArrayList<>();
    for (Provenance source : sources) {
      source
          .plan()
          .settings()
          .forEach(
              (experiment, keys) ->
                  grids.add(
                      new Grid(
                          (experiment.isEmpty() ? "All points" : experiment)
                              + (sources.size() > 1 ? " (" + source.options() + ")" : ""),
                          List.of("Key", "Values"),
                          keys.entrySet().stream()
                              .map(key -> List.of(key.getKey(), key.getValue()))
                              .toList(),
                          "")));
    }
    return grids;
  }

  static String fill(String template, Object values) {
    return compiler().withLoader(Page::template).compile(template(template)).execute(values);
  }

  /** Escapes what Markdown would take for markup. */
  static String fillMarkdown(String template, Object values) {
    return compiler()
        .withEscaper(Markdown::escape)
        .compile(Templates.read("campaign/" + template + ".md"))
        .execute(values);
  }

  private static Mustache.Compiler compiler() {
    return Mustache.compiler().emptyStringIsFalse(true).zeroIsFalse(true);
  }

  private static Reader template(String name) {
    return new StringReader(Templates.read("campaign/" + name + ".html"));
  }
}
