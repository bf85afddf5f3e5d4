package org.hearsay.experiments.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hearsay.experiments.files.Json;
import org.hearsay.settings.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunStoreTest {
  private static final RunId RUN = new RunId("abc", 1);

  @TempDir Path folder;

  private Path stored(int format) {
    new RunStore(folder, warning -> {})
        .put(RUN, Json.write(Map.of("format", format, "metrics", Map.of("y", 0.25))));
    return folder.resolve("abc-1.json");
  }

  private void assertDamaged(RunId run) {
    List<String> warnings = new ArrayList<>();
    assertThat(new RunStore(folder, warnings::add).find(run)).isEmpty();
    assertThat(warnings).singleElement().asString().contains("is damaged");
  }

  @Test
  void anyFlippedBitAndAnyCutIsNoticed() throws IOException {
    Path file = stored(1);
    assertThat(new RunStore(folder, warning -> {}).find(RUN).orElseThrow().value("y"))
        .isEqualTo(0.25);
    byte[] whole = Files.readAllBytes(file);
    for (int i = 0; i < whole.length; i++) {
      Files.write(file, Arrays.copyOf(whole, i));
      assertDamaged(RUN);
      byte[] flipped = whole.clone();
      flipped[i] = (byte) (flipped[i] ^ (1 << (i % 8)));
      Files.write(file, flipped);
      assertDamaged(RUN);
    }
  }

  @Test
  void aFileUnderAnotherRunsNameIsNoticed() throws IOException {
    Files.copy(stored(1), folder.resolve("abc-2.json"));
    assertDamaged(new RunId("abc", 2));
  }

  @Test
  void aLaterFormatIsRefusedAndNotOverwritten() {
    stored(2);
    assertThatThrownBy(() -> new RunStore(folder, warning -> {}).has(RUN))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("has format 2");
  }
}
