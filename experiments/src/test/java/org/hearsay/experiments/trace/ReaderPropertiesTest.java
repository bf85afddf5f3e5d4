package org.hearsay.experiments.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hearsay.experiments.trace.Traces.assertAt;
import static org.hearsay.experiments.trace.Traces.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hearsay.cosim.v1.Track;
import org.hearsay.settings.BadInput;

class ReaderPropertiesTest {
  private static final int STEP = 10;

  private enum Format {
    NS2,
    BONNMOTION,
    ONE,
    SUMO,
    TABLE
  }

  /** By node and step, x and y. */
  private static double[][][] walk(Random random) {
    double[][][] places = new double[1 + random.nextInt(4)][2 + random.nextInt(6)][];
    for (double[][] node : places) {
      for (int i = 0; i < node.length; i++) {
        boolean rests = i > 0 && random.nextInt(3) == 0;
        node[i] = rests ? node[i - 1] : random.doubles(2, -500, 500).toArray();
      }
    }
    return places;
  }

  private static String write(Format format, double[][][] places, Random random) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < places[0].length; i++) {
      var step = new StringBuilder("<timestep time='" + i * STEP + "'>");
      for (int node = 0; node < places.length; node++) {
        double[] at = places[node][i];
        step.append("<vehicle id='%s' x='%s' y='%s'/>".formatted(node, at[0], at[1]));
        if (format == Format.ONE || format == Format.TABLE) {
          lines.add("%s %s %s %s".formatted(i * STEP, node, at[0], at[1]));
        } else if (format == Format.NS2) {
          lines.add(ns2(node, i, places[node]));
        }
      }
      if (format == Format.SUMO) {
        lines.add(step + "</timestep>");
      }
    }
    Collections.shuffle(lines, random);
    String body = String.join("\n", lines) + "\n";
    return switch (format) {
      case NS2 -> body;
      case ONE -> "0 100 0 500 0 500\n" + body;
      case TABLE -> "time id x y\n" + body;
      case SUMO -> "<fcd-export>\n" + body + "</fcd-export>\n";
      case BONNMOTION ->
          Arrays.stream(places).map(ReaderPropertiesTest::bonnMotion).collect(joining());
    };
  }

  private static String ns2(int node, int step, double[][] places) {
    double[] to = places[step];
    if (step == 0) {
      return "$node_(%s) set X_ %s; $node_(%s) set Y_ %s".formatted(node, to[0], node, to[1]);
    }
    double speed = Math.hypot(to[0] - places[step - 1][0], to[1] - places[step - 1][1]) / STEP;
    return "$ns_ at %s \"$node_(%s) setdest %s %s %s\""
        .formatted((step - 1) * STEP, node, to[0], to[1], speed);
  }

  private static String bonnMotion(double[][] places) {
    return IntStream.range(0, places.length)
        .mapToObj(i -> i * STEP + " " + places[i][0] + " " + places[i][1])
        .collect(joining(" ", "", "\n"));
  }

  @Property(seed = "1", tries = 400)
  void everyFormatGivesTheWalkThatWasWritten(@ForAll Format format, @ForAll long seed) {
    var random = new Random(seed);
    double[][][] places = walk(random);
    Trace trace = read(write(format, places, random));
    assertThat(trace.nodes()).hasSize(places.length);
    for (int node = 0; node < places.length; node++) {
      assertThat(Traces.toggles(trace, node)).containsExactly(0.0);
      for (int i = 1; i < places[node].length; i++) {
        double[] from = places[node][i - 1];
        double[] to = places[node][i];
        assertAt(trace, node, (i - 0.5) * STEP, (from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
        assertAt(trace, node, i * STEP, to[0], to[1]);
      }
    }
  }

  @Property(seed = "2", tries = 300)
  void theWayAFileIsSavedChangesNothing(@ForAll Format format, @ForAll long seed) {
    var random = new Random(seed);
    String clean = write(format, walk(random), random);
    String ending = List.of("\n", "\r\n", "\r", " \t\n", "\n\n").get(random.nextInt(5));
    String saved = clean.replace(" ", random.nextBoolean() ? " " : "\t ").replace("\n", ending);
    Charset charset =
        List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE).get(random.nextInt(3));
    byte[] bytes =
        ((random.nextBoolean() ? "\ufeff" : "") + (random.nextBoolean() ? "\n" : "") + saved)
            .getBytes(charset);
    assertThat(read(random.nextBoolean() ? bytes : Traces.gzip(bytes))).isEqualTo(read(clean));
  }

  @Property(seed = "3", tries = 2000)
  void aDamagedFileIsRefusedOrGivesSoundTracks(@ForAll Format format, @ForAll long seed) {
    var random = new Random(seed);
    var text = new StringBuilder(write(format, walk(random), random));
    List<String> junk = List.of("", " ", "\n", "-", "e9", "e-99", ",", "\"", "<", "#", ";", "0");
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(4), junk.get(random.nextInt(junk.size())));
    }
    try {
      read(text.toString()).nodes().forEach(ReaderPropertiesTest::assertSound);
    } catch (BadInput refused) {
      assertThat(refused).hasMessageMatching("(?s)t(:\\d+)?: .+");
    }
  }

  private static void assertSound(Trace.Mover node) {
    Track track = node.track();
    assertThat(track.getTimesList()).isNotEmpty().isSorted().allMatch(time -> time >= 0);
    assertThat(track.getXsList()).hasSize(track.getTimesCount()).allMatch(Double::isFinite);
    assertThat(track.getYsList()).hasSize(track.getTimesCount()).allMatch(Double::isFinite);
    assertThat(node.toggles()).isSorted().doesNotHaveDuplicates();
  }

  @Property(seed = "4", tries = 300)
  void anExcerptIsTheTraceSeenLater(@ForAll long seed, @ForAll @IntRange(max = 90) int start) {
    var random = new Random(seed);
    String switches = "$ns_ at 20 \"$node_(0) off\"\n$ns_ at 40 \"$node_(0) on\"\n";
    Trace whole = read(write(Format.NS2, walk(random), random) + switches);
    Trace rest = whole.excerpt(1, Duration.ofSeconds(start));
    assertThat(rest.nodes()).hasSize(1).allSatisfy(ReaderPropertiesTest::assertSound);
    for (int time = 0; time < 80; time += 3) {
      double[] expected = Traces.place(whole, 0, start + time);
      assertAt(rest, 0, time, expected[0], expected[1]);
      assertThat(rest.nodes().get(0).isPresentAt(Duration.ofSeconds(time)))
          .isEqualTo(start + time < 20 || start + time >= 40);
    }
  }
}
