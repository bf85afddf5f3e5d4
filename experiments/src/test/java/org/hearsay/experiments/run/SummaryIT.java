package org.hearsay.experiments.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hearsay.experiments.Hearsay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SummaryIT {
  @Test
  void theSummaryShowsTheControlFramesOfTheResultFile(@TempDir Path folder) throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("unicasts.yaml"),
            """
            duration: 1s
            groups: {pair: {mobility: {model: fixed, positions: [[0m, 0m], [10m, 0m]]}}}
            protocol: {name: beacons}
            background: [{from: 0, to: 1, rate: 80kbps}]
            """);
    String summary = Hearsay.exec("run", scenario, "--out", folder).out();
    long acknowledgements =
        new ObjectMapper()
            .readTree(folder.resolve("result.json").toFile())
            .at("/network/control_frames_sent")
            .asLong();
    assertThat(acknowledgements).isBetween(9L, 10L);
    assertThat(summary)
        .containsPattern("(?m)^network\\.control_frames_sent +" + acknowledgements + "$");
  }
}
