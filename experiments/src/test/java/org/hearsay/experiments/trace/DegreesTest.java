package org.hearsay.experiments.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hearsay.experiments.trace.Traces.assertRefused;
import static org.hearsay.experiments.trace.Traces.distance;
import static org.hearsay.experiments.trace.Traces.ids;
import static org.hearsay.experiments.trace.Traces.read;
import static org.hearsay.experiments.trace.Traces.toggles;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A tilde stands for a line break. */
class DegreesTest {
  /** On WGS 84 at 60° north a degree is 111,412 m of latitude, and 55,800 m of longitude. */
  private static final double APART = Math.hypot(1114.12, 1116.00);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,time,lat,lon~a,0,59.995,24.99~b,0,60.005,25.01",
        "id,time,lat,lon~a,0,-59.995,179.99~b,0,-60.005,-179.99",
        "a,2008-02-02 13:30:00,124.9900,59.995~b,2008-02-02 13:30:00,125.0100,60.005",
        "a;2014-02-01 00:00:00.7+01;POINT(59.9950 -124.99)~b;2014-02-01 00:00:00.7+01;POINT(60.0050 -125.01)",
        "<!-- <fcd-output.geo value=\"true\"/> --><fcd-export><timestep time='0'>"
            + "<vehicle id='a' x='24.99' y='59.995'/><vehicle id='b' x='25.01' y='60.005'/></timestep></fcd-export>",
        "<fcd-export><metadata><sumoConfiguration><output><fcd-output.geo value='true'/></output></sumoConfiguration></metadata>"
            + "<timestep time='0'><vehicle id='a' x='24.99' y='59.995'/><vehicle id='b' x='25.01' y='60.005'/></timestep></fcd-export>",
        "id,time,lat,lon~,s,rad,rad~a,0,1.047110285,0.436157780~b,0,1.047284818,0.436506846",
        "<gpx><trk><name>a</name><trkseg><trkpt lat='59.995' lon='24.99'><time>2024-01-01T10:00:00Z</time></trkpt></trkseg></trk>"
            + "<trk><name>b</name><trkseg><trkpt lat='60.005' lon='25.01'><time>2024-01-01T11:00:00+01:00</time></trkpt></trkseg></trk></gpx>"
      })
  void areProjectedToMetres(String text) {
    Trace trace = read(text.replace('~', '\n'));

    assertThat(ids(trace)).containsExactly("a", "b");
    assertThat(toggles(trace, 1)).startsWith(0.0);
    assertThat(distance(trace, 0)).isCloseTo(APART, withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,id,x,y~0,a,24.99,59.995~0,b,25.01,60.005",
        "0 24.99 59.995 9 24.9901 59.995~0 25.01 60.005",
        "0 9 24.99 25.01 59.995 60.005~0 a 24.99 59.995~0 b 25.01 60.005"
      })
  void areNotTakenForMetresUnasked(String text) {
    String lines = text.replace('~', '\n');

    assertRefused(lines, "t:", "--coordinates");
    assertThat(distance(read(lines, "coordinates", "lon-lat"), 0))
        .isCloseTo(APART, withinPercentage(0.01));
    assertThat(distance(read(lines, "coordinates", "metres"), 0))
        .isCloseTo(Math.hypot(0.02, 0.01), withinPercentage(0.01));
  }

  @Test
  void sumosSpeedsGiveThemAway() {
    String steps =
        """
        <fcd-export>
        <timestep time="0"><vehicle id="v" x="25.0000" y="60" speed="11.16"/></timestep>
        <timestep time="1"><vehicle id="v" x="25.0002" y="60"/></timestep>
        </fcd-export>
        """;

    assertThat(TraceSummary.of(read(steps)).topSpeed()).isCloseTo(11.16, withinPercentage(0.01));
  }

  @Test
  void aLoggerComesWithItsFirstFixAndGoesWithItsLast() {
    Trace trace = read("id,time,lat,lon\na,0,0,0\na,10,60,25\na,20,60,25\nb,0,60,25\nb,90,60,25\n");

    assertThat(toggles(trace, 0)).containsExactly(10.0, 20.0);
  }

  @Test
  void swappedAnglesAreRefused() {
    assertRefused("id,time,lat,lon\na,0,116.5,39.9\n", "t:", "swapped");
  }
}
