package org.hearsay.experiments.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearsay.experiments.trace.Traces.assertAt;
import static org.hearsay.experiments.trace.Traces.assertRefused;
import static org.hearsay.experiments.trace.Traces.read;
import static org.hearsay.experiments.trace.Traces.toggles;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ns2ReaderTest {
  private static final String AT_ORIGIN = "$node_(0) set X_ 0\n$node_(0) set Y_ 0\n";

  @Test
  void readsUnsortedTimesWithStartingPlacesAtTheEnd() {
    Trace trace =
        read(
            """
            # made by hand
            set god_ [God instance]
            $ns_ at 20 "$node_(7) setdest -30 -40 10" ;# back, and beyond
            $ns_ at 5 "$god_ set-dist 2 7 1"
            $ns at 0.0 {$node_(7) setdest 30 40 5} # out
            $god_ set-dist 2 7 16777215
            $node_(7) set Z_ 0; $node_(7) set Y_ 0; $node_(7) set X_ 0
            $node_(2) set X_ 1e2
            $node_(2) set Y_ -.5
            """);
    assertThat(Traces.ids(trace)).containsExactly("2", "7");
    assertAt(trace, 0, 50, 100, -0.5);
    assertAt(trace, 1, 4, 12, 16);
    assertAt(trace, 1, 15, 30, 40);
    assertAt(trace, 1, 25, 0, 0);
    assertAt(trace, 1, 99, -30, -40);
    assertThat(trace.notes()).isEmpty();
  }

  @Test
  void aNewDestinationStartsWhereTheNodeIsAndSpeedZeroStopsIt() {
    Trace trace =
        read(
            AT_ORIGIN
                + """
                $ns_ at 0 "$node_(0) setdest 100 0 1"
                $ns_ at 10 "$node_(0) setdest 10 100 2"
                $ns_ at 20 "$node_(0) setdest 500 500 0"
                """);
    assertAt(trace, 0, 15, 10, 10);
    assertAt(trace, 0, 1000, 10, 20);
  }

  @Test
  void ofTwoTripsAtOneTimeTheLaterLineHolds() {
    String trips = "$ns_ at 1 \"$node_(0) setdest 9 0 1\"\n$ns_ at 1 \"$node_(0) setdest 0 9 1\"";
    assertAt(read(AT_ORIGIN + trips), 0, 4, 0, 3);
  }

  @Test
  void aTimedPlaceIsAJumpThatEndsTheTrip() {
    Trace trace =
        read(
            AT_ORIGIN
                + """
                $ns_ at 0 "$node_(0) setdest 0 100 1"
                $ns_ at 10 "$node_(0) set X_ 50"
                """);
    assertAt(trace, 0, 9, 0, 9);
    assertAt(trace, 0, 10, 50, 10);
    assertAt(trace, 0, 20, 50, 10);
    assertThat(TraceSummary.of(trace).jumps()).isOne();
  }

  @Test
  void nodesComeLateLeaveAndSwitch() {
    Trace trace =
        read(
            AT_ORIGIN
                + """
                $ns_ at 9 "$node_(0) on"
                $ns_ at 4 "$node_(0) off"
                $ns_ at 6 "$node_(bus#2) set X_ 3; $node_(bus#2) set Y_ 4"
                $node_(c) set X_ 1; $node_(c) set Y_ 1
                $ns_ at 2 "$g(c) start"; # SUMO-ID: c
                $ns_ at 8 "$g(c) stop"; # SUMO-ID: c
                """);
    assertThat(Traces.ids(trace)).containsExactly("0", "bus#2", "c");
    assertThat(toggles(trace, 0)).containsExactly(0.0, 4.0, 9.0);
    assertThat(toggles(trace, 1)).containsExactly(6.0);
    assertThat(toggles(trace, 2)).containsExactly(2.0, 8.0);
    assertAt(trace, 1, 7, 3, 4);
  }

  @Test
  void readsSwitchesEscapedDollarsAndUnknownPlaces() {
    Trace trace =
        read(
            AT_ORIGIN
                + """
        $ns_ at 0 "\\$node_(0) setdest 10 0 1"
        $ns_ at 4 "$node_(0) setdest -1073741824.0 -1073741824.0 0.0"
        $ns_ at 20 "$node_(0) switch OFF"
        $ns_ at 30 "$node_(0) switch ON"
        """);

    assertAt(trace, 0, 8, 8, 0);
    assertThat(toggles(trace, 0)).containsExactly(0.0, 20.0, 30.0);
  }

  @Test
  void aClimbTakesItsFullTime() {
    Trace trace = read(AT_ORIGIN + "$node_(0) set Z_ 0\n$ns_ at 0 \"$node_(0) setdest 30 0 40 5\"");
    assertAt(trace, 0, 5, 15, 0);
    assertThat(trace.notes()).containsExactly(ParseContext.HEIGHTS_IGNORED);
  }

  @Test
  void aTripTooSlowToEndKeepsItsSpeed() {
    assertAt(
        read(AT_ORIGIN + "$node_(0) setdest 1000 0 1e-9", "coordinates", "metres"), 0, 1e8, 0.1, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $ns_ at 1 "$node_(0) setdest 1,5 2 3"   | decimal point
          $ns_ at 1 "$node_(0) setdest 1 2 NaN"   | not a number
          $ns_ at 1 "$node_(0) setdest 1 2 3d"    | not a number
          $ns_ at 1 "$node_(0) setdest 1 2 -3"    | negative
          $ns_ at -1 "$node_(0) setdest 1 2 3"    | not between 0
          $ns_ at 1 "$node_(0) setdest 1e9 2 3"   | beyond the limit
          $ns_ at 1 "$node_(0) setdest 1 2"       | no movement command
          $ns_ at 1 "$node_(0) setdest 1 2 3      | cut short
          $ns_ at 1                               | cut short
          $ns_ at 1 “$node_(0) setdest 1 2 3”     | straight quotes
          $ns_ at 1 "$node_(0) setdest 1 2 3 2.0" | DisasterArea
          $ns_ at 1 "$node_(1) setdest 1 2 3"     | no starting place
          $node_(0) set X_ 5                      | already starts
          $node_(0) set X_ 0 5                    | no movement command
          $node_(0) random-motion 1               | no movement command
          source other.tcl                        | no movement command
          """)
  void namesTheLineOfWhatItCannotRead(String line, String cause) {
    assertRefused(AT_ORIGIN + line + "\n\n# end\n", "t:3: ", cause);
  }
}
