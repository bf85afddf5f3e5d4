package org.hearsay.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  private static final List<String> CHOICES =
      List.of("pdi", "flooding", "random-waypoint", "802.11a", "802.11b", "m");

  @ParameterizedTest
  @CsvSource({"pid, pdi", "Floding, flooding", "flood, flooding", "waypoint, random-waypoint"})
  void aCloseNameIsGuessed(String wrong, String meant) {
    assertThat(Names.suggest(wrong, CHOICES)).startsWith("did you mean '" + meant + "'?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gossip", "epidemic", "aodv", "s", "802.11n", ""})
  void aFarNameOrOneBetweenTwoOnlyGetsTheList(String wrong) {
    assertThat(Names.suggest(wrong, CHOICES)).isEqualTo("valid: " + String.join(", ", CHOICES));
  }
}
