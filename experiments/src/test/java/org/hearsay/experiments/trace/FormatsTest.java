package org.hearsay.experiments.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hearsay.experiments.trace.Traces.assertAt;
import static org.hearsay.experiments.trace.Traces.assertRefused;
import static org.hearsay.experiments.trace.Traces.read;
import static org.hearsay.experiments.trace.Traces.toggles;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hearsay.settings.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
  @Test
  void bonnMotionHasPausesJumpsAndNodesThatStand() {
    Trace trace = read("0 0 0 10 -10 20\n0 5 5 4 5 5 4 9 9 8 13 9\n\n0.0 7 8\n");
    assertThat(trace.format()).isEqualTo("BonnMotion");
    assertAt(trace, 0, 5, -5, 10);
    assertAt(trace, 1, 3.9, 5, 5);
    assertAt(trace, 1, 6, 11, 9);
    assertAt(trace, 2, 6, 7, 8);
  }

  @Test
  void bonnMotionAnnouncesHeights() {
    Trace trace = read("#3D\n0 0 0 5 10 10 20 5\n0 1 2 3\n");
    assertAt(trace, 0, 5, 5, 10);
    assertAt(trace, 1, 5, 1, 2);
    assertThat(trace.notes()).containsExactly(ParseContext.HEIGHTS_IGNORED);
  }

  @Test
  void disasterAreaSwitchesNodesOffAndOn() {
    Trace trace = read("0.0 0 0 0 4 8 0 2.0 6 8 0 1.0 0.0 3 3 0 6 3 9 0".replace(' ', '\n'));
    assertThat(toggles(trace, 0)).containsExactly(0.0, 4.0, 6.0);
    assertAt(trace, 0, 2, 4, 0);
    assertAt(trace, 1, 3, 3, 6);
  }

  @Test
  void theOneSubtractsItsHeaderAndTakesLinesInAnyOrder() {
    Trace trace =
        read(
            """
            1200000000 1200000020 -50 50 100 200 0 0
            1200000010 p1 -30 140 0
            1200000000 p1 -50 100 0
            1200000020 car 0 150 0
            1200000010 car 0 100 0
            """);
    assertThat(trace.format()).isEqualTo("the ONE");
    assertThat(Traces.ids(trace)).containsExactly("p1", "car");
    assertAt(trace, 0, 5, 10, 20);
    assertAt(trace, 1, 15, 50, 25);
    assertThat(toggles(trace, 0)).containsExactly(0.0);
    assertThat(toggles(trace, 1)).containsExactly(10.0);
    assertThat(trace.notes()).hasSize(2);
  }

  private static final String FCD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <fcd-export xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
        <timestep time="0.00"><vehicle id="a&amp;b" x="0" y="-1.6"/></timestep>
        <timestep time="1.00">
          <vehicle id="a&amp;b" x="10" y="-1.6"/><person id="a&amp;b" x="1" y="1"/>
        </timestep>
        <timestep time="2.00"/>
        <timestep time="00:01:00.50"><vehicle id="a&amp;b" x="500" y="3"/></timestep>
      </fcd-export>
      """;

  @Test
  void sumoVehiclesAreAbsentWhileNoStepListsThem() {
    Trace trace = read(FCD);
    assertThat(Traces.ids(trace)).containsExactly("a&b", "person:a&b");
    assertThat(toggles(trace, 0)).containsExactly(0.0, 2.0, 60.5, 61.5);
    assertThat(toggles(trace, 1)).containsExactly(1.0, 2.0);
    assertAt(trace, 0, 0.5, 5, -1.6);
    assertAt(trace, 0, 1.5, 10, -1.6);
    assertAt(trace, 0, 60.5, 500, 3);
  }

  @Test
  void sumosMetadataIsPassedOver() {
    String metadata =
        "<metadata created_by='sumo'><sumoConfiguration><input><net-file value='a'/></input></sumoConfiguration></metadata>";

    assertThat(read(FCD.replaceFirst("<timestep", metadata + "<timestep"))).isEqualTo(read(FCD));
  }

  @Test
  void nobodyIsPresentInStepsThatWereLeftOut() {
    String step = "<timestep time='%s'><vehicle id='%s' x='%s' y='7'/></timestep>";
    Trace trace =
        read(
            "<fcd-export>"
                + step.formatted(0.5, "a", 1)
                + step.formatted(1, "a", 2)
                + step.formatted(1.5, "a", 3)
                + step.formatted(30, "b", 9)
                + step.formatted(30.5, "b", 9)
                + "</fcd-export>");

    assertThat(toggles(trace, 0)).containsExactly(0.5, 2.0);
    assertThat(toggles(trace, 1)).containsExactly(30.0, 31.0);
  }

  @Test
  void anUnknownPositionIsPassedOver() {
    String step = "<timestep time='%s'><vehicle id='v' x='%s' y='%2$s'/></timestep>";
    Trace trace =
        read(
            "<fcd-export>"
                + step.formatted(0, 10)
                + step.formatted(1, "-1073741824.00")
                + step.formatted(2, 30)
                + "</fcd-export>");

    assertAt(trace, 0, 1, 20, 20);
    assertThat(toggles(trace, 0)).containsExactly(0.0);
  }

  @Test
  void ofTwoSamplesAtOneTimeANodeGoesOnFromTheLater() {
    Trace trace = read("0 9 0 99 0 99\n0 a 0 0\n2 a 10 0\n2 a 20 0\n4 a 40 0\n");

    assertAt(trace, 0, 1, 5, 0);
    assertAt(trace, 0, 3, 30, 0);
  }

  @Test
  void bonnMotionsHeightsNeedNoMarkWhereOnlyTheyFit() {
    Trace trace = read("0 10 10 2 10 30 10 2\n0 50 50 1 5 50 60 1 10 50 80 1\n");

    assertAt(trace, 0, 5, 20, 10);
    assertAt(trace, 1, 7.5, 50, 70);
  }

  @Test
  void xmlEntitiesReadNoFile(@TempDir Path folder) throws IOException {
    Path other =
        Files.writeString(
            folder.resolve("steps.xml"),
            "<timestep time='0'><person id='p' x='0' y='0'/></timestep>");
    String trace = "<!DOCTYPE fcd-export [<!ENTITY e SYSTEM '%s'>]>\n<fcd-export>&e;</fcd-export>";
    assertRefused(trace.formatted(other.toUri()), "t:1: ", "DOCTYPE is refused");
  }

  @Test
  void aFileCutShortIsRefused() {
    assertRefused("\n\n" + FCD.replace("</fcd-export>\n", ""), "t:11: ", "cut short");
    for (String text : List.of(FCD, "0 1 2\n")) {
      byte[] packed = Traces.gzip(text.getBytes(UTF_8));
      assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 3)))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("gzip data are cut short");
    }
  }

  /** A tilde stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ~ ~                                         | t:   | empty
          hello world                                 | t:1: | no known trace
          0 1 2~0 1 2 3                               | t:2: | 4 values
          0 1 2~0 1 2 5 1 2 3 1 2                     | t:2: | must not fall
          0 1 2~0 1,5 2,5 9 1 2                       | t:2: | decimal point
          0 9 0 9 0 9~0 a 1 1~0 b 1                   | t:3: | time id x y
          5 9 0 9 0 9~4 a 1 1                         | t:2: | before the header
          0 9 9 0 0 9~4 a 1 1                         | t:1: | maxX is below
          0~1~2~7                                     | t:4: | status
          0~1~2                                       | t:3: | line of its own
          <routes/>                                   | t:1: | --fcd-output
          <fcd-export/>                               | t:   | no nodes
          <fcd-export>~<vehicle id="v" x="1" y="1"/>  | t:2: | does not belong
          <fcd-export><timestep time="0">~<bus/>      | t:2: | does not belong
          <fcd-export><timestep time="0">~<vehicle/>  | t:2: | no attribute
          """)
  void namesTheLineOfWhatItCannotRead(String text, String start, String cause) {
    assertRefused(text.replace('~', '\n'), start + " ", cause);
  }
}
