package org.hearsay.experiments.sweep;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hearsay.api.Inline;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.Scale;
import org.hearsay.experiments.plan.SeedStatistic;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Names;
import org.hearsay.settings.Written;

/** The keys of a sweep file. Figures and claims are bound when they are planned. */
public record Sweep(
    @Key(value = "1", min = 1) int format,
    @Key Optional<String> title,
    @Key Optional<String> citation,
    @Key List<String> notes,
    @Key List<String> findings,
    @Key List<Plan.Untested> untested,
    @Inline Grid grid,
    @Key(value = "1", max = 2e9) int seed,
    @Key(value = "99%", unit = Unit.FRACTION, min = 0.5, max = 0.9999) double confidence,
    @Key List<Path> agents,
    @Key Map<String, Grid> experiments,
    @Key Map<String, Measure> measures,
    @Key Map<String, String> labels,
    @Key Map<String, Written> style,
    @Key Map<String, Written.Section> figures,
    @Key Map<String, Written.Section> claims) {

  static final int FORMAT = 1;
  static final int MOST_POINTS = 20_000;
  public static final int MOST_RUNS = 100_000;

  /** What a scale can change. */
  public record Extent(
      @Key Map<String, Written> set,
      @Key Map<String, Written> vary,
      @Key Map<String, Written.Section> variants,
      @Key(Replications.INHERIT) Written replications,
      @Key Optional<Written.Section> untilDecided) {
    public Extent {
      untilDecided.ifPresent(UntilDecided::of);
    }

    boolean hasPoints() {
      return !vary.isEmpty() || !variants.isEmpty();
    }

    boolean isEmpty() {
      return !hasPoints()
          && set.isEmpty()
          && Replications.of(replications).isEmpty()
          && untilDecided.isEmpty();
    }
  }

  /** The file's own grid, or an experiment's. */
  public record Grid(
      @Key Optional<Written> scenario, @Inline Extent plain, @Key Extent quick, @Key Extent paper) {
    Extent at(Scale scale) {
      return scale == Scale.QUICK ? quick : paper;
    }

    List<Extent> extents() {
      return List.of(plain, quick, paper);
    }

    /** Whether the scale makes a difference. */
    boolean isScaled() {
      return !quick.isEmpty() || !paper.isEmpty();
    }
  }

  /** How a number is taken from a point's runs. */
  public record Measure(
      @Key Optional<Written> measure,
      @Key Optional<String> curve,
      @Key(value = "-1e18", min = -1e18) double from,
      @Key(value = "1e18", min = -1e18) double to,
      @Key Optional<Written> per,
      @Key Optional<Written.Section> baseline,
      @Key Optional<SeedStatistic.Comparison> compare) {
    public Measure {
      if (measure.isPresent() == curve.isPresent()) {
        throw new SettingException("measure", "give either a measure or a curve");
      }
      if (compare.isPresent() && baseline.isEmpty()) {
        throw new SettingException("compare", "needs a baseline to compare with");
      }
      if (from > to) {
        throw new SettingException("from", "must not exceed to");
      }
      if (curve.isEmpty() && (from > -1e18 || to < 1e18)) {
        throw new SettingException("measure", "from and to apply to a curve only");
      }
    }
  }

  public Sweep {
    if (experiments.isEmpty() && grid.scenario().isEmpty()) {
      throw new SettingException("scenario", "is required");
    }
    if (!experiments.isEmpty() && grid.extents().stream().anyMatch(Extent::hasPoints)) {
      throw new SettingException(
          "experiments", "with these, vary and variants belong in each experiment");
    }
    for (String name : figures.keySet()) {
      if (!name.matches("[A-Za-z0-9][A-Za-z0-9_-]{0,79}") || name.equalsIgnoreCase("claims")) {
        throw new SettingException(
            "figures." + name,
            "a figure's name is up to 80 letters, digits, - and _, and is not 'claims'; the title may be any text");
      }
    }
    claims = withLikesFilledIn(claims);
  }

  /** A claim that is like an earlier one has its keys, but for the note. */
  private static Map<String, Written.Section> withLikesFilledIn(
      Map<String, Written.Section> claims) {
    Map<String, Written.Section> whole = new LinkedHashMap<>();
    claims.forEach(
        (name, own) ->
            whole.put(
                name,
                own.get("like")
                    .map(
                        like ->
                            Names.choose(like, "like", whole)
                                .without(List.of("note"))
                                .overriddenBy(own))
                    .orElse(own)));
    return whole;
  }

  /** Throws BadInput, which names the file, the line and the key. */
  public static Sweep of(Written.Section file) {
    Optional<Written> format = file.get("format");
    if (format.isPresent() && !format.get().asText("format").equals(Integer.toString(FORMAT))) {
      throw new BadInput(
          format.get().origin(), "format", "this Hearsay reads sweep files of format " + FORMAT);
    }
    return Binder.bind(Sweep.class, file, "");
  }

  boolean isScaled() {
    return grid.isScaled()
        || experiments.values().stream().anyMatch(Grid::isScaled)
        || claims.values().stream().anyMatch(claim -> claim.get("only_at").isPresent());
  }

  /** What a key or measure is called in figures. */
  String label(String name) {
    return labels.entrySet().stream()
        .filter(label -> label.getKey().equalsIgnoreCase(name))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(name);
  }
}
