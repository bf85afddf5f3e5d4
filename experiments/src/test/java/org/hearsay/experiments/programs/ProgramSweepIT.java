package org.hearsay.experiments.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hearsay.experiments.Campaigns;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Hearsay.Exit;
import org.hearsay.experiments.Testbed;
import org.hearsay.experiments.store.ResultFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Campaigns over a researcher's ns-3 program. */
class ProgramSweepIT {
  @TempDir Path folder;

  private Path sweep(String keys) throws IOException {
    Files.writeString(
        folder.resolve("own.yaml"),
        "base: flooding\nduration: 10s\nprogram: {source: '%s', args: {nodes: 3}}\n"
            .formatted(Testbed.SOURCE));
    return Files.writeString(folder.resolve("sweep.yaml"), "scenario: own.yaml\n" + keys);
  }

  private Exit exec(Path sweep) {
    return Hearsay.exec("sweep", sweep, "--out", folder.resolve("out"));
  }

  @Test
  void aSweepOverAnArgumentGivesFiguresAndTheReportOpensIt() throws IOException {
    Path sweep =
        sweep(
            """
            vary: {program.args.range: [10, 60], program.args.showText: [x]}
            replications: 2
            figures:
              delivery: {x: program.args.range, y: delivery_rate}
              draws: {x: program.args.range, y: program.draw}
            """);
    Exit exit = exec(sweep);
    assertThat(exit.status()).as(exit.err()).isZero();

    Path out = folder.resolve("out");
    assertThat(Campaigns.column(out.resolve("runs.csv"), "delivery_rate"))
        .containsExactly("0", "0", "1", "1");
    assertThat(Campaigns.column(out.resolve("runs.csv"), "program.draw").stream().distinct())
        .hasSize(2);
    assertThat(ResultFolder.list(out.resolve("figures"), "(delivery|draws).*\\.svg")).hasSize(2);
    assertThat(ResultFolder.list(out.resolve("logs"), ".*"))
        .hasSize(4)
        .allSatisfy(log -> assertThat(log).content().contains("--showText=x"));
    assertThat(Hearsay.exec("report", out).status()).isZero();
    assertThat(exec(sweep).err()).contains("4 are stored and 0 to do");
  }

  @Test
  void aCrashAtOnePointLeavesTheOthers() throws IOException {
    Exit exit = exec(sweep("vary: {program.args.fault: [crash, none]}\nreplications: 1\n"));
    assertThat(exit.status()).isOne();
    assertThat(exit.err()).contains("program.args.fault crash", "segmentation fault", "last words");
    assertThat(ResultFolder.list(folder.resolve("out/runs"), ".*json")).hasSize(1);
  }

  @Test
  void aKeyThatTheProgramOverrulesCannotBeVaried() throws IOException {
    Exit exit = exec(sweep("vary: {radio.range: [10m, 60m]}\n"));
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains("the same scenario", "radio.range: the ns-3 program decides");
  }

  @Test
  void aKilledSweepLeavesNoProgramAndResumes() throws IOException {
    Path gate = folder.resolve("gate");
    Path sweep =
        sweep(
            """
            agents: ['%s']
            variants:
              quick: {}
              slow: {workload: {name: gated, gate: '%s'}}
            replications: 1
            """
                .formatted(Campaigns.GATED, gate));
    Hearsay.Running first =
        Hearsay.start(Hearsay.command("sweep", sweep, "--out", folder.resolve("out"), "--jobs=1"));
    List<ProcessHandle> programs =
        Campaigns.awaitAtGate(folder, 1, first).stream()
            .flatMap(ProcessHandle::descendants)
            .toList();
    assertThat(programs).isNotEmpty();
    first.process.toHandle().destroyForcibly();
    Hearsay.await(() -> programs.stream().allMatch(Campaigns::hasEnded));

    Campaigns.open(folder);
    Exit second = exec(sweep);
    assertThat(second.status()).as(second.err()).isZero();
    assertThat(second.err()).contains("1 are stored and 1 to do");
  }
}
