package org.hearsay.experiments.trace;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The units of a table's columns, by their short names. The order of a date's parts is one too. */
final class Units {
  static final Map<String, Double> METRES =
      Map.of("m", 1.0, "km", 1e3, "cm", 1e-2, "mm", 1e-3, "ft", 0.3048);

  static final Map<String, Long> NANOS =
      Map.of(
          "ns", 1L,
          "us", 1_000L,
          "ms", 1_000_000L,
          "s", 1_000_000_000L,
          "min", 60_000_000_000L,
          "h", 3_600_000_000_000L,
          "d", 86_400_000_000_000L);

  private record Spelling(String unit, Pattern words) {
    Spelling(String unit, String words) {
      this(unit, Pattern.compile(words));
    }
  }

  private static final List<Spelling> SPELLINGS =
      List.of(
          new Spelling("", "|-+|utc|unix|posix|epoch"),
          new Spelling("ns", "ns|nsecs?|nano(s|secs?|seconds?)"),
          new Spelling("us", "[uµμ](s|secs?)|micro(s|secs?|seconds?)"),
          new Spelling("ms", "ms|msecs?|milli(s|secs?|seconds?)"),
          new Spelling("s", "s|secs?|seconds?"),
          new Spelling("min", "mins?|minutes?"),
          new Spelling("h", "h|hrs?|hours?"),
          new Spelling("d", "d|days?"),
          new Spelling("mm", "mm|millimet(er|re)s?"),
          new Spelling("cm", "cm|centimet(er|re)s?"),
          new Spelling("m", "m|met(er|re)s?"),
          new Spelling("km", "km|kilomet(er|re)s?"),
          new Spelling("ft", "ft|feet|foot"),
          new Spelling("deg", "(°|deg|degrees?)[ _]?(n|e|north|east)?"),
          new Spelling("rad", "rad|radians?"),
          new Spelling("dmy", "dmy|dd?[-/.]mm?[-/.]yy.*"),
          new Spelling("mdy", "mdy|mm?[-/.]dd?[-/.]yy.*"),
          new Spelling("ymd", "ymd|y+[-/.]mm?[-/.]dd?.*"));

  private Units() {}

  private static Optional<String> known(String word) {
    return SPELLINGS.stream()
        .filter(spelling -> spelling.words().matcher(word).matches())
        .map(Spelling::unit)
        .findFirst();
  }

  /** Without brackets. One that is not known stays as it is written, in lower case. */
  static String shortName(String written) {
    String word = written.toLowerCase(Locale.ROOT).replaceAll("[()\\[\\]]", "").strip();
    return known(word).orElse(word);
  }

  static boolean isKnown(String unit) {
    return !unit.isEmpty() && known(unit).isPresent();
  }
}
