package org.hearsay.experiments.report;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Claim;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.Statistics;
import org.hearsay.experiments.plan.Verdict;

/** A claim, with its outcome on each radio and scale that was run. */
record JudgedClaim(
    String name,
    String text,
    String paper,
    String note,
    String group,
    boolean fit,
    List<Outcome> outcomes) {
  /** The radio is that of the runs themselves, which may fix their own. */
  record Outcome(
      String radio,
      String scale,
      List<String> overrides,
      double confidence,
      List<JudgedCheck> checks) {
    static Outcome of(Plan plan, Claim claim, Statistics statistics) {
      return new Outcome(
          Provenance.named(Provenance.sources(claim.values())),
          plan.view().scale(),
          plan.view().overrides(),
          plan.confidence(),
          claim.checks().stream().map(check -> JudgedCheck.of(check, statistics)).toList());
    }

    Verdict verdict() {
      return checks.stream()
          .map(JudgedCheck::verdict)
          .max(Comparator.naturalOrder())
          .orElse(Verdict.TOO_FEW_RUNS);
    }

    /** Where the data decide nothing, which way they point. */
    String leaning() {
      if (!verdict().needsMoreSeeds()
          || checks.isEmpty()
          || checks.stream().anyMatch(check -> !check.estimate().defined())) {
        return "";
      }
      return checks.stream().allMatch(JudgedCheck::meanAccepted) ? "mean inside" : "mean outside";
    }

    String verdictInFull() {
      return verdict().text() + (leaning().isEmpty() ? "" : " (" + leaning() + ")");
    }

    /** As in "wifi, quick scale, duration=10min". */
    String conditions() {
      return checks.isEmpty()
          ? "not run"
          : Stream.concat(
                  Stream.of(radio, scale.isEmpty() ? "" : scale + " scale"), overrides.stream())
              .filter(part -> !part.isEmpty())
              .collect(joining(", "));
    }

    /**
     * A line of the report. A check's own verdict is a remark where it is not the claim's only one.
     */
    record Row(
        String label,
        String ours,
        boolean inWords,
        String against,
        String runs,
        String criterion,
        String remark) {}

    List<Row> rows() {
      if (checks.isEmpty()) {
        return List.of(new Row("", "", false, "", "0", "", ""));
      }
      return checks.stream()
          .map(
              check ->
                  new Row(
                      check.label(),
                      check.ours(),
                      check.estimate().allEqual(),
                      check.against(),
                      check.estimate().exact() ? "" : check.runs(),
                      check.criterion(),
                      checks.size() > 1 && verdict() != Verdict.HOLDS
                          ? check.verdict().text()
                          : ""))
          .toList();
    }

    int span() {
      return Math.max(1, checks.size());
    }

    Map<String, Object> json() {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("radio", radio);
      json.put("scale", scale);
      json.put("overrides", overrides);
      json.put("confidence", confidence);
      json.put("verdict", verdict());
      json.put("checks", checks.stream().map(JudgedCheck::json).toList());
      return json;
    }
  }

  static List<JudgedClaim> of(List<JudgedPlan> plans) {
    Map<String, Claim> claims = new LinkedHashMap<>();
    plans.forEach(
        judged -> judged.plan().claims().forEach(claim -> claims.putIfAbsent(claim.name(), claim)));
    return claims.values().stream().map(claim -> of(claim, plans)).toList();
  }

  private static JudgedClaim of(Claim claim, List<JudgedPlan> plans) {
    List<Outcome> known =
        plans.stream().flatMap(plan -> plan.outcome(claim.name()).stream()).distinct().toList();
    var notRun = new Outcome("", "", List.of(), plans.get(0).plan().confidence(), List.of());
    return new JudgedClaim(
        claim.name(),
        claim.text(),
        claim.paper(),
        claim.note(),
        claim.group(),
        claim.fit(),
        known.isEmpty() ? List.of(notRun) : known);
  }

  Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", name);
    json.put("text", text);
    json.put("paper", paper);
    json.put("note", note);
    if (!group.isEmpty()) {
      json.put("group", group);
    }
    if (fit) {
      json.put("fit", true);
    }
    json.put("outcomes", outcomes.stream().map(Outcome::json).toList());
    return json;
  }
}
