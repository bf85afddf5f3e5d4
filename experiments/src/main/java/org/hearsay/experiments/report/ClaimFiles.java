package org.hearsay.experiments.report;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hearsay.experiments.files.Json;

/** The verdicts for programs, for Markdown pages and for the terminal. */
record ClaimFiles(List<JudgedClaim> claims) {
  private static final int FORMAT = 1;

  String json() {
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("format", FORMAT);
    file.put("claims", claims.stream().map(JudgedClaim::json).toList());
    return Json.write(file);
  }

  String markdown() {
    var table =
        new StringBuilder(
            "| Claim | Paper | Run on | Ours | Holds if | Verdict |\n|---|---|---|---|---|---|\n");
    for (JudgedClaim claim : claims) {
      List<String> head = List.of(Markdown.escape(claim.text()), Markdown.escape(claim.paper()));
      for (JudgedClaim.Outcome outcome : claim.outcomes()) {
        boolean several = outcome.checks().size() > 1;
        Stream<String> cells =
            Stream.of(
                Markdown.escape(outcome.conditions()),
                lines(
                    outcome, check -> (several ? check.label() + ": " : "") + check.oursWithRuns()),
                lines(outcome, JudgedCheck::criterion),
                outcome.verdictInFull());
        table.append(Stream.concat(head.stream(), cells).collect(joining(" | ", "| ", " |\n")));
        head = List.of("", "");
      }
    }
    return table.toString();
  }

  private static String lines(JudgedClaim.Outcome outcome, Function<JudgedCheck, String> line) {
    return outcome.checks().stream()
        .map(line)
        .map(Markdown::escape)
        .distinct()
        .collect(joining("<br>"));
  }

  String text() {
    var text = new StringBuilder();
    for (JudgedClaim claim : claims) {
      for (JudgedClaim.Outcome outcome : claim.outcomes()) {
        if (!outcome.checks().isEmpty()) {
          text.append(
              "%-12s  %s [%s]: %s\n"
                  .formatted(
                      outcome.verdict().text(),
                      claim.name(),
                      outcome.conditions(),
                      outcome.checks().stream().map(JudgedCheck::ours).collect(joining("; "))));
        }
      }
    }
    return text.toString();
  }
}
