package org.hearsay.experiments.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hearsay.experiments.report.MarkdownPages;
import org.hearsay.experiments.report.Report;
import org.hearsay.experiments.store.ResultFolder;
import org.hearsay.settings.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Writes a result folder's tables, figures and report again, from its stored runs.")
final class ReportCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR",
      description = "The result folder of a sweep, or a folder that holds several.")
  private Path root;

  @Option(
      names = "--markdown",
      paramLabel = "DIR",
      description =
          "Also writes a Markdown page for each sweep to this folder, with its pictures and an index.")
  private @Nullable Path pages;

  @Override
  public Integer call() {
    boolean several = !holdsResults(root);
    Map<String, Report> reports = new LinkedHashMap<>();
    for (Path folder : several ? ResultFolder.list(root, ".*") : List.of(root)) {
      if (holdsResults(folder)) {
        try (var results = new ResultFolder(folder, new CampaignConsole(false)::say)) {
          reports.put(
              String.valueOf(folder.getFileName()),
              results.locks().exclusively(() -> Report.write(results)));
        }
      }
    }
    if (reports.isEmpty()) {
      throw new BadInput(
          root + " is not a result folder of `hearsay sweep` or `hearsay reproduce`");
    }
    if (pages != null) {
      MarkdownPages.write(pages, reports.values());
    }
    return announce(root, reports, several, out());
  }

  private static boolean holdsResults(Path folder) {
    return Files.isDirectory(folder.resolve("plans"));
  }

  /** Prints the verdicts and where the page is, and returns the exit status. */
  static int announce(
      Path root, Map<String, Report> reports, boolean inSubfolders, PrintWriter out) {
    if (inSubfolders) {
      Report.writeIndex(root, reports);
    }
    for (Report report : reports.values()) {
      out.print(report.verdicts());
      Stream.concat(report.warnings().stream(), report.errors().stream())
          .forEach(new CampaignConsole(false)::say);
    }
    out.println(Report.page(root));
    return reports.values().stream().allMatch(report -> report.errors().isEmpty())
        ? 0
        : Main.BAD_INPUT;
  }
}
