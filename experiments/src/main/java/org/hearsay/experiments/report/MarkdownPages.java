package org.hearsay.experiments.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hearsay.experiments.execution.Shell;
import org.hearsay.experiments.figure.Numbers;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.scenario.ScenarioFiles;
import org.hearsay.experiments.store.StoredRun;

/** Writes reports as Markdown for a repository: a page for each, its pictures, and an index. */
public final class MarkdownPages {
  private record Picture(String link, String data, String caption) {}

  private record Shown(Page.FigureGroup figure, List<Picture> pictures) {}

  private MarkdownPages() {}

  public static void write(Path folder, Collection<Report> reports) {
    List<Map<String, Object>> pages =
        reports.stream().map(report -> write(folder, report)).toList();
    PendingFile.write(
        folder.resolve("README.md"), Page.fillMarkdown("index", Map.of("pages", pages)));
  }

  private static Map<String, Object> write(Path folder, Report report) {
    Plan.Heading heading = report.plans().get(0).heading();
    String name = heading.name().replaceAll("[^\\w.-]|(?i)(?<=^readme)$", "_");
    List<Shown> figures =
        Page.groups(report.figures()).stream()
            .map(
                figure ->
                    new Shown(
                        figure,
                        figure.versions().stream()
                            .map(version -> write(folder, name, version))
                            .toList()))
            .toList();
    var claims = new ClaimColumns(report.judged());
    List<StoredRun> runs = report.runs();
    Map<String, Object> page = new HashMap<>();
    page.put("heading", heading);
    page.put("link", name + ".md");
    page.put("confidence", Numbers.brief(report.plans().get(0).confidence() * 100));
    page.put("counts", claims.counts());
    page.put("totals", claims.totals());
    page.put("groups", claims.groups());
    page.put("commands", report.plans().stream().flatMap(MarkdownPages::commands).toList());
    page.put("runs", runs.size());
    page.put(
        "hours",
        String.format(
            Locale.ROOT, "%.2f", runs.stream().mapToDouble(StoredRun::wallSeconds).sum() / 3600));
    page.put("software", Provenance.software(runs));
    page.put("warnings", report.notices());
    page.put("figures", figures);
    PendingFile.write(folder.resolve(name + ".md"), Page.fillMarkdown("report", page));
    return page;
  }

  private static Picture write(Path folder, String page, DrawnFigure figure) {
    String base = page + "/" + figure.baseName();
    Map.Entry<String, byte[]> picture = figure.smallerPicture();
    PendingFile.write(folder.resolve(base + picture.getKey()), picture.getValue());
    PendingFile.write(folder.resolve(base + ".csv"), figure.smallCsv());
    return new Picture(base + picture.getKey(), base + ".csv", figure.caption());
  }

  /** What was asked for to arrive at this plan. */
  private static Stream<String> commands(Plan plan) {
    return plan.requests().entrySet().stream()
        .map(request -> command(plan, request.getKey(), request.getValue()));
  }

  private static String command(Plan plan, String part, int replications) {
    String name = plan.heading().name();
    boolean shipped = ScenarioFiles.shippedNames("papers").contains(name);
    List<String> words =
        new ArrayList<>(
            shipped
                ? List.of("hearsay", "reproduce", name)
                : List.of("hearsay", "sweep", name + ".yaml"));
    if (!part.isEmpty()) {
      words.addAll(shipped ? List.of(part) : List.of("--only", part));
    }
    words.addAll(plan.view().options());
    if (replications > 0) {
      words.addAll(List.of("--replications", Integer.toString(replications)));
    }
    return Shell.line(words);
  }
}
