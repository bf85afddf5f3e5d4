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
                "One file or several with the roads: OpenStreetMap XML, a SUMO network or WKT lines, plain or gzip.")
        List<Path> roads,
    @Key(
            doc =
                "One file or several with the buildings: OpenStreetMap XML, SUMO's polygons or WKT polygons.")
        List<Path> buildings,
    @Key(
            doc =
                "What the numbers of WKT files are. If you leave it out they are metres, and a file that looks like degrees is refused.")
        Optional<MapFile.Coordinates> coordinates,
    @Key(
            doc =
                "In place of files, fills the area with a grid of streets and a building in each block.")
        Optional<Grid> grid) {
  /** The streets are those of the mobility model {@code street-grid}. */
  public record Grid(
      @Key(
              value = "100m",
              doc = "The distance between the middles of two streets.",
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
