package org.hearsay.experiments.campaigns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearsay.experiments.Campaigns.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.hearsay.experiments.Campaigns;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Testbed;
import org.hearsay.experiments.store.ResultFolder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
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
  void runsAnNs3ProgramOnNodesWithoutItsCompiler() {
    Path sweep =
        Campaigns.sweep(
            folder,
            "own",
            "set: {program.source: '%s'}\nvary: {program.args.range: [10, 60]}\nreplications: 1\n"
                .formatted(Testbed.SOURCE));
    succeed(Hearsay.command("sweep", sweep, "--out", folder.resolve("local")));
    String bare = "--sbatch=--export=ALL,CXX=false,XDG_CACHE_HOME=" + folder.resolve("cache");
    succeed(command(sweep, folder.resolve("out"), bare));
    assertThat(Campaigns.column(folder.resolve("out/runs.csv"), "digest"))
        .hasSize(2)
        .doesNotHaveDuplicates();
    assertThat(folder.resolve("out/runs.csv"))
        .hasSameBinaryContentAs(folder.resolve("local/runs.csv"));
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

  @Tag("slow")
  @Test
  void aDeadNodeAndARestartedControllerLoseNoRunAndCountNoneTwice() throws IOException {
    Path out = folder.resolve("out");
    Hearsay.Running campaign = Hearsay.start(command(Campaigns.gatedSweep(folder, 4), out));
    Campaigns.awaitAtGate(folder, 2, campaign);
    cluster.killNode("b");
    cluster.stopController();
    campaign.awaitMessage("the jobs go on");
    cluster.startController();
    Campaigns.open(folder);
    Hearsay.Exit exit = campaign.awaitExit();
    cluster.startNode("b");
    assertThat(exit.status()).as(exit.err()).isZero();
    assertThat(Campaigns.column(out.resolve("runs.csv"), "seed"))
        .containsExactly("1", "2", "3", "4");
    assertThat(Campaigns.arrivals(folder))
        .as("each run once, and the dead node's again")
        .hasSize(5);
  }

  /** Puts a script before each of Slurm's commands, for what only a site's database would do. */
  private ProcessBuilder behind(String script, ProcessBuilder command) throws IOException {
    Path bin = Files.createDirectory(folder.resolve("bin"));
    for (String name : List.of("sbatch", "squeue", "scancel", "scontrol")) {
      String text =
          "#!/bin/bash\nname=%s PATH=${PATH#*:}\ncd %s\n%s\nexec $name \"$@\"\n"
              .formatted(name, folder, script);
      Files.setPosixFilePermissions(
          Files.writeString(bin.resolve(name), text), PosixFilePermissions.fromString("rwx------"));
    }
    command.environment().merge("PATH", bin + ":", (old, own) -> own + old);
    return command;
  }

  private Hearsay.Exit runThreeBehind(String script) throws IOException {
    Campaigns.open(folder);
    Hearsay.Exit exit =
        succeed(behind(script, command(Campaigns.gatedSweep(folder, 3), folder.resolve("out"))));
    assertThat(Campaigns.rows(folder.resolve("out/runs.csv"))).hasSize(3);
    cluster.awaitEmptyQueue();
    assertThat(Campaigns.arrivals(folder)).hasSize(3);
    return exit;
  }

  @Test
  void aLimitOfOneQueuedJobOnlySlowsIt() throws IOException {
    String script =
        """
        if [[ $name == sbatch && ( $* != *--array=0-0* || -n $(squeue --noheader) ) ]]; then
          echo 'sbatch: error: AssocMaxSubmitJobLimit' && exit 1
        fi""";
    assertThat(runThreeBehind(script).err()).containsOnlyOnce("as the queue drains");
  }

  @Test
  void aSubmissionWhoseAnswerIsLostIsNotRepeated() throws IOException {
    String script =
        """
        if [[ $name == sbatch ]]; then
          sbatch "$@"; echo 'sbatch: error: Socket timed out on send/recv operation'; exit 1
        fi""";
    assertThat(runThreeBehind(script).err()).contains("looking for the job");
  }

  @Test
  void aLongSilenceOfSqueueCancelsNothing() throws IOException {
    String script =
        """
        [[ $name == sbatch ]] && touch submitted
        if [[ $name == squeue && -f submitted ]]; then echo >>failures; exit 1; fi""";
    Hearsay.Running campaign =
        Hearsay.start(
            behind(script, command(Campaigns.gatedSweep(folder, 1), folder.resolve("out"))));
    Hearsay.await(
        () -> folder.resolve("failures").toFile().length() > 12 || !campaign.process.isAlive());
    Campaigns.open(folder);
    Hearsay.Exit exit = campaign.awaitExit();
    assertThat(exit.status()).as(exit.err()).isZero();
    assertThat(exit.err()).doesNotContain("cancelled");
    cluster.awaitEmptyQueue();
  }

  @Test
  void everyCommandGoesToTheClusterThatSbatchIsGiven() throws Exception {
    String script =
        """
        [[ " $* " == *" --clusters=far "* ]] || exit 1
        echo $name >>asked
        for word; do shift; [[ $word == --clusters=far ]] || set -- "$@" "$word"; done""";
    ProcessBuilder command =
        command(
            Campaigns.gatedSweep(folder, 1), folder.resolve("out"), "--sbatch=-M", "--sbatch=far");
    Hearsay.Running campaign = Hearsay.start(Campaigns.interruptible(behind(script, command)));
    Campaigns.awaitAtGate(folder, 1, campaign);
    Campaigns.interrupt(campaign);
    assertThat(campaign.awaitExit().err()).contains("cancelled the Slurm job");
    cluster.awaitEmptyQueue();
    assertThat(folder.resolve("asked"))
        .content()
        .contains("scontrol", "squeue", "sbatch", "scancel");
  }
}
