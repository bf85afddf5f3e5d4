package org.hearsay.experiments.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearsay.experiments.figure.Numbers;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.files.Text;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.PlanFiles;
import org.hearsay.experiments.plan.SeedStatistic;
import org.hearsay.experiments.store.ResultFolder;
import org.hearsay.experiments.store.RunStore;
import org.hearsay.experiments.store.StoredRun;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Names;

/** All that is made from one campaign's stored runs. */
public final class Report {
  private static final String PAGE = "report.html";

  /**
   * Lists what was written, so that the next report removes what it no longer has, and nothing
   * else.
   */
  private static final String LIST = ".written";

  private static final Pattern OWN_FILE =
      Pattern.compile("(figures/)?[\\w-]+\\.(csv|json|md|tex|svg|pdf|png)");

  private final List<Plan> plans;
  private final RunStore store;
  private final List<Provenance> sources;
  private final List<JudgedPlan> judged;
  private final List<JudgedClaim> claims;
  private final List<DrawnFigure> figures = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();

  private Report(List<Plan> plans, RunStore store) {
    this.plans = plans;
    this.store = store;
    sources = plans.stream().map(plan -> Provenance.of(plan, store)).toList();
    judged = plans.stream().map(plan -> JudgedPlan.of(plan, store)).toList();
    claims = JudgedClaim.of(judged);
    plans.stream()
        .sorted(Comparator.comparingInt(plan -> -plan.figures().size()))
        .forEach(plan -> plan.figures().forEach(figure -> draw(plan, figure)));
    int missing = sources.stream().mapToInt(Provenance::missing).sum();
    if (missing > 0) {
      warnings.add(
          "Incomplete: the campaign lacks " + missing + " of its runs. Run it again to go on.");
    }
    if (plans.stream().map(Plan::code).distinct().count() > 1) {
      warnings.add(
          "The radios or scales in this folder were run with different code; see the provenance.");
    }
    if (Tables.mixesOverrides(plans)) {
      warnings.add(
          "The radios or scales in this folder were run with different --set; see the tables' column 'set'.");
    }
    if (plans.stream().anyMatch(Report::mixesWindows)) {
      warnings.add(
          "A measure with 'per' divides counts of the whole run and counts after the warm-up. Run the campaign again to correct it.");
    }
    warnings.addAll(RunWarnings.of(plans, store));
    findUnknownNames();
  }

  private void draw(Plan plan, Figure figure) {
    var stacks = new StackCheck(figure, store);
    stacks.error().ifPresent(errors::add);
    stacks.warning().ifPresent(warnings::add);
    if (stacks.error().isEmpty()) {
      DrawnFigure.of(plan, figure, store).ifPresent(figures::add);
    }
  }

  /** Only a plan that an earlier Hearsay has stored can. */
  private static boolean mixesWindows(Plan plan) {
    return plan.settings().values().stream().anyMatch(keys -> !"0s".equals(keys.get("warmup")))
        && plan.values().anyMatch(SeedStatistic::mixesWindows);
  }

  /**
   * Writes the outputs of the campaign that was run last into the folder. If there are several
   * campaigns, each also gets its own subfolder. The caller holds the folder's lock.
   */
  public static Report write(ResultFolder folder) {
    Map<String, Report> reports = new LinkedHashMap<>();
    for (String campaign : new PlanFiles(folder).campaigns()) {
      List<Plan> plans = new PlanFiles(folder).plans(campaign);
      if (!plans.isEmpty()) {
        reports.put(campaign, new Report(plans, folder.runs()));
      }
    }
    Report latest =
        reports.values().stream()
            .reduce((earlier, later) -> later)
            .orElseThrow(
                () ->
                    new BadInput(
                        folder.root() + " holds no readable plan; run its campaign again"));
    reports.forEach(
        (name, report) -> {
          Map<String, byte[]> files = report.files();
          if (reports.size() > 1) {
            replace(folder.root().resolve("campaigns").resolve(name), files);
          }
          if (report.equals(latest)) {
            replace(folder.root(), files);
          }
        });
    return latest;
  }

