package org.hearsay.experiments.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearsay.experiments.Hearsay.metric;
import static org.hearsay.experiments.Testbed.args;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hearsay.experiments.Campaigns;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Hearsay.Exit;
import org.hearsay.experiments.Load;
import org.hearsay.experiments.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How Hearsay compiles, starts, records and ends a researcher's ns-3 program. */
class LaunchIT {
  @TempDir Path folder;

  private static List<String> warnings(JsonNode result) {
    return result.get("warnings").findValuesAsText("kind");
  }

  @Test
  void theResultHasTheProgramAndNotWhatItOverrules() {
    JsonNode result = Testbed.under("flooding", "nodes: 5", "duration=10s", "--seed=7").json();

    assertThat(result.get("warnings")).isEmpty();
    assertThat(metric(result, "delivery_rate")).isOne();
    assertThat(result.at("/provenance/program/RngRun").asInt()).isEqualTo(7);
    assertThat(result.at("/scenario/program/args/nodes").asText()).isEqualTo("5");
    assertThat(result.at("/scenario/groups/peers/count").asInt()).isEqualTo(5);
    assertThat(result.get("scenario").fieldNames())
        .toIterable()
        .doesNotContain("radio", "area", "routing", "ns3");
    assertThat(result.at("/scenario/groups/peers").has("mobility")).isFalse();
    assertThat(metric(result, "program.end_s")).isEqualTo(10);
    assertThat(result.get("metrics").get("program.nothing").isNull()).isTrue();
  }

  @Test
  void theSeedDecidesWhatNs3Draws() {
    double first = metric(Testbed.run(), "program.draw");
    assertThat(metric(Testbed.run(args("nodes: 4")), "program.draw")).isEqualTo(first);
    assertThat(metric(Testbed.run("--seed=2"), "program.draw")).isNotEqualTo(first);
    assertThat(warnings(Testbed.run(args("fault: fixed-run")))).containsExactly("rng_run_differs");
  }

  @Test
  void argumentsArriveAsWordsAndAreMissedIfNobodyReadsThem() {
    String text = "a  b; $(touch made) `touch made` * > x";
    Exit exit = Testbed.exec("program.args.showText=" + text, "program.directory=" + folder);
    assertThat(exit.err()).contains("word --showText=" + text + "\n");
    assertThat(folder).isEmptyDirectory();

    ProcessBuilder deaf = Hearsay.command(Testbed.arguments(args("nodes: 3")));
    deaf.environment().put("TESTBED_IGNORES_ARGUMENTS", "1");
    assertThat(warnings(Hearsay.start(deaf).awaitExit().json()))
        .containsExactly("arguments_unread");

    Exit unknown = Testbed.exec(args("nodez: 3"));
    assertThat(unknown.status()).isEqualTo(2);
    assertThat(unknown.err()).contains("program.args", "--nodez=3");
  }

  @Test
  void aCommandGivesWhatItsSourceGivesAndAStoredRunRepeats() throws IOException {
    Path built = Files.copy(Testbed.executable(), folder.resolve("built"));
    String[] crowd = {args("layout: crowd, nodes: 6"), "protocol.senders=off", "--seed=3"};
    JsonNode first =
        Testbed.run(
            Load.with(
                crowd, "program.source=off", "program.command=[" + built + "]", "--out=" + folder));
    assertThat(first.get("warnings")).isEmpty();
    assertThat(first.get("digest")).isEqualTo(Testbed.run(crowd).get("digest"));

    Object[] again = Hearsay.runArguments(folder.resolve("result.json"), "--agents=" + Load.JAR);
    assertThat(Hearsay.exec(again).json().get("digest")).isEqualTo(first.get("digest"));

    Files.writeString(built, "rebuilt", StandardOpenOption.APPEND);
    Exit refused = Hearsay.exec(again);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("cannot be repeated", "program.command");
  }

  @Test
  void whatAWrapperStartsAndArgumentsNameHasToBeListed() throws IOException {
    Path program = Testbed.executable();
    Path table = Files.writeString(folder.resolve("table.csv"), "1");
    String[] wrapped = {
      "program.source=off", "program.command=[env, " + program + "]", args("showText: " + table)
    };
    assertThat(Testbed.run(wrapped).get("warnings").findValuesAsText("text"))
        .satisfiesExactly(
            text -> assertThat(text).contains(program.toString()),
            text -> assertThat(text).contains("table.csv"));
    assertThat(
            Testbed.run(Load.with(wrapped, "program.inputs=[%s, %s]".formatted(program, table)))
                .get("warnings"))
        .isEmpty();
  }

