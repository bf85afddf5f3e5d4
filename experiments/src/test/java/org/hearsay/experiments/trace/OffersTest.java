package org.hearsay.experiments.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.hearsay.experiments.trace.Traces.read;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearsay.settings.BadInput;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows what the messages offer. A tilde stands for a line break. */
class OffersTest {
  private static final Pattern OFFER = Pattern.compile("(?m)^  (--.*?)    for ");

  private static Trace follow(String text, @Nullable String flags) {
    return read(
        text.replace('~', '\n'),
        Stream.of(flags == null ? new String[0] : flags.replace("\"", "").split(" "))
            .map(word -> word.startsWith("--") ? word.substring(2).replace('-', '_') : word)
            .toArray(String[]::new));
  }

  private static String refusal(String text, @Nullable String flags) {
    BadInput refusal = catchThrowableOfType(BadInput.class, () -> follow(text, flags));
    assertThat(refusal).as("the refusal").isNotNull();
    return String.valueOf(refusal.getMessage());
  }

  private static List<String> offers(String message) {
    return OFFER.matcher(message).results().map(suggestion -> suggestion.group(1)).toList();
  }

  /** The file, the flags given, all offers, and the nodes and seconds that the first one gives. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 1.5 2~5 3 4~9 5 6 | | --columns time,x,y | 1 | 9
      0 a 5 5~1 a 6 6 | | --columns time,id,x,y & --columns time,skip,x,y | 1 | 1
      1 2 1600000000 1600000060~1 3 1600000020 1600000030 | | --format haggle & --columns x,y,time & --columns x,y,skip,time | 3 | 60
      u v 1600000000000 9000~u w 1600000021000 500 | | --columns a,b,start,duration & --columns a,b,time --scan-period 21s | 3 | 21.5
      0 -10.5 -10.5 -3.5~0 -20.5 -30.5 -4.5 | | --format bonnmotion-3d | 2 | 0
      35.1000 139.5000 1600000000~35.1010 139.5000 1600000030 | | --columns lat,lon,time & --columns x,y,time --coordinates metres | 1 | 30
      7,2020-01-01 10:00,8.5,47.3~8,2020-01-01 10:00,8.6,47.3 | | --columns id,time,lat,lon & --columns id,time,lon,lat & --columns id,time,x,y --coordinates metres | 2 | 0
      wann,id,x,y~0,Ann Lee,1,2~4,Ann Lee,5,2 | | --columns time,id,x,y | 1 | 4
      wann (ms);wer;x;y~0;a;1,5;2~0;b;3;2~4000;a;5;2~4000;b;5;3 | --format table | --columns "time(ms),id,x,y" | 2 | 4
      time,id,x,y~0,a,1,2~3,a,1,4 | --columns time,x | --columns time,id,x,y | 1 | 3
      time,kind,hdg,x,y~0,a,0.5,1,2~0,b,1.5,1,2 | | --columns time,id,skip,x,y | 2 | 0
      time,row,x,y~0,1,1,2~1,2,2,2~2,3,3,2 | | --columns time,skip,x,y | 1 | 2
      0 a 1 2~0 b 3 4~1 a 1 2~1 b 3 4 | --columns time,skip,x,y | --columns time,id,x,y | 2 | 1
      time,id,user,x,y~0,a,u,1,2~0,b,u,1,2 | | --columns time,id,skip,x,y & --columns time,skip,id,x,y | 2 | 0
      t (msec),utc,lat,lon~0,2024-05-01 10:00:00,1,2~250,2024-05-01 10:00:00,1,2 | | --columns "time(ms),skip,lat,lon" | 1 | 0.25
      time,id,x (deg),y (deg)~0,a,121.5,31.2 | | --coordinates lon-lat | 1 | 0
      time,id,x,y~0,a,31.2001,121.5~9,a,31.2002,121.5 | | --coordinates lat-lon & --coordinates metres | 1 | 9
      time,id,x,y~0,a,31.2001,121.5 | --coordinates lon-lat | --coordinates lat-lon & --coordinates metres | 1 | 0
      $node_(0) set X_ 9.4123~$node_(0) set Y_ 52.3~$node_(1) set X_ 9.4223~$node_(1) set Y_ 52.3 | | --coordinates metres | 2 | 0
      id,time,lat,lon~a,0,116.5,39.9 | | --columns id,time,lon,lat | 1 | 0
      time,id,x,y~45370.500000,a,0,0~45370.500125,a,20,0 | | --columns "time(d),id,x,y" | 1 | 10.8
      time,id,x,y~03/04/2024 10:00,a,1,2~04/04/2024 10:00,a,1,2 | | --columns "time(dmy),id,x,y" & --columns "time(mdy),id,x,y" | 1 | 86400
      time,id,x,y~30/03/24 10:00,a,1,2~31/03/24 10:00,a,1,2 | | --columns "time(dmy),id,x,y" & --columns "time(ymd),id,x,y" | 1 | 86400
      a,b,start,end~1,2,50,10~1,3,5,10~2,3,70,80 | | --columns a,b,start,duration | 3 | 150
      1 2 1600000000 30~1 3 1600000040 5 | --format haggle | --columns a,b,start,duration | 3 | 45
      1 2 1600000030 1600000000~1 3 1600000045 1600000040 | --format haggle | --columns a,b,end,start | 3 | 45
      a,b,start,len~1,2,50,10~1,2,90,10 | | --columns a,b,start,duration & --columns a,b,time | 2 | 100
      a,b,start~1,2,60~1,2,120~1,2,180 | | --columns a,b,time | 2 | 180
      time,a,b~300,1,2~300,1,3~600,2,3 | | --scan-period 300s & --scan-period 20s | 3 | 600
      300 1 2~600 1 2~900 1 2 | --format sociopatterns | --format sociopatterns --scan-period 300s & --format sociopatterns --scan-period 20s | 2 | 900
      0 1 2 3~0 4 5 6 | --format bonnmotion | --format bonnmotion-3d | 2 | 0
      0 9 0 9 0 9 0 0~0 a 1 1 | --format bonnmotion | --format one | 1 | 0
      <fcd-export><timestep time='2'><person id='p' x='0' y='0'/></timestep></fcd-export> | --format gpx | --format sumo | 1 | 2
      """)
  void flagsThatAreOfferedWork(
      String text, @Nullable String given, String expected, int nodes, double seconds) {
    List<String> suggestions = offers(refusal(text, given));

    assertThat(String.join(" & ", suggestions)).isEqualTo(expected);
    suggestions.forEach(flags -> assertThat(follow(text, flags).nodes()).isNotEmpty());
    Trace first = follow(text, suggestions.get(0));
    assertThat(first.nodes()).hasSize(nodes);
    assertThat((double) first.end().toMillis() / 1000).isEqualTo(seconds);
  }

  /** The file, the advice, and what is replaced by what to follow it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time,id,x,y~0,a,1,5,2           | another delimiter, or quotes | 1,5      | "1,5"
      time;id;x;y~0;a;1.200,5;3,5     | no thousands separator       | 1.200,5;3,5 | 1200.5;3.5
      time,id,x,y~0,a,"1,200",3       | no separator                 | 1,200    | 1200
      time,id,x,y~0,a,1,2~1,a,1       | cut short                    | 1,a,1    | 1,a,1,2
      time,id,x (yd),y~0,a,1,2        | none of mm, cm, m, km and ft | yd       | ft
      time (wk),id,x,y~0,a,1,2        | none of ns, us, ms, s        | wk       | d
      time,id,x,y~noon:ish,a,1,2      | 2024-03-09 13:30:00          | noon:ish | 2024-03-09 12:00:00
      t,id,x,y~0:30,a,1,2~23:30,a,1,2 | add the dates                | 0:30,a,1,2~ | 2024-03-10 0:30,a,1,2~2024-03-09T
      time,id,x,y~0,a\ufffd,1,2       | save the file as UTF-8       | \ufffd   | é
      time,id,x,y~0,a\007b,1,2        | take out what is shown as ?  | a\007b   | ab
      0 1 2~0 1,5 2 9 1 2             | write a decimal point        | 1,5      | 1.5
      0 1 2~0 1 2 5 -1073741824 2 9 1 2 | take that waypoint out     | 5 -1073741824 2 9 | 9
      $node_(0) set X_ 1              | needs 'set X_' and 'set Y_'  | X_ 1     | X_ 1; $node_(0) set Y_ 1
      """)
  void changesThatAreAdvisedWork(String text, String advice, String old, String mended) {
    assertThat(refusal(text, null)).contains(advice);
    assertThat(follow(text.replace(old, mended), null).nodes()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      hello world                                                         | --
      time,id,x (yd),y~0,a,1,2                                            | --
      time,x,y~0,1,2~0,3,4~1,1,2~1,3,4                                    | --
      time,kind,x,y~0,a,1,5,2,5                                           | --
      id,time,lat,lon~a,0,116.5,139.9                                     | swapped
      time,id,x,y~0,Lee, Ann,1.5,2.5                                      | decimal comma
      time,id,x,y~0,a,1~1,a,1,2                                           | cut short
      $ns_ at 1 "$node_(0) off~$node_(0) on                               | cut short
      time,id,x,y~0,a\007b,1,2                                            | UTF-8
      $node_(0) set X_ 1; $node_(0) set Y_ 1; $node_(0) setdest 5 5 9 4.5 | DisasterArea
      """)
  void noAdviceIsGivenThatTheFileContradicts(String text, String advice) {
    assertThat(refusal(text, null)).doesNotContain(advice);
  }

  @Test
  void columnsThatAreNeverEqualAreTwoNodes() {
    var text = new StringBuilder();
    for (int row = 0; row < 200; row++) {
      text.append("%s %s %s 30~".formatted(row % 5, (row + 1 + row % 4) % 5, 7 * row));
    }

    assertThat(offers(refusal(text.toString(), null)))
        .first()
        .isEqualTo("--columns a,b,start,duration");
  }

  @Test
  void aFaultThatSpoilsEveryOfferIsNamed() {
    assertThat(refusal("0 a 1.5 2~1 a 2.5 2~2 a 3.5 2~3 a oops 2", null))
        .contains("t:4: x is 'oops'")
        .doesNotContain("--");
  }

  @Test
  void bonnMotionThatStartsLateMustBeConfirmed() {
    String text = "0 1.5 2~".repeat(5000) + "7 1.5 2";

    assertThat(offers(refusal(text, null))).containsExactly("--format bonnmotion");
    assertThat(follow(text, "--format bonnmotion").nodes()).hasSize(5001);
  }
}
