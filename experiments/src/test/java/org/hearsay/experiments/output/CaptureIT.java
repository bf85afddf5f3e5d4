package org.hearsay.experiments.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hearsay.experiments.Hearsay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real tshark decodes what real ns-3 captured. */
class CaptureIT {
  @TempDir Path temporary;
  private Path folder;

  private JsonNode capture(Object scenario, String... settings) throws IOException {
    Path first = temporary.resolve("first");
    Stream<String> own = Stream.of("output.pcap=on", "warmup=0s", "--out", first.toString());
    JsonNode result =
        Hearsay.run(scenario, Stream.concat(own, Arrays.stream(settings)).toArray(String[]::new));
    folder = Files.move(first, temporary.resolve("moved \"away\""));
    return result;
  }

  /** The fields of each frame that passes the filter, and is no repeat. */
  private List<String> decode(String filter, String... fields) {
    var command =
        new ProcessBuilder(
            folder.resolve("decode").toString(),
            "-T",
            "fields",
            "-Y",
            "!(wlan.fc.retry == 1) && " + filter);
    Arrays.stream(fields).forEach(field -> command.command().addAll(List.of("-e", field)));
    if (new UnixSystem().getUid() == 0) { // for whom Wireshark 4.4 runs no script
      Hearsay.start(new ProcessBuilder("chmod", "-R", "a+rX", temporary.toString())).awaitExit();
      command
          .command()
          .addAll(0, List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
      command.environment().put("HOME", temporary.toString());
    }
    Hearsay.Exit exit = Hearsay.start(command).awaitExit();
    assertThat(exit.status()).as(exit.err()).isZero();
    return exit.out().lines().toList();
  }

  @ParameterizedTest
  @CsvSource({"wifi, jni", "ideal, grpc"})
  void pdiDecodesToItsFields(String radio, String transport) throws IOException {
    JsonNode result =
        capture(
            "pdi-file-sharing", "duration=30s", "radio.model=" + radio, "--transport", transport);
    List<String> frames =
        decode(
            "udp",
            "ip.src",
            "pbf.hearsay.pdi.Message.source",
            "pbf.hearsay.pdi.Query.keys",
            "_ws.malformed");
    assertThat(frames)
        .hasSize(result.at("/network/frames_sent").asInt())
        .allMatch(f -> f.endsWith("\t"));
    // The first frame with keys is a query from its source, not a relay's copy.
    String[] query =
        frames.stream()
            .map(f -> f.split("\t", -1))
            .filter(f -> !f[2].isEmpty())
            .findFirst()
            .orElseThrow();
    assertThat(query[0]).isEqualTo("10.0.0." + (Integer.parseInt(query[1]) + 1));
    assertThat(query[2]).matches("\\d+(,\\d+)*");
  }

  @Test
  void aRecordDecodesFromFragments() throws IOException {
    capture(OutputsIT.LABELS.resolve("pair.yaml"), "--agents", OutputsIT.LABELS.toString());
    assertThat(
            decode(
                "protobuf",
                "udp.dstport",
                "tcp.dstport",
                "pbf.hearsay.labels.Note.serial_number",
                "pbf.hearsay.labels.Note.text"))
        .containsExactly(
            "7400\t\t-1\tshort", "7401\t\t2\t" + "long".repeat(1000), "\t7402\t3\tconnected");
  }

  @Test
  void nestedRecordsOfSeveralKindsDecode() throws IOException {
    capture(
        "dtn",
        "duration=9s",
        "groups.peers.count=2",
        "radio.range=9km",
        "workload.messages=[{at: 1s, from: 1, to: 0}]");

    assertThat(
            decode(
                "pbf.hearsay.epidemic.Bundle.size",
                "pbf.hearsay.epidemic.Bundle.source",
                "pbf.hearsay.epidemic.Chunk.length"))
        .containsExactly("1\t10000");
  }
}
