package org.hearsay.experiments.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hearsay.experiments.figure.Numbers;
import org.hearsay.experiments.figure.Picture;
import org.hearsay.experiments.figure.Plotted;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.experiments.run.LinkSurvey;

/** Delivery against distance. */
public final class LinkFigure {
  private static final double Z_95 = 1.959964;

  private LinkFigure() {}

  /** With Wilson's interval at 95%. */
  public static Estimate delivery(LinkSurvey.Point point) {
    double share = point.delivery();
    double weight = Z_95 * Z_95 / point.sent();
    double centre = (share + weight / 2) / (1 + weight);
    double half = Math.sqrt(weight * share * (1 - share) + weight * weight / 4) / (1 + weight);
    return new Estimate(
        share,
        Math.max(0, Math.min(share, centre - half)),
        Math.min(1, Math.max(share, centre + half)),
        point.sent(),
        0,
        false);
  }

  /** Writes link.png, link.svg and link.pdf. */
  public static void write(
      List<LinkSurvey.Point> points, String title, String footer, Path folder) {
    var series =
        new Figure.Series("Delivery", "delivery", Figure.Role.SIMULATION, 0, List.of(), null);
    var panel =
        new Figure.Panel(
            title,
            Figure.Kind.LINE,
            new Figure.Axis("Distance (m)", "distance_m", 1, false, 0.0, null),
            new Figure.Axis("Frames delivered", "delivery", 1, false, 0.0, null),
            List.of(series),
            Map.of(),
            List.of(),
            "");
    List<Plotted.Dot> dots =
        points.stream()
            .map(
                point ->
                    new Plotted.Dot(Numbers.exact(point.metres()), point.metres(), delivery(point)))
            .toList();
    var look =
        new Figure.Look(null, null, Figure.Look.USUAL.fontSize(), Figure.LegendPlace.NONE, true);
    var picture =
        new Picture(
            List.of(new Plotted(panel, List.of(new Plotted.Line(series, dots)))), 1, look, footer);
    PendingFile.write(folder.resolve("link.png"), picture.png());
    PendingFile.write(folder.resolve("link.svg"), picture.svg());
    PendingFile.write(folder.resolve("link.pdf"), picture.pdf());
  }
}
