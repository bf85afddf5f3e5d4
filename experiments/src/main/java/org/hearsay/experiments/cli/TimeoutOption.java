package org.hearsay.experiments.cli;

import java.time.Duration;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;
import picocli.CommandLine.Option;

/** The flag that says how long a run may be silent. */
final class TimeoutOption {
  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description =
          "Ends a run in which ns-3 or an agent does not respond for this long in real time; default 60s. off disables the limit.")
  private String timeout = "60s";

  private record Patience(@Key(min = 0.1) Optional<Duration> timeout) {}

  Optional<Duration> patience() {
    var written = Written.Section.of("timeout", new Written.Text(timeout, Origin.of("--timeout")));
    return Binder.bind(Patience.class, written, "").timeout();
  }

  /** The value, to pass on to another process. */
  String checkedText() {
    return patience().isPresent() ? timeout : Binder.OFF;
  }
}
