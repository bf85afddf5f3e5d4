package org.hearsay.experiments.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which edits to a researcher's code make its runs anew. */
class BehaviourTest {
  private static final String SOURCE =
      """
      import java.util.List;
      import org.hearsay.api.Key;
      import org.hearsay.api.workload.*;
      public class Own implements Workload<Own.Settings> {
        public record Settings(@Key("1") int size, @Key List<Part> parts) {}
        public String name() { return "own"; }
        public Class<Settings> settings() { return Settings.class; }
        public Driver start(World world, Settings settings) {
          int local = Helper.answer(); // a remark
          return metrics -> metrics.put("answer", local);
        }
      }
      record Part(@Key("5") int weight) {}
      class Helper { /*state*/ static int answer() { /*call*/ return 42; } }
      class Unused { static int other() { return 7; } }
      """;

  @TempDir Path folder;

  private String fingerprint(String source) throws IOException {
    var code = new UserCode(List.of(Files.writeString(folder.resolve("Own.java"), source)));
    return new Behaviour(new TreeMap<>(), code.files(), "")
        .of(List.of(new Catalog(code).workloads().get("own").getClass()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a remark  | two\\n// lines\\n  | true
      local     | renamed           | true
      return 7  | return 8          | true
      return 42 | return 43         | false
      "answer"  | "reply"           | false
      Key("5")  | Key("6")          | false
      """)
  void onlyWhatARunCanNoticeCounts(String before, String after, boolean same) throws IOException {
    assertThat(SOURCE).contains(before);
    assertThat(
            fingerprint(SOURCE.replace(before, after.replace("\\n", "\n")))
                .equals(fingerprint(SOURCE)))
        .isEqualTo(same);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /*state*/ | static int shared;
      /*state*/ | static final int[] SHARED = new int[1];
      /*call*/  | try { Class.forName("Un".concat("used")); } catch (Exception e) {}
      """)
  void withReflectionOrStaticStateEveryClassCounts(String place, String code) throws IOException {
    String source = SOURCE.replace(place, code);
    assertThat(fingerprint(source.replace("return 7", "return 8")))
        .isNotEqualTo(fingerprint(source));
  }
}
