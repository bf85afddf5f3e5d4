package org.hearsay.experiments.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.hearsay.experiments.Campaigns;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A researcher's code cannot choose the command's exit status. */
class ExitIT {
  @TempDir Path folder;

  private static void assertFailed(Hearsay.Exit exit, String culprit) {
    assertThat(exit.status()).as(exit.err()).isOne();
    assertThat(exit.err()).contains(culprit + " called System.exit", "(Quitter.java:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          node   | 0   | jni  | the agent of node 1 at 1 s
          node   | 2   | grpc | the agent of node 1 at 1 s
          report | 0   | jni  | the workload at 10.5 s
          thread | 130 | jni  | on the thread 'quitter',
          """)
  void aRunFailsAndLeavesNoFile(String place, int status, String transport, String culprit) {
    Hearsay.Exit exit =
        Hearsay.exec(
            Load.arguments(
                "workload={name: quitter, place: %s, status: %s}".formatted(place, status),
                "output={events: on, pcap: on}",
                "--transport=" + transport,
                "--out=" + folder));
    assertFailed(exit, culprit);
    assertThat(exit.out()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void serveFails() {
    Hearsay.Running server =
        Hearsay.start(
            Hearsay.command(
                "serve",
                "flooding",
                "--listen=0",
                "--agents=" + Load.JAR,
                "--set=groups.peers.count=25",
                "--set=workload={name: quitter, place: node}"));
    String address = server.awaitMessage("program at (\\S+)\\s").group(1);
    Path program = Hearsay.CHECKOUT.resolve("target/native/out/hearsay-grid");
    Hearsay.Running ns3 =
        Hearsay.start(new ProcessBuilder(program.toString(), "--address=" + address));
    assertFailed(server.awaitExit(), "the agent of node 1 at 1 s");
    assertThat(ns3.awaitExit().status()).isOne();
  }

  /** Status 3 is the one by which a run tells its campaign to stop. */
  @ParameterizedTest
  @CsvSource({
    "start, 0, 'on the thread ''trial'','",
    "node, 3, the agent of node 1 at 1 s",
  })
  void aSweepFails(String place, int status, String culprit) {
    Path sweep =
        Campaigns.sweep(
            folder,
            "quits",
            "set: {workload: {name: quitter, place: %s, status: %s}}\nreplications: 1"
                .formatted(place, status));
    assertFailed(
        Hearsay.exec("sweep", sweep, "--agents=" + Load.JAR, "--out", folder.resolve("out")),
        culprit);
  }
}
