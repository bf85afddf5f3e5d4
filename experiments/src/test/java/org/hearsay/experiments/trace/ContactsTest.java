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
        .map(link -> String.join("-", link))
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
        "start,duration,node1,node2~20,40,1,2~40,40,3,2~100,20,1,2"
      })
  void readsOneScheduleInEachFormat(String text) {
    Trace trace = read(text.replace('~', '\n'));

    assertThat(ids(trace)).containsExactly("1", "2", "3");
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
