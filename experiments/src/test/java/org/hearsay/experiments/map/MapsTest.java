package org.hearsay.experiments.map;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.hearsay.cosim.v1.MapRoute;
import org.hearsay.settings.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three formats of maps, as people export them. */
class MapsTest {
  /** On the equator, where a thousandth of a degree is 111.32 m east and 110.57 m north. */
  private static final String NODES =
      """
      <node id="1" lat="0" lon="0"/><node id="2" lat="0" lon="0.001"/>
      <node id="3" lat="0.001" lon="0.001"/><node id="4" lat="0.001" lon="0"/>
      <node id="5" lat="0.0004" lon="0.0004"/><node id="6" lat="0.0004" lon="0.0006"/>
      <node id="7" lat="0.0006" lon="0.0006"/>
      """;

  private static final String RING_ROAD = "LINESTRING (0 0, 100 0, 100 50, 0 50, 0 0)";

  @TempDir Path folder;

  private MapFile file(String text) throws IOException {
    return MapFile.read(Files.writeString(folder.resolve("town"), text), Optional.empty());
  }

  private static TownMap map(MapFile... files) {
    return new TownMap(List.of(files), List.of(files));
  }

  private TownMap osm(String... items) throws IOException {
    return map(file("<osm>" + String.join("\n", items) + NODES + "</osm>"));
  }

  private static String way(int id, String tags, int... nodes) {
    var way = new StringBuilder("<way id='" + id + "'>");
    Arrays.stream(nodes).forEach(node -> way.append("<nd ref='" + node + "'/>"));
    return way + tags.replaceAll("(\\w+)=(\\w+)", "<tag k='$1' v='$2'/>") + "</way>";
  }

  private static List<List<Integer>> corners(TownMap map) {
    return map.buildings().stream()
        .map(building -> building.rings().stream().map(List::size).toList())
        .toList();
  }

  @Test
  void aWayIsSplitWhereTheExportLacksANode() throws IOException {
    TownMap map =
        osm(way(1, "highway=primary", 1, 2, 99, 3, 4), way(2, "building=yes", 5, 6, 98, 7, 5));

    assertThat(map.roads().length()).isCloseTo(2 * 111.32, within(0.01));
    assertThat(map.extent().getHeight()).isCloseTo(110.57, within(0.01));
    assertThat(map.roads().note()).get().asString().contains("2 parts", "111 m of 223 m");
    assertThat(map.buildings()).isEmpty();
    assertThat(map.notes()).contains("town: left out buildings that the export's edge has cut: 1");
  }

  @Test
  void onlyRoadsAndBuildingsCount() throws IOException {
    TownMap map =
        osm(
            way(1, "highway=residential", 1, 2),
            way(2, "highway=footway", 2, 3),
            way(3, "highway=proposed", 3, 4),
            way(4, "highway=pedestrian area=yes", 1, 2, 3, 1),
            way(5, "leisure=park", 1, 2, 3, 4, 1),
            way(6, "building=no", 1, 2, 3, 4, 1),
            way(7, "building=yes", 1, 2, 3, 4, 1).replace("<way", "<way action='delete'"),
            way(8, "building=shed", 5, 6, 7));

    assertThat(map.roads().length()).isCloseTo(111.32 + 110.57, within(0.01));
    assertThat(map.roads(List.of(), /* withPaths= */ false).length())
        .isCloseTo(111.32, within(0.01));
    assertThat(corners(map)).containsExactly(List.of(3));
  }

  @Test
  void aRelationJoinsItsWaysToAnOutlineWithAYard() throws IOException {
    TownMap map =
        osm(
            way(1, "building=yes", 1, 2, 3),
            way(2, "", 1, 4, 3),
            way(3, "", 5, 6, 7, 5),
            """
            <relation id="1"><tag k="type" v="multipolygon"/><tag k="building" v="yes"/>
              <member type="way" ref="3" role="inner"/><member type="way" ref="1" role="outer"/>
              <member type="way" ref="2" role="outer"/><member type="node" ref="1" role="entrance"/>
            </relation>""");

    assertThat(corners(map)).containsExactly(List.of(4, 3));
  }

