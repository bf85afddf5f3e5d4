package org.hearsay.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearsay.api.Key;
import org.hearsay.experiments.figure.MapDrawing;
import org.hearsay.experiments.figure.Picture;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.map.MapFile;
import org.hearsay.experiments.map.TownMap;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Summarises the roads and buildings of a map's files, and draws them.")
final class MapCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "OpenStreetMap XML, SUMO's network or polygons, or WKT; plain or gzip.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--coordinates",
      paramLabel = "metres|lon-lat",
      description = "Whether WKT files hold metres (default), or longitude and latitude.")
  private String coordinates = Binder.OFF;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for the picture; default results/NAME-map. With --json there is a picture only if you give this.")
  private @Nullable Path folder;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  private record Flags(@Key Optional<MapFile.Coordinates> coordinates) {}

  @Override
  public Integer call() {
    var written =
        Written.Section.of(
            "coordinates", new Written.Text(coordinates, Origin.of("--coordinates")));
    Optional<MapFile.Coordinates> ofWkt = Binder.bind(Flags.class, written, "").coordinates();
    List<MapFile> files = paths.stream().distinct().map(path -> MapFile.read(path, ofWkt)).toList();
    var map = new TownMap(files, files);
    if (map.extent().isNull()) {
      throw new BadInput(
          String.join(
              "; ",
              Stream.concat(
                      Stream.of(paths.get(0) + ": the map has no roads and no buildings"),
                      map.notes().stream())
                  .toList()));
    }
    List<String> notes = new ArrayList<>(map.notes());
    map.roads().note().ifPresent(notes::add);
    Map<String, Object> summary = summarise(map);
    if (json) {
      summary.put("notes", notes);
      out().print(Json.write(summary));
    } else {
      summary.forEach((name, value) -> out().printf("%-20s %s%n", name, rounded(value)));
      notes.forEach(note -> out().println("note: " + note));
    }
    out().flush();
    if (folder != null || !json) {
      draw(
          map,
          folder != null
              ? folder
              : Path.of("results", CampaignCommand.nameOf(paths.get(0)) + "-map"));
    }
    return 0;
  }

  private static Object rounded(Object value) {
    return value instanceof Double metres ? String.format(Locale.ROOT, "%.1f", metres) : value;
  }

  private static Map<String, Object> summarise(TownMap map) {
    Envelope extent = map.extent();
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("buildings", map.buildings().size());
    summary.put("road_length_m", map.roads().length());
    summary.put("road_parts", map.roads().parts());
    summary.put("used_road_length_m", map.roads().usedLength());
    summary.put("crossings", map.roads().crossings().size());
    summary.put("min_x_m", extent.getMinX());
    summary.put("min_y_m", extent.getMinY());
    summary.put("max_x_m", extent.getMaxX());
    summary.put("max_y_m", extent.getMaxY());
    summary.put("width_m", extent.getWidth());
    summary.put("height_m", extent.getHeight());
    return summary;
  }

  private static void draw(TownMap map, Path into) {
    Picture picture = MapDrawing.of(map);
    PendingFile.write(into.resolve("map.png"), picture.png());
    PendingFile.write(into.resolve("map.pdf"), picture.pdf());
    System.err.println("hearsay: wrote " + into.resolve("map.png") + " and map.pdf");
  }
}
