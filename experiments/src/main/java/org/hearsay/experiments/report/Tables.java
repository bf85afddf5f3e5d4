package org.hearsay.experiments.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.hearsay.experiments.figure.Numbers;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.ReplicationSet;
import org.hearsay.experiments.plan.SeedStatistic;
import org.hearsay.experiments.plan.Statistics;
import org.hearsay.experiments.plan.Units;
import org.hearsay.experiments.store.RunStore;
import org.hearsay.experiments.store.StoredRun;

/** A campaign's tables. Only that of the timings differs between two equal campaigns. */
final class Tables {
  private static final List<String> OWN_COLUMNS =
      List.of("scale", "radio", "source", "experiment", "variant", "seed", "digest");

  /** A point, with the cells that tell it from the others. */
  record Row(
      Plan.Point point, Map<String, String> cells, Statistics statistics, double confidence) {
    /** What all variants at one point have in common. */
    Map<String, String> place() {
      Map<String, String> place = new HashMap<>(cells);
      place.remove("variant");
      return place;
    }
  }

  private final RunStore store;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Map<String, String>, Row> firstVariants = new HashMap<>();
  private final List<String> keyColumns;
  private final List<String> measures;

  Tables(List<Plan> plans, RunStore store) {
    this.store = store;
    Map<String, String> units = new LinkedHashMap<>();
    plans.stream()
        .flatMap(plan -> plan.points().stream())
        .forEach(
            point ->
                point
                    .keys()
                    .forEach(
                        (key, setting) ->
                            units.merge(key, setting.unit(), (a, b) -> a.isEmpty() ? b : a)));
    boolean radios = plans.stream().anyMatch(plan -> !plan.view().radio().isEmpty());
    boolean models =
        plans.stream()
            .flatMap(plan -> plan.points().stream())
            .anyMatch(point -> point.runs().analytical());
    boolean overrides = mixesOverrides(plans);
    Set<List<Object>> seen = new HashSet<>();
    for (Plan plan : plans) {
      var statistics = new Statistics(store, plan.confidence());
      for (Plan.Point point : plan.points()) {
        boolean model = point.runs().analytical();
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("scale", plan.view().scale());
        cells.put("set", overrides ? String.join(" ", plan.view().overrides()) : "");
        cells.put("radio", radios && !model ? point.runs().source().text() : "");
        cells.put("source", models ? point.runs().source().method() : "");
        cells.put("experiment", point.experiment());
        cells.put("variant", point.variant());
        units.forEach(
            (key, unit) ->
                cells.put(
                    Units.column(key, unit),
                    point.keys().getOrDefault(key, new Plan.Setting("", "")).text()));
        // A point that fixes its radio is in the plans of both.
        if (seen.add(List.of(Map.copyOf(cells), point.runs()))) {
          rows.add(new Row(point, cells, statistics, plan.confidence()));
        }
      }
    }
    keyColumns =
        rows.stream()
            .limit(1)
            .flatMap(row -> row.cells().keySet().stream())
            .filter(
                column ->
                    rows.stream().anyMatch(row -> !row.cells().getOrDefault(column, "").isEmpty()))
            .toList();
    rows.forEach(row -> row.cells().keySet().retainAll(keyColumns));
    rows.stream()
        .filter(row -> !row.point().variant().isEmpty())
        .forEach(row -> firstVariants.putIfAbsent(row.place(), row));
    List<String> all =
        rows.stream()
            .flatMap(
                row ->
                    Stream.concat(
                        stored(row).flatMap(run -> run.contents().values().keySet().stream()),
                        row.point().derived().keySet().stream()))
            .distinct()
            .sorted(Comparator.comparing(name -> isMetric(name) ? "" : name))
            .toList();
    // The counts of an only network would repeat those of all.
    boolean several = all.stream().anyMatch(name -> name.matches("networks\\.(?!radio\\.).*"));
    measures = all.stream().filter(name -> several || !name.startsWith("networks.")).toList();
  }

  static boolean mixesOverrides(List<Plan> plans) {
    return plans.stream().map(plan -> plan.view().overrides()).distinct().count() > 1;
  }

  static boolean isMetric(String measure) {
    return !measure.matches("(counters|networks?)\\..*");
  }

  List<Row> rows() {
    return rows;
  }

