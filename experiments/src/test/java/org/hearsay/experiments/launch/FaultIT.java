package org.hearsay.experiments.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Probe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test causes its fault for real. */
class FaultIT {
  private static final List<String> ENDLESS = List.of("0m chatter", "50m");

  @TempDir Path folder;

  private Hearsay.Exit exec(String act, String... words) throws IOException {
    return Hearsay.exec(Probe.arguments(folder, List.of("0m", "50m " + act), words));
  }

  /** A run that would take days, once it is under way. Its temporary folder is the test's. */
  private Hearsay.Running endless(String... words) throws IOException {
    Stream<String> common = Stream.of("duration=1000d", "--log", "--out=" + folder.resolve("out"));
    ProcessBuilder command =
        Hearsay.command(
            Probe.arguments(
                folder, ENDLESS, Stream.concat(common, Stream.of(words)).toArray(String[]::new)));
    command.directory(Files.createDirectories(folder.resolve("out")).toFile());
    command
        .environment()
        .merge("HEARSAY_JAVA_OPTS", " -Djava.io.tmpdir=" + folder.resolve("out"), String::concat);
    Hearsay.Running run = Hearsay.start(command);
    run.awaitMessage("s node 0: started");
    return run;
  }

  private static ProcessHandle ns3Of(Hearsay.Running run) {
    return run.process.children().findAny().orElseThrow();
  }

  /** An orphan that nobody has reaped yet counts as gone. */
  private static boolean isGone(ProcessHandle process) {
    return !process.isAlive() || process.info().command().isEmpty();
  }

