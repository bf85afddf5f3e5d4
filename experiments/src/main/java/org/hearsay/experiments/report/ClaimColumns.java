package org.hearsay.experiments.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Claim;
import org.hearsay.experiments.plan.Source;
import org.hearsay.experiments.plan.Verdict;

/** A campaign's claims with the radios side by side, each at the largest scale that was run. */
final class ClaimColumns {
  /** Cells are Markdown. */
  record Group(String heading, List<String> head, List<List<String>> rows) {}

  /** What a claim rests on. */
  private enum Evidence {
    SIMULATION("Simulation"),
    MODEL("Analytical model"),
    FIT("Fit");

    private final String text;

    Evidence(String text) {
      this.text = text;
    }
  }

  /** The verdicts on one kind of evidence. The model needs no radio. */
  record Count(String evidence, String radio, int hold, int differ, int undecided) {
    boolean isEmpty() {
      return hold + differ + undecided == 0;
    }

    String text() {
      return isEmpty() ? "none" : hold + " / " + differ + " / " + undecided;
    }
  }

  private final Map<String, Claim> claims = new LinkedHashMap<>();
  private final List<JudgedPlan> columns;

  ClaimColumns(List<JudgedPlan> plans) {
    // In reverse order 802.11 comes first, and within a radio "paper" sorts before "quick".
    Map<String, JudgedPlan> byRadio = new TreeMap<>(Comparator.reverseOrder());
    plans.stream()
        .filter(judged -> !judged.outcomes().isEmpty())
        .sorted(Comparator.comparing(judged -> judged.plan().view().scale()))
        .forEach(judged -> byRadio.putIfAbsent(judged.plan().view().radio(), judged));
    columns = List.copyOf(byRadio.values());
    columns.forEach(
        column -> column.plan().claims().forEach(claim -> claims.putIfAbsent(claim.name(), claim)));
  }

  private static String radio(JudgedPlan column) {
    String radio = column.plan().view().radio();
    return radio.isEmpty() ? "as in the file" : radio;
  }

  /** Of the claims that are in no group, on each radio. */
  List<Count> counts() {
    return Stream.of(Evidence.values())
        .flatMap(evidence -> columns.stream().map(column -> count(evidence, column)))
        .filter(count -> !count.isEmpty())
        .distinct()
        .toList();
  }

  /** The cells of an index: the first radio, and its verdicts on each kind of evidence. */
  List<String> totals() {
    return columns.isEmpty()
        ? Collections.nCopies(1 + Evidence.values().length, "")
        : Stream.concat(
                Stream.of(radio(columns.get(0))),
                Stream.of(Evidence.values())
                    .map(evidence -> count(evidence, columns.get(0)).text()))
            .toList();
  }

  private static Evidence evidenceOf(Claim claim) {
    if (claim.fit()) {
      return Evidence.FIT;
    }
    return Provenance.sources(claim.values()).toList().equals(List.of(Source.MODEL))
        ? Evidence.MODEL
        : Evidence.SIMULATION;
  }

  private Count count(Evidence evidence, JudgedPlan column) {
    List<Verdict> verdicts =
        claimsOf("").stream()
            .filter(claim -> evidenceOf(claim) == evidence)
            .map(
                claim ->
                    column
                        .outcome(claim.name())
                        .map(JudgedClaim.Outcome::verdict)
                        .orElse(Verdict.TOO_FEW_RUNS))
            .toList();
    int hold = Collections.frequency(verdicts, Verdict.HOLDS);
    int differ = Collections.frequency(verdicts, Verdict.DIFFERS);
    String radio = evidence == Evidence.MODEL ? "none" : radio(column);
    return new Count(evidence.text, radio, hold, differ, verdicts.size() - hold - differ);
  }

  private List<Claim> claimsOf(String group) {
    return claims.values().stream().filter(claim -> claim.group().equals(group)).toList();
  }

  List<Group> groups() {
    return claims.values().stream().map(Claim::group).distinct().map(this::group).toList();
  }

  private Group group(String heading) {
    List<Claim> own = claimsOf(heading);
    // Claims that fix their own radio come out alike in every column.
    Set<List<Optional<JudgedClaim.Outcome>>> seen = new HashSet<>();
    List<JudgedPlan> shown =
        columns.stream()
            .filter(
                column ->
                    seen.add(own.stream().map(claim -> column.outcome(claim.name())).toList()))
            .toList();
    List<String> head = new ArrayList<>(List.of("Claim and its checks", "Holds if"));
    shown.forEach(column -> head.add(shown.size() == 1 ? "Ours" : radio(column)));
    return new Group(
        heading.isEmpty() ? "Claims" : heading,
        head,
        own.stream().flatMap(claim -> rows(claim, shown)).toList());
  }

  private Stream<List<String>> rows(Claim claim, List<JudgedPlan> shown) {
    List<List<JudgedCheck>> byColumn =
        shown.stream()
            .map(
                column ->
                    column.outcome(claim.name()).map(JudgedClaim.Outcome::checks).orElse(List.of()))
            .toList();
    List<JudgedCheck> named =
        byColumn.stream().filter(checks -> !checks.isEmpty()).findFirst().orElse(List.of());
    return Stream.concat(
        Stream.of(row(statement(claim), "", shown.stream().map(column -> verdict(claim, column)))),
        IntStream.range(0, named.size()).mapToObj(place -> row(named.get(place), place, byColumn)));
  }

  private static List<String> row(JudgedCheck named, int place, List<List<JudgedCheck>> byColumn) {
    return row(
        Markdown.escape(named.label()),
        named.criterion(),
        byColumn.stream()
            .map(checks -> place < checks.size() ? value(checks.get(place), named) : ""));
  }

  private static List<String> row(String first, String second, Stream<String> others) {
    return Stream.concat(Stream.of(first, second), others).toList();
  }

  private static String statement(Claim claim) {
    return "**"
        + Markdown.escape(claim.text())
        + (claim.fit() ? "** (a fit)" : "**")
        + Stream.of(claim.paper().isEmpty() ? "" : "Paper: " + claim.paper(), claim.note())
            .filter(line -> !line.isEmpty())
            .map(line -> "<br>" + Markdown.escape(line))
            .collect(joining());
  }

  private static String verdict(Claim claim, JudgedPlan column) {
    return column
            .outcome(claim.name())
            .map(outcome -> "**" + outcome.verdictInFull() + "**")
            .orElse("not run")
        + column
            .outcome(claim.like())
            .map(original -> "<br>original claim: " + original.verdict().text())
            .orElse("");
  }

  /**
   * Says so where the check is not the one that the row names, as when an extreme lies elsewhere.
   */
  private static String value(JudgedCheck check, JudgedCheck ofRow) {
    boolean same = check.label().equals(ofRow.label()) && check.accepted().equals(ofRow.accepted());
    // No line breaks within "(n = 4)".
    return check.oursWithRuns().replace(" = ", "\u00a0=\u00a0")
        + (check.verdict() == Verdict.DIFFERS ? " ✗" : check.verdict() == Verdict.HOLDS ? "" : " ?")
        + (same ? "" : "<br>" + Markdown.escape(check.label()) + ": " + check.criterion());
  }
}
