package org.hearsay.experiments.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.hearsay.experiments.Hearsay;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The replay page, in a real browser. */
class ReplayIT {
  private static Browser browser;
  @TempDir Path folder;

  @BeforeAll
  static void startBrowser() {
    browser = new Browser();
  }

  @AfterAll
  static void stopBrowser() {
    browser.close();
  }

  @AfterEach
  void noScriptFailed() {
    assertThat(browser.errors()).isEmpty();
  }

  private JsonNode replay(Object scenario, String... words) {
    Stream<String> own = Stream.of("--replay", "--out", folder.toString());
    JsonNode result =
        Hearsay.run(scenario, Stream.concat(own, Arrays.stream(words)).toArray(String[]::new));
    browser.open(folder.resolve("replay.html"));
    return result;
  }

  private static Object script(String code) {
    return browser.driver.executeScript(code);
  }

  private static double number(String expression) {
    return ((Number) script("return " + expression)).doubleValue();
  }

  private static void slideTo(double seconds) {
    script(
        "const t = byId('time'); t.value = %s; t.dispatchEvent(new Event('input'))"
            .formatted(seconds));
  }

  /** Where on the map, from 0 to 1 across, the pixels of the first state's blue are. */
  private static double blueAcross() {
    return number(
        """
        (() => {
          const map = byId('map'), rgba = map.getContext('2d').getImageData(0, 0, map.width, map.height).data;
          let sum = 0, count = 0;
          for (let i = 0; i < rgba.length; i += 4) {
            if (rgba[i] === 0 && rgba[i + 1] === 0x72 && rgba[i + 2] === 0xb2) {
              sum += (i / 4) % map.width;
              count++;
            }
          }
          return count ? sum / count / map.width : -1;
        })()""");
  }

  @Test
  void playsPausesAndSlides() {
    replay(OutputsIT.LABELS.resolve("pair.yaml"), "--agents", OutputsIT.LABELS.toString());
    assertThat(browser.texts("#legend .label")).containsExactly("no state", OutputsIT.MARKUP);
    assertThat(browser.texts("img")).isEmpty();
    assertThat(browser.texts("#legend li > :last-child")).containsExactly("2", "0");
    assertThat(blueAcross()).isNegative();

    slideTo(1);
    assertThat(browser.texts("#sent, #received")).containsExactly("1", "1");
    slideTo(2);
    assertThat(browser.texts("#legend li > :last-child")).containsExactly("1", "1");
    double early = blueAcross();
    slideTo(8);
    assertThat(blueAcross()).isGreaterThan(early + 0.2);
    assertThat(number("nodesAt(8 / run.step).get(1).x")).isCloseTo(90, within(0.05));
    slideTo(9.5);
    assertThat(browser.texts("#legend li > :last-child")).containsExactly("1", "0");

    slideTo(0);
    browser.find("#play").click();
    Hearsay.await(() -> number("byId('time').valueAsNumber") > 0.01);
    browser.find("#play").click();
    assertThat(browser.find("#play").getText()).isEqualTo("Play");
    double paused = number("byId('time').valueAsNumber");
    browser.driver.executeAsyncScript("setTimeout(arguments[0], 200)");
    assertThat(number("byId('time').valueAsNumber")).isEqualTo(paused);
    slideTo(5);
    browser.find("#time").sendKeys(Keys.ARROW_RIGHT);
    assertThat(browser.find("#clock").getText()).isEqualTo("5.005 s of 10 s");
  }

  private static void clickOn(int node) {
    String at = "currentView().at(nodesAt(now / run.step).get(%s))".formatted(node);
    new Actions(browser.driver)
        .moveToLocation((int) number(at + "[0]"), (int) number(at + "[1]"))
        .click()
        .perform();
  }

  private static void choose(String filter, String value) {
    browser.find("#%s option[value='%s']".formatted(filter, value)).click();
  }

  @Test
  void filtersInspectsAndZooms() {
    JsonNode result = replay("edge", "warmup=0s", "duration=20s", "networks.cellular.loss=0.2");
    String total = "run.marks.reduce((sum, _, index) => sum + countIn(index, 'sent'), 0)";
    assertThat(browser.texts("#type option"))
        .containsExactly("All types", "Data", "Get", "Offer", "Query");
    choose("network", "cellular");
    assertThat(number(total)).isEqualTo(result.at("/networks/cellular/messages_sent").asDouble());
    choose("type", "Query");
    assertThat(number(total)).isZero();
    assertThat(number("run.marks.flatMap((_, index) => marksIn(index)).length")).isZero();
    choose("type", "Get");

    slideTo(20);
    int unlucky =
        (int) number("messages.find((one) => isShown(one.kind) && fateOf(one).lost).from");
    browser.find("#zoom-in").click();
    script("Object.assign(camera, nodesAt(now / run.step).get(%s)); zoomBy(8)".formatted(unlucky));
    clickOn(unlucky);
    browser.find("#lost").click();

    assertThat(number("camera.zoom")).isEqualTo(16);
    assertThat(browser.find("#node-title").getText()).isEqualTo("Node " + unlucky);
    assertThat(browser.texts("#counters .label")).contains("messages sent", "origin_requests");
    assertThat(browser.texts("#messages .fate"))
        .isNotEmpty()
        .allMatch(fate -> fate.matches("dropped at node " + unlucky + " .*: link_loss"));
    browser.find("#zoom-all").click();
    assertThat(number("camera.zoom")).isOne();
  }

  @Test
  void showsATownsBuildings() {
    replay("town", "duration=2s");
    double share =
        number(
            """
            (() => {
              const map = byId('map'), rgba = map.getContext('2d').getImageData(0, 0, map.width, map.height).data;
              const pixels = new Uint32Array(rgba.buffer), count = (colour) => pixels.filter((one) => one === colour).length;
              return count(0xffccd6dd) / (count(0xffccd6dd) + count(0xfff8f7f6));
            })()""");
    assertThat(number("run.map.buildings.length")).isEqualTo(48);
    assertThat(share).as("of the ground").isBetween(0.45, 0.65);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          radio={range: 80m}                            | Radio range 80 m.
          radio={propagation: [log-distance, nakagami]} | Propagation: log-distance with nakagami.
          """)
  void statesARangeOnlyWhereThereIsOne(String radio, String facts) {
    replay(OutputsIT.LABELS.resolve("pair.yaml"), "--agents", OutputsIT.LABELS.toString(), radio);
    assertThat(browser.find("#facts").getText()).startsWith(facts);
    slideTo(2);
    assertThat(blueAcross()).isBetween(0.0, 1.0);
  }

  @Test
  void twoBusyHoursStaySmallAndCountEveryMessage() throws IOException {
    JsonNode result =
        replay("flooding", "duration=2h", "radio.model=ideal", "workload.interval=5s");
    double received = result.at("/network/messages_received").asDouble();
    assertThat(number("kinds.flatMap((kind) => kind.received).reduce((a, b) => a + b)"))
        .isEqualTo(received);
    assertThat(number("run.marks.flat().length / 3"))
        .isLessThan(received)
        .isLessThanOrEqualTo(300_000);
    assertThat(number("run.marks.slice(-100).flat().length")).isPositive();
    assertThat(Files.size(folder.resolve("replay.html"))).isLessThan(4_000_000);
    slideTo(number("kinds[0].received.findLastIndex((count) => count > 400) * run.step"));
    assertThat(browser.find("#thinned").getText()).contains("are drawn");
    assertThat(browser.texts("#legend .label")).contains("has the latest message");
  }
}