  @Test
  void aResultThatServeStoredDoesNotRunOnAnotherNetwork() throws IOException {
    ObjectNode stored = (ObjectNode) Hearsay.run("flooding", "duration=5s", "groups.peers.count=4");
    ((ObjectNode) stored.get("provenance")).put("own_nodes", true).put("transport", "serve");
    Path file = Files.writeString(folder.resolve("result.json"), stored.toString());

    Exit refused = Hearsay.exec("run", file);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("hearsay serve", "program.command");
    JsonNode repeated = Hearsay.run(file, "program.source=" + Testbed.SOURCE);
    assertThat(repeated.get("warnings")).isEmpty();
    assertThat(metric(repeated, "delivery_rate")).isOne();
  }

  @Test
  void aSourceIsCompiledAgainOnlyWhenItOrItsHeaderChanges() throws IOException {
    Path header = Files.writeString(folder.resolve("status.h"), "#define STATUS 3\n");
    Path source =
        Files.writeString(
            folder.resolve("it's -a.cc"),
            "// %s\n#include \"status.h\"\nint main() { return STATUS; }\n".formatted(folder));
    String own = "program.source=" + source;

    assertThat(Testbed.exec(own).err()).contains("compiling", "status 3");
    assertThat(Testbed.exec(own, "protocol.sizes=[50]").err())
        .contains("status 3")
        .doesNotContain("compiling");
    Files.writeString(header, "#define STATUS 4\n");
    assertThat(Testbed.exec(own).err()).contains("compiling", "status 4");

    Files.writeString(header, "#define STATUS nonsense\n");
    Exit broken = Testbed.exec(own);
    assertThat(broken.status()).isEqualTo(2);
    assertThat(broken.err()).contains("does not compile", "status.h:1", "nonsense");

    ProcessBuilder bare = Hearsay.command(Testbed.arguments(own));
    bare.environment().put("CXX", folder.resolve("no-compiler").toString());
    Exit without = Hearsay.start(bare).awaitExit();
    assertThat(without.status()).isEqualTo(2);
    assertThat(without.err()).contains("no C++ compiler", "program.command");
  }

  @ParameterizedTest
  @CsvSource({
    "crash-before, signal 11 (segmentation fault) before it installed agents, last words",
    "crash, signal 11 (segmentation fault) at, last words",
    "crash-after, after the scenario's end, last words",
    "no-agents, has to call HearsayHelper::Install, last words",
    "stop, stopped at 1 s, Simulator::Stop",
    "hang-before, did not call HearsayHelper::Install within 5s, hanging",
    "hang, has not answered for 5s, hanging",
    "hang-after, did not exit, hanging"
  })
  void aFaultFailsTheRunAndLeavesNoProcess(String fault, String cause, String output) {
    String timeout = fault.startsWith("hang") ? "--timeout=5s" : "--timeout=60s";
    Exit exit = Testbed.exec(args("fault: " + fault), "--quiet", timeout);
    assertThat(exit.status()).isOne();
    assertThat(exit.out()).isEmpty();
    assertThat(exit.err()).contains(cause, output).doesNotContain("\tat ");
    Matcher hanging = Pattern.compile("hanging as (\\d+) and (\\d+)").matcher(exit.err());
    if (hanging.find()) {
      assertThat(processes(hanging)).isEmpty();
    }
  }

  @Test
  void aKilledHearsayLeavesNoProcess() {
    Hearsay.Running run =
        Hearsay.start(Hearsay.command(Testbed.arguments(args("fault: hang"), "--timeout=off")));
    List<ProcessHandle> left = processes(run.awaitMessage("hanging as (\\d+) and (\\d+)\\s"));
    assertThat(left).hasSize(2);
    run.process.toHandle().destroyForcibly();
    Hearsay.await(() -> left.stream().allMatch(Campaigns::hasEnded));
  }

  private static List<ProcessHandle> processes(Matcher found) {
    return IntStream.of(1, 2)
        .boxed()
        .flatMap(group -> ProcessHandle.of(Long.parseLong(found.group(group))).stream())
        .toList();
  }

  @Test
  void serveSaysHowToStartTheProgramAndBothSidesFailIfItStopsEarly() {
    Hearsay.Running server =
        Hearsay.start(
            Hearsay.command(
                "serve",
                Testbed.SCENARIO,
                "--agents=" + Load.JAR,
                "--listen=0",
                "--set=" + args("fault: stop")));
    List<String> words =
        new ArrayList<>(
            List.of(server.awaitMessage(" with: (.*)\\n").group(1).replace("'", "").split(" ")));
    words.add(
        "--ns3::HearsayBridge::Address=" + server.awaitMessage("program at (\\S+)\\s").group(1));
    assertThat(Hearsay.start(new ProcessBuilder(words)).awaitExit().status()).isOne();
    Exit served = server.awaitExit();
    assertThat(served.status()).isOne();
    assertThat(served.err()).contains("stopped at 1 s");
  }

  @Test
  void aMeasureThatIsGivenTwiceIsRefused() {
    Exit exit = Testbed.exec(args("fault: measure-twice"));
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains("HearsayHelper::Measure");
  }
}
