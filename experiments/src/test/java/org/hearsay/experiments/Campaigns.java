package org.hearsay.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.hearsay.experiments.store.ResultFolder;

/** Sweep files and result folders for the campaign tests. */
public final class Campaigns {
  public static final Path GATED = Path.of("src/test/agents/Gated.java").toAbsolutePath();
  public static final Path FORMAT_1 =
      Path.of("src/test/resources/campaign/format-1").toAbsolutePath();

  private Campaigns() {}

  /** A sweep of the row of four nodes, which lies beside it. */
  public static Path sweep(Path folder, String name, String keys) {
    try {
      Files.createDirectories(folder);
      Files.copy(
          FORMAT_1.resolve("line.yaml"),
          folder.resolve("line.yaml"),
          StandardCopyOption.REPLACE_EXISTING);
      return Files.writeString(folder.resolve(name + ".yaml"), "scenario: line.yaml\n" + keys);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A sweep whose runs wait until {@link #open} is called, and tell their process ids. */
  public static Path gatedSweep(Path folder, int replications) {
    return sweep(
        folder,
        "gated",
        "agents: ['%s']\nset: {workload: {name: gated, gate: '%s'}}\nreplications: %s\n"
            .formatted(GATED, folder.resolve("gate").toString().replace("'", "''"), replications));
  }

  /** Waits until so many runs have come to the gate, and returns those that are alive. */
  public static List<ProcessHandle> awaitAtGate(Path folder, int runs, Hearsay.Running campaign) {
    Hearsay.await(() -> arrivals(folder).size() >= runs || !campaign.process.isAlive());
    if (!campaign.process.isAlive()) {
      throw new AssertionError(campaign.awaitExit());
    }
    return arrivals(folder).stream().flatMap(pid -> ProcessHandle.of(pid).stream()).toList();
  }

  public static List<Long> arrivals(Path folder) {
    return ResultFolder.list(folder.resolve("gate"), "pid-\\d+").stream()
        .map(marker -> Long.valueOf(marker.getFileName().toString().substring(4)))
        .toList();
  }

  public static void open(Path folder) throws IOException {
    Files.createDirectories(folder.resolve("gate/open"));
  }

  /** Lets only the runs through that wait now, and forgets that they came. */
  public static void letThrough(Path folder) {
    ResultFolder.list(folder.resolve("gate"), "pid-\\d+").forEach(ResultFolder::delete);
  }

  /** A zombie has ended too, though it stays until something collects it. */
  public static boolean hasEnded(ProcessHandle process) {
    return !process.isAlive() || process.info().command().isEmpty();
  }

  /** As Ctrl-C does. The command must have come from {@link #interruptible}. */
  public static void interrupt(Hearsay.Running campaign) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("bash", "-c", "kill -INT -- -" + campaign.process.pid())
                .start()
                .waitFor())
        .isZero();
  }

  /** In a process group of its own, and with SIGINT working even if this JVM ignores it. */
  public static ProcessBuilder interruptible(ProcessBuilder command) {
    command.command().addAll(0, List.of("setsid", "env", "--default-signal=INT"));
    return command;
  }

  public static Hearsay.Exit succeed(ProcessBuilder command) {
    Hearsay.Exit exit = Hearsay.start(command).awaitExit();
    assertThat(exit.status()).as(exit.err()).isZero();
    return exit;
  }

  public static List<Map<String, String>> rows(Path csv) {
    try (var parser =
        CSVFormat.RFC4180.builder().setHeader().get().parse(Files.newBufferedReader(csv))) {
      return parser.stream().map(CSVRecord::toMap).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<String> column(Path csv, String name) {
    return rows(csv).stream().map(row -> row.get(name)).toList();
  }

  public static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
    return to;
  }
}
