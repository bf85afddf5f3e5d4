package org.hearsay.experiments.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hearsay.cosim.v1.Track;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.host.Warning;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A scenario's map, and the traces that lie on it. */
class TownTest {
  private static final Catalog CATALOG = new Catalog(new UserCode(List.of()));

  /** The network's offset is that of 48° north, 9° east in its zone of UTM, less 100 m. */
  private static final Map<String, String> FILES =
      Map.of(
          "road.osm",
          """
          <osm><node id="1" lat="48" lon="9"/><node id="2" lat="48.01" lon="9.01"/>
          <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way></osm>""",
          "road.net.xml",
          """
          <net><location netOffset="-499900.00,-5316200.22" projParameter="+proj=utm +zone=32 +ellps=WGS84 +datum=WGS84"/>
          <edge from="a" to="b"><lane/></edge><junction id="a" x="100" y="100"/><junction id="b" x="900" y="1300"/></net>""",
          "gps.csv",
          "time,node,lat,lon\n0,a,48.01,9.01\n60,a,48,9\n",
          "fcd.xml",
          """
          <fcd-export><timestep time="0"><vehicle id="a" x="500" y="700"/></timestep>
          <timestep time="60"><vehicle id="a" x="900" y="1300"/></timestep></fcd-export>""",
          "far.csv",
          "time,node,x,y\n0,a,9000,9000\n60,a,9100,9000\n",
          "house.wkt",
          "POLYGON ((0 0, 900 0, 900 900))",
          "parts.wkt",
          "MULTILINESTRING ((0 0, 100 0), (0 10, 90 10), (0 20, 80 20))");

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    for (var file : FILES.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  private Scenario open(String assignments) {
    Written.Section written = ScenarioFiles.open(new Written.Text("flooding", Origin.of("test")));
    return new Scenario(
        ScenarioFiles.withAssignments(
            written, List.of(assignments.replace("@", folder + "/").split("; ", -1))),
        CATALOG);
  }

  private Scenario withTrace(String map, String trace) {
    return open(
        "duration=1min; map.roads=@%s; groups.peers={count: off, mobility: {model: trace, file: @%s}}"
            .formatted(map, trace));
  }

  private static Track track(Scenario scenario) {
    assertThat(scenario.warnings()).isEmpty();
    return scenario.populations().get(0).message().getTracks().getTracks(0);
  }

  @Test
  void aGpsTraceLiesOnItsOpenStreetMapFile() {
    Scenario scenario = withTrace("road.osm", "gps.csv");
    var extent = scenario.map().orElseThrow().extent();

    assertThat(extent.getHeight()).isCloseTo(1111.9, within(0.2));
    assertThat(track(scenario).getXs(0)).isCloseTo(extent.getMaxX(), within(1e-3));
    assertThat(track(scenario).getYs(0)).isCloseTo(extent.getMaxY(), within(1e-3));
  }

  @Test
  void tracesInMetresAndInDegreesLieOnASumoNetwork() {
    assertThat(track(withTrace("road.net.xml", "fcd.xml")).getYsList()).contains(700.0, 1300.0);
    Track gps = track(withTrace("road.net.xml", "gps.csv"));
    assertThat(gps.getXs(gps.getXsCount() - 1)).isCloseTo(100, within(0.01));
    assertThat(gps.getYs(gps.getYsCount() - 1)).isCloseTo(100, within(0.01));
  }

  @Test
  void whatIsProbablyAMistakeDrawsAWarning() {
    assertThat(withTrace("road.osm", "far.csv").warnings())
        .extracting(Warning::kind)
        .containsExactly("off_map");
    assertThat(open("map.buildings=@house.wkt").warnings())
        .extracting(Warning::kind)
        .containsExactly(Warning.WITHOUT_EFFECT);
    Scenario inParts = open("map.roads=@parts.wkt; groups.peers.mobility={model: map-walk}");
    assertThat(inParts.warnings()).extracting(Warning::kind).containsExactly("map_in_parts");
    assertThat(inParts.notes()).singleElement().asString().contains("3 parts", "100 m of 270 m");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          groups.peers.mobility={model: map-walk}       | groups.peers.mobility.model: needs a map
          map.roads=@house.wkt                          | house.wkt has no roads
          map.buildings=@road.osm                       | road.osm has no buildings
          map.roads=@gps.csv                            | gps.csv:1: this is no map
          map={roads: @road.osm, buildings: @house.wkt} | road.osm: this is in degrees, but another file
          map={roads: @road.osm, grid: {block: 50m}}    | map.grid: cannot go with roads
          map.grid={block: 10m, street: 10m}            | map.grid.street: must be narrower
          map.grid.block=5km                            | map.grid.block: gives the area 0 blocks
          map.grid.block=100m; area.torus=true          | area.torus: cannot go with a map
          map.buildings=@house.wkt; groups.peers.mobility={model: map-walk} | needs roads
          map.roads=@road.osm; groups.peers.mobility={model: map-crossings} | needs a crossing for each
          radio.propagation=[friis, buildings]          | radio.propagation: has the model buildings, but there are none
          radio.propagation=[friis, {model: shadowing, hold: 1s, decorrelation: 5m}] | cannot go with hold
          """)
  void badKeysAreRefused(String assignments, String message) {
    assertThatThrownBy(() -> open(assignments))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
