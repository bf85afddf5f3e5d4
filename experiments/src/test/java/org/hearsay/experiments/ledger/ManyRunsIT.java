package org.hearsay.experiments.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.hearsay.experiments.Hearsay;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs over gRPC neither hang nor collide. */
class ManyRunsIT {
  /** scripts/test --long raises it to 200. */
  private static final int IN_A_ROW = Integer.getInteger("hearsay.runsInARow", 10);

  private static Hearsay.Running start() {
    return Hearsay.start(
        Hearsay.command(
            Hearsay.runArguments(
                "flooding", "duration=2s", "groups.peers.count=8", "--transport=grpc")));
  }

  private static String digestOf(Hearsay.Running run) {
    return run.awaitExit().json().get("digest").asText();
  }

  @Test
  void inARow() {
    List<String> digests = Stream.generate(() -> digestOf(start())).limit(IN_A_ROW).toList();
    assertThat(digests).hasSize(IN_A_ROW).containsOnly(digests.get(0));
  }

  @Tag("slow")
  @Test
  void sixteenAtOnce() {
    List<Hearsay.Running> runs = Stream.generate(ManyRunsIT::start).limit(16).toList();
    assertThat(runs.stream().map(ManyRunsIT::digestOf).distinct()).hasSize(1);
  }
}