  private void assertNothingIsLeft(Hearsay.Exit exit) {
    assertThat(exit.out()).isEmpty();
    assertThat(folder.resolve("out")).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"KILL, 9", "ABRT, 6"})
  void whenNs3DiesTheRunEndsWithTheCause(String name, int number) throws IOException {
    Hearsay.Running run = endless("--transport=grpc", "--timeout=off");
    Hearsay.signal(name, ns3Of(run));
    Hearsay.Exit exit = run.awaitExit();
    assertThat(exit.status()).isOne();
    assertThat(exit.err()).contains("ns-3 was ended by signal " + number);
    assertThat(exit.out()).isEmpty();
    assertThat(folder.resolve("out/result.json")).doesNotExist();
  }

  @Test
  void whenNs3StopsAnsweringItIsEnded() throws IOException {
    Hearsay.Running run = endless("--transport=grpc", "--timeout=4s");
    ProcessHandle ns3 = ns3Of(run);
    Hearsay.signal("STOP", ns3);
    Hearsay.Exit exit = run.awaitExit();
    assertThat(exit.status()).isOne();
    assertThat(exit.err()).contains("ns-3 has not answered for 4s");
    assertThat(isGone(ns3)).isTrue();
    assertNothingIsLeft(exit);
  }

  @Test
  void whenNs3NeverConnectsItsLastOutputIsShown() throws IOException {
    Path home = folder.resolve("home");
    Hearsay.start(new ProcessBuilder("cp", "-a", Hearsay.HOME.toString(), home.toString()))
        .awaitExit();
    Files.move(home.resolve("cache"), folder.resolve("cache")); // or the first start would fill it
    Files.writeString(
        home.resolve("native/hearsay-ns3"), "#!/bin/sh\necho still loading\nexec sleep 600\n");
    Hearsay.Exit exit =
        Hearsay.start(
                new ProcessBuilder(
                    home + "/bin/hearsay", "run", "flooding", "--transport=grpc", "--timeout=2s"))
            .awaitExit();
    assertThat(exit.status()).isOne();
    assertThat(exit.err()).contains("ns-3 did not connect within 2s", "still loading");
  }

  @ParameterizedTest
  @CsvSource({"KILL, grpc", "INT, grpc", "TERM, grpc", "INT, jni"})
  void whenTheJvmIsEndedNothingStays(String name, String transport) throws IOException {
    Hearsay.Running run = endless("--transport=" + transport);
    List<ProcessHandle> children = run.process.children().toList();
    assertThat(children).hasSize(transport.equals("grpc") ? 1 : 0);
    Hearsay.signal(name, run.process.toHandle());
    Hearsay.Exit exit = run.awaitExit();
    Hearsay.await(() -> children.stream().allMatch(FaultIT::isGone));
    assertThat(exit.status()).isGreaterThan(128);
    assertNothingIsLeft(exit);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jni", "grpc"})
  void anAbortInsideNs3IsAFailedRunWithItsMessage(String transport) throws IOException {
    // ns-3 accepts this rate, and aborts when the first 802.11b frame is to use it.
    Hearsay.Exit exit =
        exec(
            "send",
            "--transport=" + transport,
            "ns3.ns3::WifiRemoteStationManager::NonUnicastMode=OfdmRate6Mbps");
    assertThat(exit.status()).as(exit.err()).isOne();
    assertThat(exit.err())
        .contains("ns-3 aborted the run", "file=", "NonUnicastMode = OfdmRate6Mbps")
        .doesNotContain("SIGABRT");
  }

  @ParameterizedTest
  @CsvSource({
    "ns3.ns3::WifiPhy::RxGian=1, has no such attribute",
    "ns3.ns3::WifiFy::RxGain=1, has no TypeId ns3::WifiFy",
    "ns3.ns3::WifiPhy::RxGain=loud, loud",
    "ns3.ns3::ConstantRateWifiManager::DataMode=Warp9, Warp9",
    "radio.propagation=ns3::Node, no propagation loss model ns3::Node"
  })
  void aWrongAttributeOrTypeIsBadInput(String assignment, String cause) {
    for (String transport : List.of("jni", "grpc")) {
      Hearsay.Exit exit =
          Hearsay.exec("run", "flooding", "--set", assignment, "--transport", transport);
      assertThat(exit.status()).as(exit.err()).isEqualTo(2);
      assertThat(exit.err() + exit.out()).contains(cause);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jni", "grpc"})
  void anAgentThatThrowsIsNamedWithItsStack(String transport) throws IOException {
    Hearsay.Exit exit = exec("throw", "--transport=" + transport);
    assertThat(exit.status()).isOne();
    assertThat(exit.err())
        .contains("the agent of node 1 at 1 s failed", "out of order", "(Probe.java:");
  }

  @ParameterizedTest
  @CsvSource({
    "loop, jni, has not returned for 3s",
    "loop, grpc, has not returned for 3s",
    "spin, jni, without time advancing",
    "recurse, jni, StackOverflowError"
  })
  void anAgentThatNeverEndsIsStoppedAndNamed(String act, String transport, String cause)
      throws IOException {
    Hearsay.Exit exit = exec(act, "--transport=" + transport, "--timeout=3s");
    assertThat(exit.status()).isOne();
    assertThat(exit.err()).contains("the agent of node 1 at 1 s", cause, "Probe.java:");
  }

  @Test
  void underADebuggerAnAgentMayRestBeyondTheTimeout() throws IOException {
    ProcessBuilder command =
        Hearsay.command(Probe.arguments(folder, List.of("0m rest"), "--timeout=2s"));
    command
        .environment()
        .put(
            "HEARSAY_JAVA_OPTS",
            "-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,quiet=y,address=127.0.0.1:0");
    assertThat(Hearsay.start(command).awaitExit().json().at("/counters/rested").asInt()).isOne();
  }

  @Test
  void whenNoMoreCanBeWrittenTheFiguresArePrintedAndNoFileLooksComplete() {
    Path out = folder.resolve("out");
    Hearsay.Exit exit = withFilesOfOneKilobyte("--out", out);
    assertThat(exit.status()).isOne();
    assertThat(exit.err()).contains("cannot write " + out.resolve("result.json"));
    assertThat(exit.out()).contains("delivery_rate");
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void aCaptureThatCannotBeWrittenFailsTheRunWithTheCause() {
    Path out = folder.resolve("out");
    Hearsay.Exit exit = withFilesOfOneKilobyte("--out", out, "--set=output.pcap=true");
    assertThat(exit.status()).isOne();
    assertThat(exit.err()).contains("cannot write the capture", "File too large");
    assertThat(out).isEmptyDirectory();
  }

  private static Hearsay.Exit withFilesOfOneKilobyte(Object... options) {
    ProcessBuilder command = Hearsay.command("run", "flooding", "--set=duration=3s");
    Stream.of(options).map(String::valueOf).forEach(command.command()::add);
    command
        .command()
        .addAll(0, List.of("bash", "-c", "trap '' XFSZ; ulimit -f 1; exec \"$@\"", "-"));
    return Hearsay.start(command).awaitExit();
  }

  @Test
  void aFullStandardOutputIsAFailure() {
    ProcessBuilder command = Hearsay.command("run", "flooding", "--set=duration=3s");
    Hearsay.Exit exit = Hearsay.start(command.redirectOutput(new File("/dev/full"))).awaitExit();
    assertThat(exit.status()).isOne();
    assertThat(exit.err()).contains("cannot write to standard output");
  }
}
