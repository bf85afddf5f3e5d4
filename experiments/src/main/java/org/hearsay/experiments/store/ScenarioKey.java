package org.hearsay.experiments.store;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** All that can change a result, other than the seed, as a hash of each part. */
public record ScenarioKey(String settings, String inputs, String agents, String hearsay) {
  private static final int SETTINGS = 16;
  private static final int PART = 10;
  private static final Pattern TEXT = Pattern.compile("(\\w{16})(\\w{10})(\\w{10})(\\w{10})");

  public ScenarioKey {
    settings = settings.substring(0, SETTINGS);
    inputs = inputs.substring(0, PART);
    agents = agents.substring(0, PART);
    hearsay = hearsay.substring(0, PART);
  }

  /** Empty for the name of a run that an earlier Hearsay has stored. */
  public static Optional<ScenarioKey> parse(String text) {
    Matcher parts = TEXT.matcher(text);
    return parts.matches()
        ? Optional.of(
            new ScenarioKey(parts.group(1), parts.group(2), parts.group(3), parts.group(4)))
        : Optional.empty();
  }

  public String text() {
    return settings + inputs + agents + hearsay;
  }
}
