package org.hearsay.experiments.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;
import org.hearsay.experiments.map.MapFile;

/** The scenario's section {@code map}. */
public record MapKeys(
    @Key(
            doc =
                "The file or files that hold the roads. Each is OpenStreetMap XML, a SUMO network or WKT lines, and may be compressed with gzip.")
        List<Path> roads,
    @Key(
            doc =
                "The file or files that hold the buildings. Each is OpenStreetMap XML, SUMO polygons or WKT polygons, and may be compressed with gzip.")
        List<Path> buildings,
    @Key(
            doc =
                "Whether the coordinates in WKT files are metres, or longitude and latitude. With `auto`, they are read as metres, and a file that seems to hold degrees is refused.",
            auto = true)
        Optional<MapFile.Coordinates> coordinates,
    @Key(
            doc =
                "A generated map fills the area with a grid of streets and one building in each block, in place of files. `off` disables it.")
        Optional<Grid> grid) {
  /** The streets are those of the mobility model {@code street-grid}. */
  public record Grid(
      @Key(
              value = "100m",
              doc = "The distance between the centre lines of two neighbouring streets.",
              unit = Unit.METRES,
              min = 1)
          double block,
      @Key(
              value = "20m",
              doc = "The width of a street, from wall to wall.",
              unit = Unit.METRES,
              positive = true)
          double street) {
    public Grid {
      if (street >= block) {
        throw new SettingException("street", "must be narrower than block");
      }
    }
  }

  public MapKeys {
    boolean hasFiles = !roads.isEmpty() || !buildings.isEmpty();
    if (grid.isPresent() == hasFiles) {
      throw new SettingException(
          "grid",
          hasFiles
              ? "cannot go with roads or buildings; set it to off"
              : "is required, unless the map has roads or buildings");
    }
  }
}
