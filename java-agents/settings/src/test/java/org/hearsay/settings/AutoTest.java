package org.hearsay.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.hearsay.api.Key;
import org.junit.jupiter.api.Test;

class AutoTest {
  enum Mode {
    AUTO,
    MANUAL
  }

  record Keys(
      @Key(value = "3", auto = true) Optional<Integer> chosen,
      @Key Optional<Integer> limit,
      @Key("1") int plain,
      @Key Optional<String> name,
      @Key Optional<Mode> mode) {}

  private static Keys bind(String key, String text) {
    return Binder.bind(
        Keys.class, Written.Section.of(key, new Written.Text(text, Origin.of("test"))), "");
  }

  @Test
  void autoAndOffBothLeaveAnAutomaticKeyEmptyAndAreRecordedAsOff() {
    for (String word : new String[] {"auto", " AUTO ", "off"}) {
      assertThat(bind("chosen", word).chosen()).isEmpty();
      assertThat(Resolver.resolve(bind("chosen", word))).containsEntry("chosen", "off");
    }
    assertThat(bind("chosen", "5").chosen()).contains(5);
  }

  @Test
  void otherNumbersRefuseAuto() {
    for (String key : new String[] {"limit", "plain"}) {
      assertThatThrownBy(() -> bind(key, "auto"))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining(key + ": cannot be auto, as it has no automatic value");
    }
  }

  @Test
  void autoRemainsAnOrdinaryNameOrChoice() {
    assertThat(bind("name", "auto").name()).contains("auto");
    assertThat(bind("mode", "auto").mode()).contains(Mode.AUTO);
  }
}