  /** Writes a page that leads to the reports in these subfolders. */
  public static void writeIndex(Path folder, Map<String, Report> reports) {
    List<Map<String, Object>> entries = new ArrayList<>();
    reports.forEach(
        (name, report) ->
            entries.add(
                Map.of(
                    "link",
                    URLEncoder.encode(name, UTF_8).replace("+", "%20") + "/" + PAGE,
                    "heading",
                    report.plans.get(0).heading(),
                    "tallies",
                    Page.tallies(report.claims))));
    PendingFile.write(page(folder), Page.fill("index", Map.of("reports", entries)));
  }

  public static Path page(Path folder) {
    return folder.resolve(PAGE);
  }

  /** A line for each verdict. */
  public String verdicts() {
    return new ClaimFiles(claims).text();
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Faults of the sweep file that only runs could show. */
  public List<String> errors() {
    return errors;
  }

  List<String> notices() {
    return Stream.concat(errors.stream(), warnings.stream()).toList();
  }

  List<Plan> plans() {
    return plans;
  }

  List<JudgedPlan> judged() {
    return judged;
  }

  /** Each once, however many plans share it. */
  List<StoredRun> runs() {
    return plans.stream()
        .flatMap(plan -> plan.simulations().stream())
        .distinct()
        .flatMap(run -> store.find(run).stream())
        .toList();
  }

  List<DrawnFigure> figures() {
    return figures;
  }

  /** Only runs show whether a name that the code knows is really reported. */
  private void findUnknownNames() {
    Map<String, Set<String>> offered = new TreeMap<>();
    plans.stream()
        .flatMap(Plan::readings)
        .distinct()
        .forEach(
            reading ->
                reading.runs().results().stream()
                    .flatMap(run -> store.find(run).stream())
                    .forEach(
                        run ->
                            offered
                                .computeIfAbsent(reading.name(), unused -> new TreeSet<>())
                                .addAll(reading.namesIn(run))));
    offered.forEach(
        (name, known) -> {
          if (StoredRun.isCount(name) && !known.contains(name)) {
            warnings.add(
                "No run counted '%s', so it is 0 throughout; %s"
                    .formatted(name, Names.suggest(name, known)));
          } else if (!known.contains(name)) {
            errors.add(
                "no run has the measure or curve '%s'; %s"
                    .formatted(name, Names.suggest(name, known)));
          }
        });
  }

  private Map<String, byte[]> files() {
    var tables = new Tables(plans, store);
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("runs.csv", tables.runs().csv());
    texts.put("summary.csv", tables.summary().csv());
    var grids = new Tables(plans.stream().map(Plan::gridsAlone).toList(), store);
    Table differences = grids.differences();
    if (!differences.isEmpty()) {
      texts.put("differences.csv", differences.csv());
    }
    Page.Grid means = Page.means(grids.rows().isEmpty() ? tables : grids, Integer.MAX_VALUE);
    texts.put(
        "summary.tex",
        Latex.table(
            "Means with %s percent intervals. %s"
                .formatted(Numbers.brief(plans.get(0).confidence() * 100), means.note())
                .strip(),
            means.head(),
            means.rows()));
    texts.put("timing.csv", tables.timing().csv());
    if (!claims.isEmpty()) {
      texts.put("claims.json", new ClaimFiles(claims).json());
      texts.put("claims.md", new ClaimFiles(claims).markdown());
    }
    texts.put(
        PAGE,
        Page.report(
            sources, figures, claims, tables, grids, notices(), List.copyOf(texts.keySet())));
    Map<String, byte[]> files = new TreeMap<>();
    texts.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    figures.forEach(figure -> files.putAll(figure.files()));
    return files;
  }

  private static void replace(Path folder, Map<String, byte[]> files) {
    Path list = folder.resolve(LIST);
    try {
      for (String name :
          Files.exists(list)
              ? Files.readAllLines(list, StandardCharsets.ISO_8859_1)
              : List.<String>of()) {
        if (!files.containsKey(name) && OWN_FILE.matcher(name).matches()) {
          ResultFolder.delete(folder.resolve(name));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + list + ": " + Text.reason(e), e);
    }
    PendingFile.write(list, String.join("\n", files.keySet()) + "\n");
    files.forEach((name, content) -> PendingFile.write(folder.resolve(name), content));
  }
}
