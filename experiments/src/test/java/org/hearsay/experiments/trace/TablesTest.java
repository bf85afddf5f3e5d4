package org.hearsay.experiments.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hearsay.experiments.trace.Traces.assertAt;
import static org.hearsay.experiments.trace.Traces.assertRefused;
import static org.hearsay.experiments.trace.Traces.ids;
import static org.hearsay.experiments.trace.Traces.read;
import static org.hearsay.experiments.trace.Traces.toggles;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A tilde stands for a line break. */
class TablesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,id,x,y~0,n,1,2~10,n,21.5,42",
        "node\tY\tX\tt\tspeed~n\t2\t1\t0\t3~n\t42\t21.5\t10\t3",
        "\"\",\"t\",\"id\",\"pos_x\",\"pos_y\"~\"1\",0,\"n\",1,2~\"2\",10,\"n\",21.5,42",
        "Walk 3;;;~Time (ms);Node;X (m);Y (m)~0;n;1;2~10000;n;21,5;42~;;;",
        "time [min]  id  x [km]  y [cm]~0 n 0.001 200~0.16666666666667 n 0.0215 4200",
        "# time id x y~0 n 1 2~10 n 21.5 42",
        "time,id,x,y~10,n,21.5,42~time,id,x,y~0,n,1,2~5,n,,",
        "timestamp,id,x,y~1700000000000,n,1,2~1700000010000,n,21.5,42",
        "date,time,id,x,y~2024-02-28,23:59:55,n,1,2~2024-02-29,00:00:05,n,21.5,42",
        "time,id,x,y~2024-03-31T01:59:55+01:00,n,1,2~2024-03-31T03:00:05+02:00,n,21.5,42",
        "id,time,x,y~,ms,km,cm~n,0,0.001,200~id,time,x,y~,ms,km,cm~n,10000,0.0215,4200",
        "time,id,x,y~,,-,-~0,n,1,2~10,n,21.5,42",
        "Walk~time id x y~[ms] [-] [m] [m]~0 n 1 2~10000 n 21.5 42",
        "time (Milliseconds),id,x_meters,y_meters~0,n,1,2~10000,n,21.5,42",
        "time_posix,id,x,y~1700000000.0,n,1,2~1700000010.0,n,21.5,42",
        "time,id,x,y~12/03/2024 23:59:55,n,1,2~13/03/2024 00:00:05,n,21.5,42",
        "time id x y~3/12/2024 11:59:55 PM n 1 2~3/13/2024 12:00:05 AM n 21.5 42",
        "date;time;id;x;y~12-03-2024;23:59:55;n;1;2~13-03-2024;00:00:05;n;21,5;42",
        "time,id,x,y~03/04/2024 10:00:00,n,1,2~03/04/2024 10:00:10,n,21.5,42",
        "time,id,x,y~mm/dd/yy,,m,m~3/4/24 23:59:55,n,1,2~3/5/24 0:00:05,n,21.5,42",
        "time,id,x,y~1.3.2024 23:59:55,n,1,2~2.3.2024 0:00:05,n,21.5,42",
        "time;id;x;y~29 Feb 2024 23:59:55;n;1;2~Fri, March 1, 2024 00:00:05;n;21.5;42",
        "time,id,x,y~2024-03-09,n,1,2~2024-03-09 00:00:10,n,21.5,42",
        "metadata_created_by;timestep_time;vehicle_id;vehicle_x;vehicle_y~sumo;;;;~;0.00;n;1;2~;10.00;n;21.5;42",
        "timestep_time;vehicle_id;vehicle_x;vehicle_y~0.00;n;1;2~10.00;n;21.5;42~20.00;;;"
      })
  void readsOneWalkHoweverItIsSaved(String text) {
    Trace trace = read(text.replace('~', '\n'));

    assertThat(ids(trace)).containsExactly("n");
    assertAt(trace, 0, 5, 11.25, 22);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time,kind,x,y~0,a,1,2             | no column is known as the id
      time,x,y~0,1,2~0,3,4~1,1,2~1,3,4  | no column is the id
      time,id,user,x,y~0,a,b,1,2        | two columns could be the id
      time,id,x,y~0,a,1,5,2,5           | decimal comma
      time;id;x;y~0;a;1.200,5;3.5       | thousands
      time,id,x,y~0,a,1,2~1,a,1         | cut short
      t,id,x,y~13/4/2024,a,1,2~4/14/2024,a,1,2 | others with the month
      t,id,x,y~4/14/2024,a,1,2~13/4/2024,a,1,2 | others with the month
      time,id,x (yd),y~0,a,1,2          | unit
      time,id,x,y~45370.563194,a,1,2    | count days
      time,id,x,y~0,a,1,2~#REF!,a,1,2   | '#REF!'
      """)
  void saysWhatWouldSettleADoubt(String text, String advice) {
    assertRefused(text.replace('~', '\n'), "t:", advice);
  }

  @Test
  void columnsSettleIt() {
    Trace trace = read("0 1 2\n10 3 6\n", "columns", "time,x,y");

    assertThat(trace.columns()).isEqualTo("time,x,y");
    assertAt(trace, 0, 5, 2, 4);
    assertAt(
        read("wer wo wann wie\na 4 0 8\na 6 2000 8\n", "columns", "id,y,time(ms),x"), 0, 1, 8, 5);
    assertThat(ids(read("0 1 2\n10 3 6\n", "format", "bonnmotion"))).hasSize(2);
  }

  @Test
  void aNodeIsAbsentDuringALongGap() {
    String log = "time,id,x,y\n0,a,0,0\n10,a,10,0\n500,a,900,0\n510,a,910,0\n0,b,5,5\n10,b,5,5\n";
    Trace trace = read(log, "max_gap", "1min");

    assertThat(toggles(trace, 0)).containsExactly(0.0, 10.0, 500.0);
    assertThat(toggles(trace, 1)).containsExactly(0.0, 10.0);
    assertAt(trace, 0, 505, 905, 0);
    assertThat(toggles(read(log), 0)).containsExactly(0.0);
  }

  @Test
  void aSpreadsheetsDaysCountFromTheEarliest() {
    assertAt(read("time (d),id,x,y\n45370.5,a,0,0\n45370.500125,a,108,0\n"), 0, 5, 50, 0);
  }

  @Test
  void aLateDateSettlesTheOrderOfAllBefore() {
    String early =
        "time,id,x,y\n" + "3/1/2024 10:00,a,0,0\n".repeat(6000) + "3/2/2024 10:00,b,0,0\n";

    assertThat(toggles(read(early + "3/13/2024 10:00,c,0,0"), 1)).containsExactly(86_400.0);
    assertThat(toggles(read(early + "13/3/2024 10:00,c,0,0"), 1)).containsExactly(31 * 86_400.0);
  }

  @Test
  void aRowOfUnitsHoldsForColumnsThatAreGiven() {
    String text = "wann,wer,ost,nord\nms,,km,km\n0,a,0,0\n2000,a,1,2\n";

    assertAt(read(text, "columns", "time,id,x,y"), 0, 1, 500, 1000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The walk of the second morning~0 a 0 0~2 a 4 8",
        "time(ms) node id x y~0 a 0 0~2000 a 4 8",
        "time,id,x,y~0,a,0,0,extra~2,a,4,8,extra"
      })
  void givenColumnsNeedNoHeaderThatFits(String text) {
    assertAt(read(text.replace('~', '\n'), "columns", "time,id,x,y"), 0, 1, 2, 4);
  }

  @Test
  void anIdIsOneNodeHoweverItsAccentIsStored() {
    assertThat(ids(read("time,id,x,y\n0,Zo\u00e9,0,0\n1,Zoe\u0301,9,0\n"))).hasSize(1);
  }

  @Test
  void idsThatLookAlikeAreNoted() {
    assertThat(read("time,id,x,y\n0,Anna,0,0\n0,anna,9,0\n").notes())
        .singleElement()
        .asString()
        .contains("'Anna' and 'anna'");
  }

  @Test
  void anOptionActsOrIsRefused() {
    assertThatThrownBy(() -> read("0 1 2\n", "max_gap", "5s")).hasMessageContaining("no effect");
    assertThatThrownBy(() -> read("0 CONN a b up\n", "coordinates", "metres"))
        .hasMessageContaining("no effect");
    assertThatThrownBy(() -> read("a,b,start,end\n1,2,0,5\n", "scan_period", "5s"))
        .hasMessageContaining("no effect");
    assertThatThrownBy(() -> read("0 1 2\n", "columns", "time,x"))
        .hasMessageContaining("columns needs");
    assertThatThrownBy(() -> read("0 1 2\n", "format", "gpx")).hasMessageContaining("is XML");
  }
}
