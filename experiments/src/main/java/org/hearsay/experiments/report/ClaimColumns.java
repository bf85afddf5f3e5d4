package org.hearsay.experiments.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Claim;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.Verdict;
import org.hearsay.experiments.store.RunStore;

/** A campaign's claims with the radios side by side, each at the largest scale that was run. */
final class ClaimColumns {
  /** Cells are Markdown. */
  record Group(String heading, List<String> head, List<List<String>> rows) {}

  record Count(String radio, long hold, long differ, long undecided) {}

  private record Column(String radio, Map<String, JudgedClaim.Outcome> outcomes) {
    Optional<JudgedClaim.Outcome> of(String claim) {
      return Optional.ofNullable(outcomes.get(claim))
          .filter(outcome -> !outcome.checks().isEmpty());
    }
  }

  private final Map<String, Claim> claims = new LinkedHashMap<>();
  private final List<Column> columns = new ArrayList<>();

  ClaimColumns(List<Plan> plans, RunStore store) {
    // In reverse order 802.11 comes first, and within a radio "paper" sorts before "quick".
    Map<String, Plan> byRadio = new TreeMap<>(Comparator.reverseOrder());
    plans.stream()
        .filter(plan -> plan.claims().stream().anyMatch(claim -> !claim.checks().isEmpty()))
        .sorted(Comparator.comparing(plan -> plan.view().scale()))
        .forEach(plan -> byRadio.putIfAbsent(plan.view().radio(), plan));
    byRadio.forEach(
        (radio, plan) -> {
          Map<String, JudgedClaim.Outcome> outcomes = new HashMap<>();
          for (Claim claim : plan.claims()) {
            claims.putIfAbsent(claim.name(), claim);
            outcomes.put(claim.name(), JudgedClaim.Outcome.of(plan, claim, store));
          }
          columns.add(new Column(radio.isEmpty() ? "as in the file" : radio, outcomes));
        });
  }

  /** Of the claims that are in no group. */
  List<Count> counts() {
    return columns.stream().map(this::count).toList();
  }

  private Count count(Column column) {
    List<Verdict> verdicts =
        claimsOf("").stream()
            .map(
                claim ->
                    column
                        .of(claim.name())
                        .map(JudgedClaim.Outcome::verdict)
                        .orElse(Verdict.TOO_FEW_RUNS))
            .toList();
    int hold = Collections.frequency(verdicts, Verdict.HOLDS);
    int differ = Collections.frequency(verdicts, Verdict.DIFFERS);
    return new Count(column.radio(), hold, differ, verdicts.size() - hold - differ);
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
    List<Column> shown =
        columns.stream()
            .filter(column -> seen.add(own.stream().map(claim -> column.of(claim.name())).toList()))
            .toList();
    List<String> head = new ArrayList<>(List.of("Claim and its checks", "Holds if"));
    shown.forEach(column -> head.add(shown.size() == 1 ? "Ours" : column.radio()));
    return new Group(
        heading.isEmpty() ? "Claims" : heading,
        head,
        own.stream().flatMap(claim -> rows(claim, shown)).toList());
  }

  private Stream<List<String>> rows(Claim claim, List<Column> shown) {
    List<JudgedCheck> checks =
        shown.stream()
            .flatMap(column -> column.of(claim.name()).stream())
            .findFirst()
            .map(JudgedClaim.Outcome::checks)
            .orElse(List.of());
    List<List<String>> rows = new ArrayList<>();
    rows.add(row(statement(claim), "", shown.stream().map(column -> verdict(claim, column))));
    for (int i = 0; i < checks.size(); i++) {
      int place = i;
      JudgedCheck check = checks.get(place);
      rows.add(
          row(
              ClaimFiles.escape(check.label()),
              check.criterion(),
              shown.stream()
                  .map(
                      column ->
                          column
                              .of(claim.name())
                              .filter(outcome -> place < outcome.checks().size())
                              .map(outcome -> value(outcome.checks().get(place), check))
                              .orElse(""))));
    }
    return rows.stream();
  }

  private static List<String> row(String first, String second, Stream<String> others) {
    return Stream.concat(Stream.of(first, second), others).toList();
  }

  private static String statement(Claim claim) {
    return "**"
        + ClaimFiles.escape(claim.text())
        + "**"
        + Stream.of(claim.paper().isEmpty() ? "" : "Paper: " + claim.paper(), claim.note())
            .filter(line -> !line.isEmpty())
            .map(line -> "<br>" + ClaimFiles.escape(line))
            .collect(joining());
  }

  private static String verdict(Claim claim, Column column) {
    return column
            .of(claim.name())
            .map(outcome -> "**" + outcome.verdictInFull() + "**")
            .orElse("not run")
        + column
            .of(claim.like())
            .map(original -> "<br>original claim: " + original.verdict().text())
            .orElse("");
  }

  /**
   * Says so where the check is not the one that the row names, as when an extreme lies elsewhere.
   */
  private static String value(JudgedCheck check, JudgedCheck ofRow) {
    boolean same = check.label().equals(ofRow.label()) && check.accepted().equals(ofRow.accepted());
    return check.oursWithRuns()
        + (check.verdict() == Verdict.DIFFERS ? " ✗" : check.verdict() == Verdict.HOLDS ? "" : " ?")
        + (same ? "" : "<br>" + ClaimFiles.escape(check.label()) + ": " + check.criterion());
  }
}
