package org.hearsay.experiments.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hearsay.experiments.trace.Traces.assertRefused;
import static org.hearsay.experiments.trace.Traces.ids;
import static org.hearsay.experiments.trace.Traces.read;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A tilde stands for a line break. */
class ContactsTest {
  private static List<String> links(Trace trace, int seconds) {
    return ContactSummary.linksAt(trace, Duration.ofSeconds(seconds)).stream()
        .map(link -> ids(trace).get(link.get(0)) + "-" + ids(trace).get(link.get(1)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1\t2\t20\t60\t1\t0~1\t2\t100\t120\t2\t40~2\t1\t30\t50\t1\t0~2\t3\t40\t80\t1\t0",
        "1 2 20 60~2 3 40 80~1 2 100 120",
        "40 1 2~60 1 2~60 2 3~80 3 2~120 1 2",
        "40 1 2 A B~60 1 2 A B~60 2 3 B B~80 3 2 B B~120 1 2 A B",
        "20 CONN 1 2 up~30 C M1 1 3 500~40 CONN 2 3 up~60 CONN 2 1 down~80 CONN 2 3 down~100 CONN 1 2 up~120.0 CONN 1 2 down",
        "a,b,start(ms),end~1,2,20000,60000~3,2,40000,80000~1,2,100000,120000",
        "a,b,start,duration~,,ms,~1,2,20000,40000~3,2,40000,40000~1,2,100000,20000",
        "a,b,start(ms),duration(s)~1,2,20000,40~3,2,40000,40~1,2,100000,20",
        "a,b,start,end~3,2.0,40,80~1,2.0,20,60~2,1.0,100,120",
        "start,duration,node1,node2~20,40,1,2~40,40,3,2~100,20,1,2"
      })
  void readsOneScheduleInEachFormat(String text) {
    Trace trace = read(text.replace('~', '\n'));

    assertThat(ids(trace)).endsWith("1", "2", "3");
    assertThat(links(trace, 19)).isEmpty();
    assertThat(links(trace, 20)).containsExactly("1-2");
    assertThat(links(trace, 59)).containsExactly("1-2", "2-3");
    assertThat(links(trace, 60)).containsExactly("2-3");
    assertThat(ContactSummary.of(trace.contacts().orElseThrow()))
        .isEqualTo(new ContactSummary(3, 2, 20, List.of(20.0, 40.0, 40.0), List.of(40.0)));
  }

  @Test
  void aLinkThatNeverGoesDownStays() {
    Trace trace = read("5 CONN a b up\n7 CONN a c up\n7 CONN a c down\n");

    assertThat(links(trace, 7)).containsExactly("a-b");
    assertThat(links(trace, 1_000_000)).containsExactly("a-b");
  }

  private static List<Double> lengths(Trace trace) {
    return ContactSummary.of(trace.contacts().orElseThrow()).lengths();
  }

  @Test
  void aHostKeepsItsNumber() {
    Trace trace = read("1 CONN p4 c2 up\n2 CONN p0 2 up\n3 C M1 p0 t5 100\n9 CONN 4 2 down\n");

    assertThat(ids(trace)).containsExactly("p0", "1", "c2", "3", "p4", "t5");
    assertThat(links(trace, 8)).containsExactly("p0-c2", "c2-p4");
    assertThat(links(trace, 9)).containsExactly("p0-c2");
    assertThat(ids(read("1 CONN 3 1 up\n"))).containsExactly("0", "1", "2", "3");
    assertThat(ids(read("1 CONN car1 bus1 up\n"))).containsExactly("car1", "bus1");
  }

  @ParameterizedTest
  @CsvSource({
    "0 CONN 0 1 up bt~5 CONN 0 1 up wlan~10 CONN 0 1 down bt~30 CONN 1 0 down wlan, 30",
    "0 CONN 0 1 up bt~5 CONN 0 1 up wlan~10 CONN 0 1 down wlan~30 CONN 1 0 down bt, 30",
    "0 CONN 0 1 up~5 CONN 0 1 up wlan~10 CONN 0 1 down~30 CONN 1 0 down wlan, 30",
    "0 CONN 0 1 up bt~10 CONN 0 1 down wlan~20 CONN 0 1 down, 20"
  })
  void aPairIsLinkedWhileAnyInterfaceIs(String text, double seconds) {
    assertThat(lengths(read(text.replace('~', '\n')))).containsExactly(seconds);
  }

  @ParameterizedTest
  @CsvSource({
    "1600000000, 7",
    "1600000000000, 7000",
    "1600000000000000, 7000000",
    "2020-09-13 12:26:40, 7"
  })
  void aLengthHasTheUnitOfTheTimes(String start, String length) {
    assertThat(lengths(read("a,b,start,duration\n1,2," + start + "," + length)))
        .containsExactly(7.0);
  }

  @Test
  void timesOfDayAreOnTheDateOfTheirRow() {
    Trace trace = read("date,start,end,a,b\n2024-03-09,10:00,10:01,1,2\n2024-03-10,23:59,0:01,1,2");

    assertThat(lengths(trace)).containsExactly(60.0, 120.0);
    assertThat(trace.end()).isEqualTo(Duration.ofHours(38).plusMinutes(1));
  }

  @Test
  void aSightingLastsAScanThoughNodesScanOutOfStep() {
    String text =
        "time,a,b\n100,1,2\n101,2,3\n160,1,2\n161,2,3\n222,1,2\n281,1,2\n341,2,3\n341,1,2\n";
    Trace trace = read(text);

    assertThat(lengths(trace)).containsExactly(60.0, 120.0, 301.0);
    assertThat(links(trace, 161)).containsExactly("1-2");
    assertThat(lengths(read(text, "scan_period", "10s"))).hasSize(8).containsOnly(10.0);
  }

  @Test
  void aFewContactsThatEndBeforeTheyStartArePassedOver() {
    Trace trace = read("a,b,start,end\n" + "1,2,0,5\n".repeat(100) + "1,3,90,80\n");

    assertThat(lengths(trace)).containsExactly(5.0);
    assertThat(trace.notes()).singleElement().asString().contains("line 102");
  }

  @Test
  void anExcerptKeepsTheLinksOfItsNodesAndItsTime() {
    Trace trace = read("1 2 20 60\n2 3 40 80\n1 2 100 120\n").excerpt(2, Duration.ofSeconds(50));

    assertThat(links(trace, 0)).containsExactly("1-2");
    assertThat(links(trace, 10)).isEmpty();
    assertThat(links(trace, 50)).containsExactly("1-2");
  }

  @Test
  void quantilesAreValuesThatOccur() {
    assertThat(ContactSummary.quantiles(List.of(1.0, 2.0, 3.0, 9.0)).values())
        .containsExactly(1.0, 1.0, 2.0, 3.0, 9.0, 9.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 CONN a b up~5 CONN a b sideways | t:2: | 'time CONN id id up'
      a,b,start,end~1,2,50,10           | t:2: | duration
      a,b,start~1,2,50                  | t:   | end or duration
      """)
  void namesWhatItCannotRead(String text, String start, String cause) {
    assertRefused(text.replace('~', '\n'), start, cause);
  }
}
