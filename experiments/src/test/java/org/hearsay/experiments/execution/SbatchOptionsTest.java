package org.hearsay.experiments.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.hearsay.settings.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SbatchOptionsTest {
  /** A bar separates the words. */
  private static SbatchOptions parse(String words) {
    return SbatchOptions.parse(List.of(words.split("\\|", -1)), Map.of());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Mfar",
        "-M far",
        "-M|far",
        "--clusters=far",
        "--clusters far",
        "--clusters|far",
        "--cluster=far",
        "--cluster|far",
        "-vMfar",
        "-vQM|far",
        "-Mnear|--time=5|--clusters|far"
      })
  void theClusterIsSeenInEverySpelling(String words) {
    SbatchOptions options = parse(words);
    assertThat(options.clusters()).contains("far");
    assertThat(options.words()).isSubsetOf("-v", "-Q", "--time=5");
  }

  @Test
  void otherOptionsKeepTheirValues() {
    SbatchOptions options =
        parse("--cluster-constraint=big|-pMain|-t|30|--mem 2G|--requeue|--comment=-M far|-HAWest");
    assertThat(options.clusters()).isEmpty();
    assertThat(options.words())
        .containsExactly(
            "--cluster-constraint=big",
            "-pMain",
            "-t30",
            "--mem=2G",
            "--requeue",
            "--comment=-M far",
            "-H",
            "-AWest");
    assertThat(parse("--wait-all-nodes=1").words()).containsExactly("--wait-all-nodes=1");
  }

  @Test
  void anOptionWinsOverTheEnvironment() {
    for (String variable : List.of("SBATCH_CLUSTERS", "SLURM_CLUSTERS")) {
      Map<String, String> environment = Map.of(variable, "near");
      assertThat(SbatchOptions.parse(List.of(), environment).clusters()).contains("near");
      assertThat(SbatchOptions.parse(List.of("-Mfar"), environment).clusters()).contains("far");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--wait, waits for them itself",
    "-W, waits for them itself",
    "-vW, waits for them itself",
    "--test-only, waits for them itself",
    "--test, waits for them itself",
    "-M, name is missing",
    "--clusters|--time=5, name is missing",
    "far, expected an option",
    "-v|far, expected an option",
    "--time=5|far, expected an option",
    "--, expected an option"
  })
  void whatWouldNotSubmitTheJobsIsRefused(String words, String cause) {
    assertThatThrownBy(() -> parse(words)).isInstanceOf(BadInput.class).hasMessageContaining(cause);
  }
}
