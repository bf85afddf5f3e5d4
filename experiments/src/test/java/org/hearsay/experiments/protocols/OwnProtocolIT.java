package org.hearsay.experiments.protocols;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Load;
import org.hearsay.experiments.Probe;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A researcher's way from {@code hearsay new} to a figure. */
class OwnProtocolIT {
  private static final Path EXAMPLES = Hearsay.CHECKOUT.resolve("examples");

  @TempDir Path folder;

  private Hearsay.Exit succeed(ProcessBuilder command) {
    Hearsay.Exit exit = Hearsay.start(command.directory(folder.toFile())).awaitExit();
    assertThat(exit.status()).as(exit.out() + exit.err()).isZero();
    return exit;
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"flooding", "pdi", "7ds", "consens", "predictive", "cooperative-cache"})
  void theOtherStartersDoToo(String from) {
    aStarterRunsAndItsOwnTestPasses(from);
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "epidemic"})
  void aStarterRunsAndItsOwnTestPasses(String from) {
    Path project = folder.resolve("my work/my-idea");
    succeed(Hearsay.command("new", project, "--from", from));
    succeed(new ProcessBuilder("mvn", "-B", "-q", "package", "-f", project.toString()));
    assertThat(project.resolve("target/surefire-reports/study.MyIdeaProtocolTest.txt"))
        .content()
        .contains("Tests run: 1, Failures: 0");
    JsonNode result =
        Hearsay.run(
            project.resolve("scenario.yaml"),
            "--agents=" + project.resolve("target/my-idea.jar"),
            "duration=40s",
            "warmup=0s");
    assertThat(result.at("/scenario/protocol/name").asText()).isEqualTo("my-idea");
    assertThat(result.at("/network/frames_received").asLong()).isPositive();
    succeed(
        Hearsay.command(
            "sweep",
            project.resolve("sweep.yaml"),
            "--dry-run",
            "--replications=1",
            "--set=duration=40s",
            "--set=warmup=0s"));
    assertThat(Hearsay.exec("new", project).err()).contains("is not an empty folder");
  }

  private static String blocks(String page, String language) {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .collect(joining());
  }

  private Hearsay.Exit runCommandsOf(String page) {
    var shell = new ProcessBuilder("bash", "-e", "-c", blocks(page, "sh"));
    shell.environment().merge("PATH", Hearsay.HOME.resolve("bin") + ":", (old, own) -> own + old);
    return succeed(shell);
  }

  @Test
  void theManualsWorkloadRunsAndAgreesWithTheGeometry() throws IOException {
    String manual = Files.readString(Hearsay.CHECKOUT.resolve("docs/writing-a-workload.md"));
    String page = manual.substring(0, manual.indexOf("## The parts"));
    Path source = Files.writeString(folder.resolve("Alarms.java"), blocks(page, "java"));
    assertThat(runCommandsOf(page).out()).containsPattern("in_time_rate +0\\.\\d");
    JsonNode allInRange =
        Hearsay.run(
            "flooding",
            "--agents=" + source,
            "workload.name=alarms",
            "radio.model=ideal",
            "radio.range=5km",
            "duration=30s");
    assertThat(Hearsay.metric(allInRange, "in_time_rate")).isOne();
  }

  @Tag("slow")
  @Test
  void theManualsVariantRunsAndGivesItsFigure() throws IOException {
    String page = Files.readString(Hearsay.CHECKOUT.resolve("docs/writing-a-protocol.md"));
    runCommandsOf(page.substring(0, page.indexOf("## The API")));
    assertThat(folder.resolve("results/gossip/summary.csv")).content().contains("gossip", "pdi");
    assertThat(folder.resolve("results/gossip/report.html"))
        .content()
        .contains("data:image/svg+xml");
  }

  @ParameterizedTest
  @CsvSource({
    "RandomReplacement, pdi-random-replacement, pdi-file-sharing, protocol.index_cache=16",
    "YoungInvalidations, pdi-young-invalidations, pdi-messaging, workload.change_interval=60s",
    "OriginFirst, 7ds-origin-first, 7ds, radio.range=300m"
  })
  void anExampleIsShortAndChangesTheRun(String file, String name, String scenario, String key)
      throws IOException {
    Path source = EXAMPLES.resolve("src/main/java/org/hearsay/examples/" + file + ".java");
    assertThat(
            Files.readAllLines(source).stream()
                .filter(line -> !line.matches("(import|package) .*|")))
        .hasSizeLessThan(30);
    var words =
        new ArrayList<>(
            List.of(
                "duration=6min", "warmup=0s", "radio.model=ideal", "groups.peers.count=40", key));
    JsonNode original = Hearsay.run(scenario, words.toArray(String[]::new));
    words.addAll(List.of("--agents=" + source, "protocol.name=" + name));
    JsonNode variant = Hearsay.run(scenario, words.toArray(String[]::new));
    assertThat(variant.get("digest")).isNotEqualTo(original.get("digest"));
    assertThat(variant.at("/provenance/code")).isNotEqualTo(original.at("/provenance/code"));
    assertThat(Hearsay.metric(variant, "hit_rate")).isBetween(0.01, 1.0);
  }

  @Test
  void aProtoBesideTheSourcesIsCompiled() throws IOException {
    Path proto =
        Files.writeString(
            folder.resolve("hello.proto"),
            "syntax = 'proto3'; option java_multiple_files = true; message Hi { repeated string words = 1; map<int32, int32> seen = 2; }");
    Path source =
        Files.writeString(
            folder.resolve("Greeter.java"),
            """
        import java.time.Duration;
        import org.hearsay.api.*;
        public class Greeter implements Protocol<Greeter.Settings, Hi> {
          public record Settings() {}
          public String name() { return "greeter"; }
          public Class<Settings> settings() { return Settings.class; }
          public Codec<Hi> codec() { return Codec.of(Hi::toByteArray, Hi::parseFrom); }
          public Agent<Hi> createAgent(Node<Hi> node, Settings settings) {
            node.after(Duration.ofSeconds(1 + node.id()), () -> node.broadcast(Hi.newBuilder().addWords("heard").putSeen(1, 2).build()));
            return new Agent<>() {
                  public void receive(int sender, Hi hi) { node.count(hi.getWords(0) + hi.getSeenOrThrow(1)); }
                };
          }
        }
        """);
    Object[] run =
        Hearsay.runArguments(
            "flooding",
            "--agents=" + source,
            "protocol={name: greeter}",
            "workload={name: none}",
            "groups.peers.count=3",
            "radio.range=9km",
            "duration=9s",
            "warmup=0s");

    assertThat(Load.count(Hearsay.exec(run).json(), "heard2")).isEqualTo(6);

    Files.writeString(proto, "syntax = 'proto3';\nmessage Hi { strin words = 1; }");
    Hearsay.Exit exit = Hearsay.exec(run);
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains("hello.proto:2:", "\"strin\" is not defined");
  }

  @Test
  void aCompileErrorIsBadInputInTheCompilersWords() throws IOException {
    Path source =
        Files.writeString(folder.resolve("Broken.java"), "class Broken {\n  int x = y;\n}");
    Hearsay.Exit exit = Hearsay.exec("run", "flooding", "--agents", source);
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains("Broken.java:2: error: cannot find symbol");
  }

  @Test
  void anEditedCopyOfAShippedClassIsRefusedAndNotPassedOver() throws IOException {
    Path shipped =
        Hearsay.CHECKOUT.resolve(
            "java-agents/protocols/src/main/java/org/hearsay/protocols/flooding/FloodingAgent.java");
    Path copy =
        Files.writeString(
            folder.resolve("FloodingAgent.java"),
            Files.readString(shipped).replace("< settings.ttl()", "< 1"));
    Hearsay.Exit exit = Hearsay.exec("run", "flooding", "--agents", copy, "--agents", Probe.SOURCE);
    assertThat(exit.status()).isEqualTo(2);
    assertThat(exit.err()).contains("flooding.FloodingAgent is a class of Hearsay's");
  }

  @Test
  void listShowsOwnKeysAndIsTheSourceOfTheReference() {
    assertThat(Hearsay.exec("list", "probe", "--agents", Probe.SOURCE).out())
        .contains("act", "default: listen");
    assertThat(Hearsay.CHECKOUT.resolve("docs/reference.md"))
        .as("./hearsay list --markdown > docs/reference.md")
        .hasContent(Hearsay.exec("list", "--markdown").out());
  }
}
