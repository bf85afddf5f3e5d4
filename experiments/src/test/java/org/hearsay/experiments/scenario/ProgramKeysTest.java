package org.hearsay.experiments.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hearsay.cosim.v1.Hello;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.host.Warning;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramKeysTest {
  private static final Catalog CATALOG = new Catalog(new UserCode(List.of()));

  @TempDir Path folder;

  @BeforeEach
  void writeProgram() throws IOException {
    writeProgram(folder);
  }

  private static void writeProgram(Path into) throws IOException {
    Files.createDirectories(into.resolve("parts"));
    Files.writeString(
        into.resolve("own.cc"), "#include \"ns3/node.h\"\r\n # include \"parts/a.h\"\r\n");
    Files.writeString(into.resolve("parts/a.h"), "#include \"b.h\"\n");
    Files.writeString(into.resolve("parts/b.h"), "#include \"a.h\"\n");
  }

  private static Scenario open(Path in, String base, String... settings) throws IOException {
    Path file =
        Files.writeString(
            in.resolve("own.yaml"), "base: " + base + "\nprogram: {source: own.cc}\n");
    Written.Section written =
        ScenarioFiles.open(new Written.Text(file.toString(), Origin.of("test")));
    return new Scenario(ScenarioFiles.withAssignments(written, List.of(settings)), CATALOG);
  }

  @Test
  void aCountOfAutoIsStillTakenFromThePositions() throws IOException {
    String group = "groups.posts={count: %s, mobility: {model: fixed, positions: [[0m, 0m]]}}";
    assertThat(open(folder, "flooding", group.formatted("auto")).settingsHash())
        .isEqualTo(open(folder, "flooding", group.formatted("off")).settingsHash())
        .isEqualTo(open(folder, "flooding", group.formatted("1")).settingsHash());
  }

  private static List<Integer> countsOn(int nodes, Scenario scenario) {
    return scenario.on(Hello.newBuilder().setOwnNodes(nodes).build(), false).populations().stream()
        .map(group -> group.message().getCount())
        .toList();
  }

  @Test
  void theOneCrowdOfABaseTakesTheNodesThatTheOthersLeave() throws IOException {
    assertThat(countsOn(7, open(folder, "flooding"))).containsExactly(7);
    assertThat(countsOn(7, open(folder, "consens"))).containsExactly(1, 6);
    assertThat(countsOn(40, open(folder, "predictive", "groups.vehicles.count=off")))
        .containsExactly(2, 38);
    for (Scenario counted :
        List.of(open(folder, "predictive"), open(folder, "flooding", "groups.peers.count=50"))) {
      assertThatThrownBy(() -> countsOn(7, counted))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("on 7 nodes");
    }
  }

  @Test
  void onlyKeysThatAreWrittenOverTheProgramAreWarnedOf() throws IOException {
    Scenario plain = open(folder, "consens-cells");
    assertThat(plain.warnings()).isEmpty();
    assertThat(plain.resolved())
        .containsEntry("radio", Map.of("mtu", "2296B"))
        .doesNotContainKeys("networks", "area");

    Scenario overruled =
        open(folder, "consens-cells", "radio.range=5m", "groups.clients.mobility.max_speed=9m/s");
    assertThat(overruled.warnings())
        .map(Warning::text)
        .singleElement()
        .asString()
        .startsWith("radio.range, groups.clients.mobility:");
    assertThat(overruled.settingsHash()).isEqualTo(plain.settingsHash());
  }

  @Test
  void switchingTheProgramOffGivesTheBaseBack() throws IOException {
    var base =
        new Scenario(ScenarioFiles.open(new Written.Text("consens", Origin.of("test"))), CATALOG);
    assertThat(open(folder, "consens", "program=off").resolved()).isEqualTo(base.resolved());
  }

  @Test
  void theKeyFollowsArgumentsFoldersAndHeadersButNotWhereTheProjectLies() throws IOException {
    Scenario first = open(folder, "flooding");
    writeProgram(folder.resolve("moved"));
    Scenario moved = open(folder.resolve("moved"), "flooding");
    assertThat(List.of(moved.settingsHash(), moved.inputsHash()))
        .containsExactly(first.settingsHash(), first.inputsHash());
    for (String other :
        List.of("program.args.range=5", "program.directory=" + folder.resolve("parts"))) {
      assertThat(open(folder, "flooding", other).settingsHash()).isNotEqualTo(first.settingsHash());
    }
    Files.writeString(folder.resolve("parts/b.h"), "// changed\n");
    assertThat(open(folder, "flooding").inputsHash()).isNotEqualTo(first.inputsHash());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "program.command=[ls] | cannot go with source",
        "program={source: off, command: [./a --b]} | No shell splits",
        "program={source: off, command: [no-such-program]} | on the PATH",
        "program.source=missing.cc | does not exist",
        "program.source=. | is not a C++ file",
        "program.args={--nodes: 3} | without dashes",
        "program.inputs=[missing.csv] | cannot read",
        "program.directory=missing | is not a folder",
        "groups={peers: {count: off}, others: {}} | only one group"
      })
  void badInputIsNamed(String setting, String cause) {
    assertThatThrownBy(() -> open(folder, "flooding", setting))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(cause);
  }
}
