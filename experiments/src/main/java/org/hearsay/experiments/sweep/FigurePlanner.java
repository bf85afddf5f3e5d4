package org.hearsay.experiments.sweep;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.Quantiles;
import org.hearsay.experiments.plan.ReplicationSet;
import org.hearsay.experiments.plan.SeedStatistic;
import org.hearsay.experiments.plan.Units;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Names;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;

/** Plans one figure of a sweep file. */
final class FigurePlanner {
  private static final int MOST_PANELS = 24;
  private static final int MOST_SERIES = 40;

  record Located(GridPoint place, Coordinates at) {}

  private final Sweep sweep;
  private final Planner planner;
  private final Measures measures;
  private final String name;
  private final String path;
  private final Styles styles;

  FigurePlanner(Sweep sweep, Planner planner, Measures measures, Styles styles, String name) {
    this.styles = styles;
    this.sweep = sweep;
    this.planner = planner;
    this.measures = measures;
    this.name = name;
    path = "figures." + name;
  }

  Figure plan(Written.Section written) {
    Written.Section shared =
        written.without(List.of("title", "paper", "note", "panels")).without(LookKeys.NAMES);
    List<Written> listed =
        Assignments.oneOrMany(
            written.get("panels").orElse(Written.Section.empty(written.origin())), "panels");
    if (listed.size() > MOST_PANELS) {
      throw new BadInput(
          written.origin(), path, "has more than the limit of " + MOST_PANELS + " panels");
    }
    List<Figure.Panel> panels = new ArrayList<>();
    for (Written own : listed) {
      PanelKeys keys =
          Binder.bind(PanelKeys.class, shared.overriddenBy(own.asSection(path + ".panels")), path);
      List<ExperimentGrid> grids = grids(keys, own.origin());
      List<Located> points = points(keys, grids);
      // A scale may leave out all that a panel shows.
      if (!points.isEmpty()) {
        panels.add(panel(keys, grids, points, own.origin()));
      }
    }
    if (panels.isEmpty()) {
      throw new BadInput(
          written.originOf("where"), path + ".where", "leaves no point at this scale");
    }
    LookKeys look =
        LookKeys.of(new Written.Section(sweep.style(), written.origin()), written, path);
    int columns = look.columns().orElse(panels.size() % 3 == 0 ? 3 : 2);
    return new Figure(
        name,
        text(written, "title"),
        text(written, "paper"),
        text(written, "note"),
        look.confidence().orElse(sweep.confidence()),
        Math.min(columns, panels.size()),
        look.look(),
        panels);
  }

  private String text(Written.Section figure, String key) {
    return figure.get(key).map(text -> text.asText(path + "." + key)).orElse("");
  }

  private List<Located> points(PanelKeys keys, List<ExperimentGrid> grids) {
    Predicate<Coordinates> wanted = PointFilter.of(keys.where(), path + ".where", grids);
    List<Located> points = new ArrayList<>();
    for (ExperimentGrid grid : grids) {
      Replications rule = planner.replications(Plan.FIGURE + name, grid.replications());
      for (Assignments point : grid.points()) {
        Coordinates at = Coordinates.of(grid, point);
        if (wanted.test(at)) {
          points.add(new Located(measures.place(grid, point, rule), at));
        }
      }
    }
    return points;
  }

  private List<ExperimentGrid> grids(PanelKeys keys, Origin origin) {
    return keys.experiment().isEmpty()
        ? List.of(planner.onlyGrid(origin, path))
        : Assignments.oneOrMany(keys.experiment().get(), Coordinates.EXPERIMENT).stream()
            .map(experiment -> planner.grid(Optional.of(experiment), origin))
            .toList();
  }

  private Figure.Panel panel(
      PanelKeys keys, List<ExperimentGrid> grids, List<Located> points, Origin origin) {
    String x = keys.x().map(written -> xKey(written, points)).orElse("");
    String xUnit =
        x.isEmpty()
            ? keys.xUnit().map(unit -> "s").orElse("")
            : points.stream()
                .map(point -> setting(point, x).unit())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    boolean stacked = keys.kind() == Figure.Kind.STACKED;
    if (stacked) {
      refuseSeveralStacks(points, x, origin);
    }
    Map<Legend.Subject, List<Located>> groups = new LinkedHashMap<>();
    for (Written y : keys.shown()) {
      for (Located point : points) {
        var subject = new Legend.Subject(y.asText(path + ".y"), point.at().across(x));
        groups.computeIfAbsent(subject, unused -> new ArrayList<>()).add(point);
      }
    }
    if (groups.size() > MOST_SERIES) {
      throw new BadInput(
          origin,
          path,
          "has %s series, and the limit is %s; choose some with where"
              .formatted(groups.size(), MOST_SERIES));
    }
    Map<Legend.Subject, String> labels =
        new Legend(sweep, path, groups.keySet(), x).names(keys.legend());
    List<Figure.Series> series = new ArrayList<>();
    Map<String, String> variants = new LinkedHashMap<>();
    labels
        .keySet()
        .forEach(subject -> variants.put(look(keys, subject, labels), subject.at().variant()));
    var published = new Published(keys, path + ".published");
    published.seriesLabels().forEach(label -> variants.putIfAbsent(label, ""));
    Map<String, Integer> numbers = styles.inPanel(variants);
    Optional<SpotChecks> checks =
        keys.spotChecks()
            .map(written -> new SpotChecks(written, path + ".spot_checks", x, grids, measures));
    List<Figure.Series> rings = new ArrayList<>();
    groups.forEach(
        (subject, members) -> {
          int style = requireNonNull(numbers.get(look(keys, subject, labels)));
          Figure.Series own = series(keys, x, subject, members, labels, style);
          series.add(own);
          checks.flatMap(spots -> spots.of(own, members)).ifPresent(rings::add);
        });
    series.addAll(published.series(numbers, series, xUnit));
    series.addAll(rings);

    List<String> shown = keys.shown().stream().map(Written::inline).toList();
    List<String> yUnits = shown.stream().map(Units::ofMeasure).distinct().toList();
    boolean named =
        x.equals(Assignments.VARIANT)
            || x.equals(Coordinates.EXPERIMENT)
            || x.equals(Assignments.SOURCE);
    String xLabel = named && sweep.label(x).equals(x) ? "" : sweep.label(x);
    String yLabel = stacked ? "Share" : shown.stream().map(sweep::label).collect(joining(", "));
    String yUnit = yUnits.size() == 1 ? yUnits.get(0) : "";
    boolean cdf = keys.kind() == Figure.Kind.CDF;
    return new Figure.Panel(
        keys.title().orElse(""),
        keys.kind(),
        cdf
            ? keys.xAxis(yLabel, Units.column("value", yUnit), yUnit)
            : keys.xAxis(xLabel, Units.column(x.isEmpty() ? "x" : x, xUnit), xUnit),
        cdf ? keys.yAxis("Cumulative share", "") : keys.yAxis(yLabel, yUnit),
        series,
        x.equals(Assignments.VARIANT) && series.size() == 1 ? variantStyles(points) : Map.of(),
        published.levels(),
        rings.isEmpty() ? "" : checks.orElseThrow().label());
  }

