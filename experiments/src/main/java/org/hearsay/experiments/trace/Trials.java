package org.hearsay.experiments.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hearsay.settings.BadInput;

/** Tries the offers of a doubt on the file, so that a message makes only those that work. */
final class Trials {
  private static final int MOST_TRIALS = 40;
  private static final int MOST_OFFERS = 6;

  /** A trial reads a table only so far beyond the doubt, or a large file would take minutes. */
  private static final long LINES_BEYOND = 100_000;

  /** In m/s. Not even a satellite is as fast. */
  private static final double IMPOSSIBLE_SPEED = 10_000;

  private final TraceFile.Source source;
  private final String name;
  private final Doubt doubt;
  private final Set<String> tried = new HashSet<>();
  private final List<Offer> working = new ArrayList<>();
  private long furthestLine;
  private String furthestFault = "";

  Trials(TraceFile.Source source, String name, Doubt doubt) {
    this.source = source;
    this.name = name;
    this.doubt = doubt;
    furthestLine = doubt.line > 0 ? doubt.line : Long.MAX_VALUE;
  }

  BadInput refusal() throws IOException {
    for (Offer offer : doubt.offers) {
      attempt(offer);
    }
    var message = new StringBuilder(String.valueOf(doubt.getMessage()));
    if (working.isEmpty()) {
      return new BadInput(message + furthestFault);
    }
    message.append(". It can be read with these flags alone:");
    for (Offer offer : working) {
      message.append("\n  %s    for %s".formatted(offer.flags(), offer.meaning()));
    }
    return new BadInput(
        message
            + "\nIn a scenario they are keys of mobility, as in {%s}"
                .formatted(working.get(0).scenarioKeys()));
  }

  /** An offer that leads to another doubt is completed by that doubt's offers. */
  private void attempt(Offer offer) throws IOException {
    if (working.size() == MOST_OFFERS || tried.size() == MOST_TRIALS || !tried.add(offer.flags())) {
      return;
    }
    var reading = new Reading(name, offer.options(), doubt.line + LINES_BEYOND);
    try {
      if (isPlausible(TraceFile.read(source, reading))) {
        working.add(offer);
      }
    } catch (Doubt next) {
      for (Offer further : next.offers) {
        boolean sameColumns = further.options().columns().equals(offer.options().columns());
        attempt(
            sameColumns
                ? new Offer(further.options(), offer.meaning() + ", with " + further.meaning())
                : further);
      }
    } catch (BadInput fault) {
      if (reading.line() > furthestLine) {
        furthestLine = reading.line();
        furthestFault =
            ". Taken for %s, it fails at %s".formatted(offer.meaning(), fault.getMessage());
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
