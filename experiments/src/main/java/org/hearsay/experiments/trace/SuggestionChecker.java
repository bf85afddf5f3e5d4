package org.hearsay.experiments.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hearsay.settings.BadInput;

/** Reads a refused trace with each suggestion, so that the message lists only those that work. */
final class SuggestionChecker {
  private static final int MOST_ATTEMPTS = 40;
  private static final int MOST_SUGGESTIONS = 6;

  /** An attempt stops this far beyond the line at fault, or a large table would take minutes. */
  private static final long LINES_BEYOND = 100_000;

  /** In m/s. Not even a satellite is as fast. */
  private static final double IMPOSSIBLE_SPEED = 10_000;

  private final TraceFile.Source source;
  private final String name;
  private final AmbiguousTrace ambiguity;
  private final Set<String> tried = new HashSet<>();
  private final List<Suggestion> working = new ArrayList<>();
  private long furthestLine;
  private String furthestFault = "";

  SuggestionChecker(TraceFile.Source source, String name, AmbiguousTrace ambiguity) {
    this.source = source;
    this.name = name;
    this.ambiguity = ambiguity;
    furthestLine = ambiguity.line > 0 ? ambiguity.line : Long.MAX_VALUE;
  }

  BadInput refusal() throws IOException {
    for (Suggestion suggestion : ambiguity.suggestions) {
      attempt(suggestion);
    }
    var message = new StringBuilder(String.valueOf(ambiguity.getMessage()));
    if (working.isEmpty()) {
      return new BadInput(message + furthestFault);
    }
    message.append(". It can be read with these flags alone:");
    for (Suggestion suggestion : working) {
      message.append("\n  %s    for %s".formatted(suggestion.flags(), suggestion.meaning()));
    }
    return new BadInput(
        message
            + "\nIn a scenario they are keys of mobility, as in {%s}"
                .formatted(working.get(0).scenarioKeys()));
  }

  /**
   * If a suggestion runs into another ambiguity, the suggestions for that one are tried on top of
   * it.
   */
  private void attempt(Suggestion suggestion) throws IOException {
    if (working.size() == MOST_SUGGESTIONS
        || tried.size() == MOST_ATTEMPTS
        || !tried.add(suggestion.flags())) {
      return;
    }
    var context = new ParseContext(name, suggestion.options(), ambiguity.line + LINES_BEYOND);
    try {
      if (isPlausible(TraceFile.read(source, context))) {
        working.add(suggestion);
      }
    } catch (AmbiguousTrace next) {
      for (Suggestion further : next.suggestions) {
        boolean sameColumns = further.options().columns().equals(suggestion.options().columns());
        attempt(
            sameColumns
                ? new Suggestion(
                    further.options(), suggestion.meaning() + ", with " + further.meaning())
                : further);
      }
    } catch (BadInput fault) {
      if (context.line() > furthestLine) {
        furthestLine = context.line();
        furthestFault =
            ". Taken for %s, it fails at %s".formatted(suggestion.meaning(), fault.getMessage());
      }
    }
  }

  /** The wrong columns often read without a fault, and give nonsense. */
  private static boolean isPlausible(Trace trace) {
    if (trace.contacts().isPresent()) {
      return trace.contacts().get().getStartsCount() > 0;
    }
    TraceSummary seen = TraceSummary.of(trace);
    int nodes = trace.nodes().size();
    boolean aNodeForEachRow = nodes > 2 && seen.waypoints() == nodes && seen.late() >= nodes - 1;
    return !aNodeForEachRow
        && TraceSummary.shareOfLegs(trace, speed -> speed > IMPOSSIBLE_SPEED) <= 0.5;
  }
}