  private Map<String, Integer> variantStyles(List<Located> points) {
    Map<String, String> variants = new LinkedHashMap<>();
    points.forEach(point -> variants.put(point.at().variant(), point.at().variant()));
    return styles.inPanel(variants);
  }

  private void refuseSeveralStacks(List<Located> points, String x, Origin origin) {
    Map<String, String> first = points.get(0).at().across(x).byName();
    for (Located point : points) {
      Map<String, String> own = point.at().across(x).byName();
      for (String key : own.keySet()) {
        if (!Objects.equals(own.get(key), first.get(key))) {
          throw new BadInput(
              origin,
              path,
              "has room for one stacked bar at each x, but '%s' varies too; choose one value with where, or give each a panel"
                  .formatted(key));
        }
      }
    }
  }

  private String xKey(Written written, List<Located> points) {
    Map<String, String> everywhere = new LinkedHashMap<>();
    points.get(0).at().byName().keySet().forEach(key -> everywhere.put(key, key));
    points.forEach(point -> everywhere.keySet().retainAll(point.at().byName().keySet()));
    return Names.choose(written, path + ".x", everywhere);
  }

  private Plan.Setting setting(Located point, String key) {
    return measures
        .scenario(point.place())
        .value(key)
        .map(Units::setting)
        .orElse(new Plan.Setting(requireNonNull(point.at().byName().get(key)), ""));
  }

  private Figure.Series series(
      PanelKeys keys,
      String x,
      Legend.Subject subject,
      List<Located> members,
      Map<Legend.Subject, String> labels,
      int style) {
    String label = requireNonNull(labels.get(subject));
    String y = subject.measure();
    Figure.Role simulated =
        twin(subject, labels.keySet()).isPresent()
            ? Figure.Role.BESIDE_MODEL
            : Figure.Role.SIMULATION;
    Figure.Role role = subject.at().fromModel() ? Figure.Role.MODEL : simulated;
    if (x.isEmpty()) {
      ReplicationSet runs = measures.runs(members.get(0).place());
      var curve =
          keys.kind() == Figure.Kind.CDF
              ? Quantiles.between(runs, y, 0, 100)
              : new SeedStatistic.CurveMean(runs, y, -Double.MAX_VALUE, Double.MAX_VALUE);
      return new Figure.Series(label, y, role, style, List.of(), curve);
    }
    List<Figure.Datum> data = new ArrayList<>();
    for (Located point : members) {
      String place = setting(point, x).text();
      for (SeedStatistic value : values(keys, y, point.place())) {
        data.add(new Figure.Datum(place, Units.inBase(place, "").orElse(null), value));
      }
    }
    return new Figure.Series(label, y, role, style, data, null);
  }

  private List<? extends SeedStatistic> values(PanelKeys keys, String y, GridPoint place) {
    return keys.kind() == Figure.Kind.BOX
        ? Figure.Kind.BOX_PERCENTS.stream()
            .map(percent -> Quantiles.between(measures.runs(place), y, percent, percent))
            .toList()
        : List.of(measures.named(new Written.Text(y, keys.shown().get(0).origin()), place));
  }

  /** The label whose look a series has. A simulation looks as its model does, except in bars. */
  private static String look(
      PanelKeys keys, Legend.Subject subject, Map<Legend.Subject, String> labels) {
    Optional<Legend.Subject> model =
        twin(subject, labels.keySet())
            .filter(other -> other.at().fromModel() && keys.kind() != Figure.Kind.BAR);
    return requireNonNull(labels.get(model.orElse(subject)));
  }

  /** The model of a simulated series or the other way round, if just the two answer a question. */
  private static Optional<Legend.Subject> twin(Legend.Subject subject, Set<Legend.Subject> all) {
    List<Legend.Subject> alike =
        all.stream()
            .filter(other -> !other.equals(subject) && other.measure().equals(subject.measure()))
            .filter(other -> other.question().equals(subject.question()))
            .toList();
    return alike.stream()
        .filter(other -> alike.size() == 1 && other.at().fromModel() != subject.at().fromModel())
        .findFirst();
  }
}
