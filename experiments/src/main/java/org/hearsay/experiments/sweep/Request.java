package org.hearsay.experiments.sweep;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.Scale;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Names;

/**
 * What the command line asks of a sweep file.
 *
 * @param name the campaign's, after its file
 * @param radio empty leaves it to the file
 * @param replications 0 leaves it to the file
 * @param only a figure, {@code claims}, or empty for all
 */
public record Request(
    String name,
    Sweep sweep,
    Scale scale,
    String radio,
    int replications,
    List<String> overrides,
    String only) {

  public Plan.View view() {
    return new Plan.View(radio, sweep.isScaled() ? Names.choice(scale) : "", overrides);
  }

  /** The parts of the file to run, as in {@link Plan#asked}. */
  public Map<String, Integer> parts() {
    Map<String, Integer> parts = new TreeMap<>();
    boolean claimsAlone = only.equalsIgnoreCase("claims");
    if (claimsAlone && sweep.claims().isEmpty()) {
      throw new BadInput(name + " has no claims");
    }
    if (only.isEmpty()) {
      parts.put(Plan.GRID, replications);
      sweep.figures().keySet().forEach(figure -> parts.put(Plan.FIGURE + figure, replications));
    } else if (!claimsAlone) {
      parts.put(Plan.FIGURE + figure(), replications);
    }
    sweep
        .claims()
        .forEach(
            (claim, keys) -> {
              if (claimsAlone || (only.isEmpty() && ClaimPlanner.runsAt(scale, claim, keys))) {
                parts.put(Plan.CLAIM + claim, replications);
              }
            });
    return parts;
  }

  private String figure() {
    Set<String> known = sweep.figures().keySet();
    return known.contains(only)
        ? only
        : known.stream()
            .filter(figure -> bare(figure).equals(bare(only)))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        "%s has no figure '%s'; %s"
                            .formatted(
                                name,
                                only,
                                Names.suggest(
                                    only,
                                    Stream.concat(known.stream(), Stream.of("claims")).toList()))));
  }

  /** {@code Fig. 3}, {@code figure-3} and {@code 3} are the same. */
  private static String bare(String figure) {
    return figure
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9]", "")
        .replaceFirst("^fig(ure)?", "");
  }
}
