package org.hearsay.experiments.radio;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The indexed channel's shortcuts through ns-3's PHY and MAC, against the stock channel. */
class ShortcutsIT {
  /** Hidden terminals, sleepers, and signals from strong to barely there. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b | 1  | disk                                                        | none
          b | 11 | [{model: log-distance, exponent: 2.5}, {model: nakagami}]   | aodv
          a | 6  | [{model: log-distance, exponent: 2.5}, {model: shadowing}]  | olsr
          g | 54 | [{model: log-distance, exponent: 2.2}, {model: nakagami}]   | none
          g | 2  | two-ray                                                     | none
          p | 12 | [{model: log-distance, exponent: 2.4}]                      | none
          """)
  void aCrowdedChannelGivesTheSameResult(
      String standard, String rate, String propagation, String routing) {
    String[] words = {
      "duration=6s",
      "area={width: 300m, height: 150m}",
      "groups.peers={count: 14, mobility: {model: random-waypoint, max_speed: 30m/s}}",
      "radio={standard: 802.11%s, rate: %sMbps}".formatted(standard, rate),
      "radio.propagation=" + propagation,
      "routing=" + routing,
      "energy.enabled=true",
      "protocol={name: load, ways: [broadcast, broadcast, unicast], sizes: [0, 333, 1400, 3000],"
          + " senders: off, receivers: [1, 2, 3], interval: 40ms, spread: 1ms, nap: 2s}"
    };
    assertSameOnStock(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"disk", "[{model: log-distance, exponent: 2.5}, {model: nakagami}]"})
  void soDoesACell(String propagation) {
    assertSameOnStock(
        "duration=6s",
        "area={width: 200m, height: 150m}",
        "groups.peers={count: 12, mobility: {model: random-waypoint, max_speed: 30m/s}}",
        "groups.hub={count: 1, access_point: true, mobility: {model: fixed}}",
        "radio.propagation=" + propagation,
        "protocol={name: load, ways: [broadcast, unicast], sizes: [0, 333, 1400], senders: off,"
            + " receivers: [1, 2, 12], interval: 80ms, spread: 1ms}");
  }

  /**
   * ns-3's error curve loses every frame in a band of 0.0001 dB, far above the noise. The receivers
   * lie across that band, for each of the widths that releases have taken for a DSSS channel.
   */
  @ParameterizedTest
  @CsvSource({"5.5, 23.7853", "11, 26.7956"})
  void theSpikesOfFastDsssAreKept(String rate, double spikeDb) {
    DoubleStream receivers =
        DoubleStream.of(20e6, 22e6)
            .map(hertz -> 10 * Math.log10(1.3803e-23 * 290 * hertz * 1000) + 7)
            .map(noiseDbm -> 15 - (noiseDbm + spikeDb))
            .flatMap(lossDb -> IntStream.range(-20, 20).mapToDouble(i -> lossDb + i * 2e-5))
            .map(lossDb -> Math.pow(10, lossDb / 20) * 299792458 / 2.412e9 / (4 * Math.PI));
    String[] words = {
      Load.at(DoubleStream.concat(DoubleStream.of(0), receivers).toArray()),
      "radio={rate: %sMbps, tx_power: 15dBm, propagation: [{model: friis}]}".formatted(rate),
      "protocol.ways=[broadcast]"
    };
    JsonNode indexed = Load.run(words);
    JsonNode stock = Load.run(Load.with(words, "radio.channel=stock"));

    assertThat(stock.at("/ledger/receptions/dropped/payload_corrupt").asLong()).isPositive();
    assertThat(indexed.get("ledger")).isEqualTo(stock.get("ledger"));
    assertThat(indexed.get("digest")).isEqualTo(stock.get("digest"));
  }

  private static void assertSameOnStock(String... words) {
    JsonNode indexed = Load.run(words);
    JsonNode stock = Load.run(Load.with(words, "radio.channel=stock"));

    assertThat(indexed.at("/provenance/channel").asText()).isEqualTo("indexed");
    assertThat(indexed.at("/ledger/receptions/delivered").asLong()).isGreaterThan(1000);
    assertThat(indexed.at("/ledger/receptions/dropped/receiver_busy").asLong()).isPositive();
    for (String part : List.of("digest", "metrics", "network", "ledger")) {
      assertThat(indexed.required(part)).as(part).isEqualTo(stock.required(part));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          radio.standard=802.11b                 | true  | true  |
          radio.sensitivity=-85dBm               | true  | true  |
          radio.noise_figure=9dB                 | true  | true  |
          ns3.ns3::TcpSocket::DelAckCount=1      | true  | true  |
          radio.rate_control=minstrel            | true  | false |
          protocol.name=gauged                   | true  | false |
          radio.channel=stock                    | false | false |
          ns3.ns3::WifiPhy::RxNoiseFigure=9      | false | false | shortcuts
          radio.propagation=ns3::RandomPropagationLossModel | false | false | index
          """)
  void noneIsTakenPastWhatAScenarioChangesOrWatches(
      String word, boolean inPhy, boolean pastMac, String noted) throws IOException {
    boolean built =
        Files.readString(Hearsay.HOME.resolve("native/ns3-build.txt")).contains("with shortcuts");
    ProcessBuilder command = Hearsay.command(Load.arguments(word));
    command.environment().put("NS_LOG", "HearsayRadio");
    Hearsay.Exit exit = Hearsay.start(command).awaitExit();

    assertThat(exit.json().at("/provenance/shortcuts").asBoolean()).isEqualTo(built && inPhy);
    assertThat(exit.err().contains("shortcuts in the PHY")).isEqualTo(built && inPhy);
    assertThat(exit.err().contains("past the MAC")).isEqualTo(built && pastMac);
    assertThat(exit.err().contains("(ns3::WifiPhy::RxNoiseFigure) switched the shortcuts off"))
        .isEqualTo(built && "shortcuts".equals(noted));
    assertThat(exit.err().contains("note: radio.propagation has no known greatest reach"))
        .isEqualTo("index".equals(noted));
    assertThat(exit.err().contains("hearsay: note:"))
        .isEqualTo("index".equals(noted) || (built && noted != null));
  }
}