  @Test
  void aStreetOfSumoCountsOnceAndRailsDoNot() throws IOException {
    TownMap map =
        map(
            file(
                """
                <net>
                  <edge id=":b_0" function="internal"><lane shape="1,1 500,500"/></edge>
                  <edge id="ab" from="a" to="b" shape="10,20 40,60 70,20"><lane/></edge>
                  <edge id="ba" from="b" to="a" shape="70,20 40,60 10,20"><lane/></edge>
                  <edge id="bc" from="b" to="c"><lane allow="pedestrian bicycle"/></edge>
                  <edge id="ac" from="a" to="c"><lane allow="tram rail_urban"/></edge>
                  <junction id="a" x="10" y="20"/><junction id="b" x="70" y="20"/>
                  <junction id="c" x="70" y="0"/>
                </net>"""),
            file(
                """
                <additional>
                  <poly id="1" type="building.yes" shape="0,0 5,0 5,5,12 0,5"/>
                  <poly id="2" type="water" shape="0,0 500,0 500,500 0,0"/>
                  <poi id="3" type="building" x="900" y="900"/>
                </additional>"""));

    assertThat(map.roads().length()).isEqualTo(50 + 50 + 20);
    assertThat(map.roads(List.of(), /* withPaths= */ false).length()).isEqualTo(100);
    assertThat(corners(map)).containsExactly(List.of(4));
    assertThat(map.extent().getMaxX()).isEqualTo(70);
    assertThat(map.notes()).hasSize(2);
  }

  @Test
  void wktMayBeATableSpanLinesAndBePacked() throws IOException {
    String text =
        """
        WKT,name
        "MULTILINESTRING ((0 0, 30 40),
           (30 40, 30 100))",High Street (north)
        "LineString Z (30 100 5, 40 100 5)",
        "POLYGON ((0 0, 20 0, 20 20, 0 20), (5 5, 9 5, 9 9, 5 5))",
        POINT (3 3)
        """;
    Path packed = folder.resolve("town.gz");
    try (var out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(text.getBytes(UTF_8));
    }

    for (TownMap map : List.of(map(file(text)), map(MapFile.read(packed, Optional.empty())))) {
      assertThat(map.roads().length()).isEqualTo(50 + 60 + 10);
      assertThat(corners(map)).containsExactly(List.of(4, 3));
    }
    byte[] bytes = Files.readAllBytes(packed);
    Files.write(packed, Arrays.copyOf(bytes, bytes.length / 2));
    assertThatThrownBy(() -> MapFile.read(packed, Optional.empty()))
        .hasMessageContaining("cut short");
  }

  @Test
  void aGridHasStreetsAndABuildingInEachBlock() {
    var map = new TownMap(350, 200, 100, 20);

    assertThat(map.roads().length()).isEqualTo(3 * 300 + 4 * 200);
    assertThat(map.roads().crossings()).hasSize(4 * 3 - 4);
    assertThat(map.describeBuildings()).hasSize(6);
    assertThat(map.describeBuildings().get(0).getXsList()).containsExactly(10.0, 90.0, 90.0, 10.0);
  }

  @Test
  void aRouteTakesTheShortestRoadsThereAndBack() throws IOException {
    TownMap map = map(file(RING_ROAD));
    MapRoute route = map.routes(file("LINESTRING (80 -3, 90 52)"), false, false).get(0);

    assertThat(route.getXsList()).containsExactly(80.0, 100.0, 100.0, 90.0, 100.0, 100.0);
    assertThat(route.getYsList()).containsExactly(0.0, 0.0, 50.0, 50.0, 50.0, 0.0);
    assertThat(route.getStopsList()).containsExactly(0, 3);
    assertThatThrownBy(() -> map.routes(file("\nLINESTRING (0 0, 200 0)"), false, false))
        .hasMessageContaining("town:2: the route is off the map: (200, 0) is 100 m");
  }

  @Test
  void anEntityIsNotResolved() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), NODES);
    String text =
        "<!DOCTYPE osm [<!ENTITY e SYSTEM '%s'>]><osm>&e;%s</osm>"
            .formatted(secret.toUri(), way(1, "highway=primary", 1, 2));

    assertThatThrownBy(() -> file(text)).isInstanceOf(BadInput.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          time,node,x,y                                 | town:1: this is no map
          ~<fcd-export/>                                | town:2: the XML starts with 'fcd-export'
          ~LINESTRING (24.93 60.16, 24.95 60.17)        | town:2: the places look like degrees
          LINESTRING (0 0, 9 9)~LINESTRING (0 0, 9      | town:2: the geometry that begins here has no end
          LINESTRING (0 0, 9 9)~LINESTRING (0 0, 9 x)   | town:2: the geometry that begins here is broken
          ~LINESTRING (0 0, NaN 9)                      | town:2: the place NaN, 9.0 is not within
          ~CIRCULARSTRING (0 0, 9 9, 18 0)              | town:2: 'CIRCULARSTRING' is none of
          <osm>~<node id='1' lat='91' lon='0'/></osm>   | town:2: latitude 91.0, longitude 0.0 is not on the globe
          <osm>~<node id='1' lat='1,5' lon='0'/></osm>  | town:2: '1,5' is not a number
          <osm>~<node id='1' lat='1' lon='0'/>          | town:2:
          <net>~<edge from='a' to='b'><lane/></edge></net> | town:2: the edge ends at the junction 'a'
          """)
  void badInputIsRefusedByNameAndLine(String text, String message) {
    assertThatThrownBy(() -> file(text.replace('~', '\n')))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
