package org.hearsay.experiments.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearsay.experiments.figure.Numbers;
import org.hearsay.experiments.figure.Picture;
import org.hearsay.experiments.figure.Plotted;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.Scale;
import org.hearsay.experiments.plan.SeedStatistic;
import org.hearsay.experiments.plan.Source;
import org.hearsay.experiments.plan.Statistics;
import org.hearsay.experiments.store.ResultId;
import org.hearsay.experiments.store.RunStore;
import org.hearsay.settings.Names;

/** A figure at one radio and scale, with its files. */
final class DrawnFigure {
  private final Figure figure;
  private final String file;
  private final List<Plotted> panels;
  private final String footer;
  private final Picture picture;
  private final byte[] svg;
  private final byte[] png;

  private DrawnFigure(Plan plan, Figure figure, List<Plotted> panels, RunStore store) {
    this.figure = figure;
    this.panels = panels;
    file = "figures/" + figure.name() + plan.view().suffix();
    footer = footer(plan, store);
    picture =
        new Picture(
            panels,
            figure.columns(),
            figure.look(),
            figure.look().footer() || !isComplete(store) ? footer : "");
    svg = picture.svg();
    png = picture.png();
  }

  /** Empty if none of its runs is stored. */
  static Optional<DrawnFigure> of(Plan plan, Figure figure, RunStore store) {
    var statistics = new Statistics(store, figure.confidence());
    return runs(figure).noneMatch(store::has)
        ? Optional.empty()
        : Optional.of(
            new DrawnFigure(
                plan,
                figure,
                figure.panels().stream().map(panel -> Plotted.of(panel, statistics)).toList(),
                store));
  }

  private static Stream<ResultId> runs(Figure figure) {
    return figure
        .values()
        .flatMap(SeedStatistic::readings)
        .flatMap(reading -> reading.runs().results().stream())
        .distinct();
  }

  private boolean isComplete(RunStore store) {
    return runs(figure).allMatch(store::has);
  }

  /** Stays with the picture wherever it is copied to. */
  private String footer(Plan plan, RunStore store) {
    List<String> sentences = new ArrayList<>();
    long missing = runs(figure).filter(run -> !store.has(run)).count();
    if (missing > 0) {
      sentences.add("Incomplete: it lacks " + missing + " of its runs.");
    }
    if (plan.view().scale().equals(Names.choice(Scale.QUICK))) {
      sentences.add("Quick scale: a reduced experiment.");
    }
    List<Source> radios =
        Provenance.sources(figure.values()).filter(source -> source != Source.MODEL).toList();
    sentences.add(
        radios.isEmpty()
            ? "Analytical model."
            : "Radio: " + Provenance.named(radios.stream()) + ".");
    List<Estimate> values =
        panels.stream()
            .flatMap(Plotted::dots)
            .map(Plotted.Dot::y)
            .filter(y -> y.defined() && !y.exact())
            .toList();
    var counts = values.stream().mapToInt(Estimate::n).summaryStatistics();
    if (counts.getMax() == 1) {
      sentences.add("One run a point, so no intervals.");
    } else if (counts.getCount() > 0) {
      sentences.add(
          "%s%s runs a point%s."
              .formatted(
                  counts.getMin() < counts.getMax() ? counts.getMin() + " to " : "",
                  counts.getMax(),
                  values.stream().anyMatch(y -> y.halfWidth() > 0)
                      ? ", " + Numbers.brief(figure.confidence() * 100) + "% intervals"
                      : ""));
      if (panels.stream().anyMatch(plotted -> plotted.panel().kind().showsDistribution())) {
        sentences.add("Distributions pool the samples of all runs.");
      }
      if (panels.stream().anyMatch(plotted -> !plotted.tops().isEmpty())) {
        sentences.add("An error bar in a stack is that of the sum of the parts below it.");
      }
    }
    String sign =
        Numbers.EQUAL_MARK + (panels.stream().anyMatch(Plotted::hasBand) ? ", or no band" : "");
    Numbers.equalRunsNote(values.stream(), sign).ifPresent(sentences::add);
    if (!plan.view().overrides().isEmpty()) {
      sentences.add("With " + String.join(", ", plan.view().overrides()) + ".");
    }
    return String.join(" ", sentences);
  }

  Map<String, byte[]> files() {
    return Map.of(
        file + ".svg",
        svg,
        file + ".pdf",
        picture.pdf(),
        file + ".png",
        png,
        file + ".tex",
        Latex.of(panels, footer).getBytes(UTF_8),
        file + ".csv",
        FigureData.whole(panels).csv().getBytes(UTF_8));
  }

  /** Its files' name, without folder and extension. */
  String baseName() {
    return file.substring(file.indexOf('/') + 1);
  }

  /** By its file's extension. SVG is the smaller one, unless the figure has very many points. */
  Map.Entry<String, byte[]> smallerPicture() {
    return svg.length <= png.length ? Map.entry(".svg", svg) : Map.entry(".png", png);
  }

  String smallCsv() {
    return FigureData.small(panels).csv();
  }

  Figure figure() {
    return figure;
  }

  String file() {
    return file;
  }

  /** The footer, where the picture has none. */
  String caption() {
    return figure.look().footer() ? "" : footer;
  }

  String footer() {
    return footer;
  }

  int width() {
    return picture.width() * 5 / 4;
  }

  String base64() {
    return Base64.getEncoder().encodeToString(svg);
  }
}