  List<String> keyColumns() {
    return keyColumns;
  }

  List<String> measures() {
    return measures;
  }

  Stream<StoredRun> stored(Row row) {
    return row.point().runs().results().stream().flatMap(id -> store.find(id).stream());
  }

  static SeedStatistic value(Row row, String measure) {
    return row.point()
        .derived()
        .getOrDefault(measure, new SeedStatistic.Metric(row.point().runs(), measure));
  }

  private String column(String measure) {
    return OWN_COLUMNS.contains(measure) || keyColumns.contains(measure)
        ? "metrics." + measure
        : measure;
  }

  private interface RunCells {
    void add(Row row, int replication, StoredRun run, Map<String, String> cells);
  }

  private Table byRun(RunCells more) {
    var table = new Table(Stream.concat(keyColumns.stream(), Stream.of("seed")).toList());
    for (Row row : rows) {
      ReplicationSet runs = row.point().runs();
      for (int i = 0; i < runs.count() && !runs.analytical(); i++) {
        Optional<StoredRun> run = store.find(runs.result(i));
        if (run.isPresent()) {
          Map<String, String> cells = new LinkedHashMap<>(row.cells());
          cells.put("seed", Integer.toString(runs.firstSeed() + i));
          more.add(row, i, run.get(), cells);
          table.add(cells);
        }
      }
    }
    return table;
  }

  Table runs() {
    return byRun(
        (row, replication, run, cells) -> {
          measures.forEach(
              measure ->
                  cells.put(
                      column(measure), Numbers.exact(value(row, measure).in(store, replication))));
          cells.put("digest", run.digest());
        });
  }

  Table timing() {
    return byRun(
        (row, replication, run, cells) -> {
          cells.put("wall_s", Numbers.exact(run.wallSeconds()));
          cells.put("file", "runs/" + row.point().runs().result(replication).name() + ".json");
        });
  }

  Table summary() {
    var table = new Table(keyColumns);
    for (Row row : rows) {
      Map<String, String> cells = new LinkedHashMap<>(row.cells());
      long done = stored(row).count();
      cells.put("replications", Long.toString(row.point().runs().analytical() ? 0 : done));
      cells.put("missing", Long.toString(row.point().runs().count() - done));
      cells.put("confidence", Numbers.exact(row.confidence()));
      measures.forEach(
          measure -> put(row.statistics().of(value(row, measure)), column(measure) + "_", cells));
      table.add(cells);
    }
    return table;
  }

  /** Each variant less the first one at the same point, seed by seed. */
  Table differences() {
    var table = new Table(keyColumns);
    for (Row row : laterVariants()) {
      String baseline = firstVariant(row).point().variant();
      for (String measure : measures) {
        Estimate difference = difference(row, measure);
        if (difference.defined()) {
          Map<String, String> cells = new LinkedHashMap<>(row.cells());
          cells.put("baseline", baseline);
          cells.put("measure", measure);
          put(difference, "", cells);
          table.add(cells);
        }
      }
    }
    return table;
  }

  Estimate difference(Row row, String measure) {
    return row.statistics()
        .of(
            new SeedStatistic.Compared(
                SeedStatistic.Comparison.DIFFERENCE,
                value(row, measure),
                value(firstVariant(row), measure)));
  }

  List<Row> laterVariants() {
    return rows.stream()
        .filter(row -> !row.point().variant().isEmpty())
        .filter(row -> !firstVariant(row).point().variant().equals(row.point().variant()))
        .toList();
  }

  private Row firstVariant(Row row) {
    return requireNonNull(firstVariants.get(row.place()));
  }

  private static void put(Estimate estimate, String prefix, Map<String, String> cells) {
    put(estimate, prefix, Numbers::exact, cells);
  }

  static void put(
      Estimate estimate, String prefix, DoubleFunction<String> number, Map<String, String> cells) {
    cells.put(prefix + "mean", number.apply(estimate.mean()));
    cells.put(prefix + "ci_low", number.apply(estimate.exact() ? Double.NaN : estimate.low()));
    cells.put(prefix + "ci_high", number.apply(estimate.exact() ? Double.NaN : estimate.high()));
    cells.put(prefix + "n", Integer.toString(estimate.n()));
  }
}
