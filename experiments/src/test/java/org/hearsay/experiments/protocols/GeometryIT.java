package org.hearsay.experiments.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.experiments.Hearsay.metric;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Routers that are told of their contacts, and bundles from the ONE's events. */
class GeometryIT {
  /** Node 1 passes node 0 at 60 m three times, and is in range for 160 m of each pass. */
  private static final String PASSES =
      """
      $node_(0) set X_ 200
      $node_(0) set Y_ 0
      $node_(1) set X_ 0
      $node_(1) set Y_ 60
      $ns_ at 0 "$node_(1) setdest 400 60 10"
      $ns_ at 40 "$node_(1) setdest 0 60 20"
      $ns_ at 60 "$node_(1) setdest 400 60 10"
      $ns_ at 78 "$node_(1) off"
      """;

  @TempDir Path folder;

  private Hearsay.Exit exec(String... words) throws IOException {
    String[] base = {
      "groups.peers.count=off",
      Load.following(folder, PASSES),
      "duration=100s",
      "radio.range=100m",
      "protocol.discovery=geometry"
    };
    return Hearsay.exec(Hearsay.runArguments("dtn", Load.with(base, words)));
  }

  private String events(String lines) throws IOException {
    return "workload.file=" + Files.writeString(folder.resolve("events.txt"), lines);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ideal", "wifi"})
  void contactsAreThoseOfTheGeometryAndNeedNoBeacons(String radio) throws IOException {
    JsonNode result =
        exec("radio.model=" + radio, "workload.messages=[{at: 1s, from: 0, to: 1}]").json();

    // From 12 to 28 s, from 46 to 54 s, and from 72 s until the node leaves.
    assertThat(metric(result, "contacts")).isEqualTo(3);
    assertThat(metric(result, "contact_time_s")).isCloseTo((16 + 8 + 6) / 3.0, within(1e-6));
    assertThat(metric(result, "inter_contact_time_s")).isCloseTo(18, within(1e-6));
    assertThat(metric(result, "delay_s")).isBetween(11.0, 11.1);
    assertThat(result.at("/network/messages_sent").asInt()).isLessThan(20);
  }

  @Test
  void aContactCrossesTheEdgeOfATorus() throws IOException {
    JsonNode result =
        exec(
                "groups.peers.mobility={model: fixed}",
                Load.at(10, 1490, 700),
                "area.torus=true",
                "workload.messages=[{at: 1s, from: 0, to: 1}]")
            .json();

    assertThat(metric(result, "contacts")).isOne();
    assertThat(metric(result, "delivery_rate")).isOne();
  }

  @Test
  void oneFileOfTheOneGivesContactsAndBundles() throws IOException {
    String file =
        events(
            "2 C M1 p0 t2 20k\n5 CONN p0 c1 up\n9 CONN p0 c1 down\n20 CONN c1 t2 up\n21 C M2 t2 c1 1000 0\n30 CONN c1 t2 down\n");

    JsonNode result =
        exec(
                file,
                "protocol.name=maxprop",
                "groups.peers.mobility.file=" + folder.resolve("events.txt"))
            .json();

    assertThat(
            Stream.of("bundles", "delivery_rate", "hops", "contact_time_s")
                .map(name -> metric(result, name)))
        .containsExactly(2.0, 1.0, 1.5, 7.0);
    assertThat(result.at("/network/bytes_sent").asInt()).isBetween(41_000, 47_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 C M1 p0 p1 9   | radio.propagation=friis | protocol.discovery: geometry needs a fixed range
          1 C M1 p0 p7 9   | duration=100s           | events.txt:1: the scenario has no node 'p7'
          1 C M1 p1 c1 9   | duration=100s           | the bundle is for its source itself
          1 C M1 p0 p1     | duration=100s           | TIME C ID FROM TO SIZE
          1 C M1 p0 p1 9 9 | duration=100s           | asks for a response
          """)
  void whatCannotRunIsRefusedByName(String line, String setting, String cause) throws IOException {
    Hearsay.Exit exit = exec(events(line), setting);

    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains(cause);
  }
}
