package org.hearsay.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearsay.experiments.Campaigns.succeed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hearsay.experiments.store.ResultFolder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlurmIT {
  @TempDir static Path state;
  private static SlurmCluster cluster;

  @TempDir Path folder;

  @BeforeAll
  static void startSlurm() throws IOException {
    cluster = new SlurmCluster(state);
    cluster.start();
  }

  @AfterAll
  static void stopSlurm() {
    cluster.close();
  }

  private static ProcessBuilder command(Path sweep, Path out, String... more) {
    ProcessBuilder command =
        cluster.on(
            Hearsay.command(
                "sweep", sweep, "--out", out, "--backend", "slurm", "--timeout", "off"));
    command.command().addAll(List.of(more));
    return command;
  }

  @Test
  void givesTheLocalTablesFromSeveralArrays() {
    Path sweep =
        Campaigns.sweep(folder, "hops", "replications: " + (SlurmCluster.MAX_ARRAY_SIZE + 1));
    Path out = folder.resolve("it's 100%j \"$(touch made)\" `touch made`;\n#SBATCH --bad");
    succeed(command(sweep, out));
    succeed(Hearsay.command("sweep", sweep, "--out", folder.resolve("local")));
    assertThat(Campaigns.rows(out.resolve("runs.csv"))).hasSize(SlurmCluster.MAX_ARRAY_SIZE + 1);
    assertThat(out.resolve("runs.csv")).hasSameBinaryContentAs(folder.resolve("local/runs.csv"));
    assertThat(out.resolve("slurm")).isEmptyDirectory();
  }

  @Test
  void takesItsTasksOverAfterAKillAndResubmitsALostOne() throws IOException {
    Path sweep = Campaigns.gatedSweep(folder, 2);
    Path out = folder.resolve("100%j out");
    Hearsay.Running first = Hearsay.start(command(sweep, out, "--sbatch=--partition=other"));
    Campaigns.awaitAtGate(folder, 2, first);
    assertThat(cluster.ask("squeue", "--noheader", "--format=%P").lines())
        .containsExactly("other", "other");
    first.process.toHandle().destroyForcibly();
    first.awaitExit();

    Hearsay.Running second = Hearsay.start(command(sweep, out));
    second.awaitMessage("2 runs are in Slurm's queue already");
    cluster.ask(
        "scancel",
        cluster.ask("squeue", "--noheader", "--format=%i").lines().findFirst().orElseThrow());
    second.awaitMessage("submitting it again");
    assertThat(ResultFolder.list(out.resolve("logs"), ".*"))
        .singleElement()
        .satisfies(log -> assertThat(log).content().contains("CANCELLED"));
    Campaigns.open(folder);
    Hearsay.Exit exit = second.awaitExit();
    assertThat(exit.status()).as(exit.err()).isZero();
    assertThat(Campaigns.column(out.resolve("runs.csv"), "answer")).containsExactly("42", "42");
    assertThat(Campaigns.arrivals(folder)).hasSize(3);
  }

  @Test
  void ctrlCCancelsRunningAndWaitingTasks() throws Exception {
    Hearsay.Running campaign =
        Hearsay.start(
            Campaigns.interruptible(
                command(Campaigns.gatedSweep(folder, 4), folder.resolve("out"))));
    List<ProcessHandle> tasks = Campaigns.awaitAtGate(folder, 2, campaign);
    Campaigns.interrupt(campaign);
    assertThat(campaign.awaitExit().err()).contains("cancelled the Slurm job");
    cluster.awaitEmptyQueue();
    Hearsay.await(() -> tasks.stream().allMatch(Campaigns::hasEnded));
    assertThat(folder.resolve("out/runs")).isEmptyDirectory();
  }

  @Test
  void aFailedTaskIsReportedWithItsLogAndNotResubmitted() {
    Path sweep =
        Campaigns.sweep(
            folder, "fails", "set: {workload: {name: gated, fail: true}}\nreplications: 1");
    Hearsay.Exit exit =
        Hearsay.start(command(sweep, folder.resolve("out"), "--agents", Campaigns.GATED.toString()))
            .awaitExit();
    assertThat(exit.status()).isEqualTo(1);
    assertThat(exit.err())
        .contains("the workload was told to fail", "repeat it with")
        .doesNotContain("submitting it again");
  }

  @Test
  void aRefusedSubmissionGivesSlurmsReason() {
    Hearsay.Exit exit =
        Hearsay.start(
                command(
                    Campaigns.sweep(folder, "one", ""),
                    folder.resolve("out"),
                    "--sbatch=--partition=none"))
            .awaitExit();
    assertThat(exit.status()).isEqualTo(1);
    assertThat(exit.err()).contains("sbatch failed", "invalid partition");
  }
}
