package org.hearsay.experiments.trace;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hearsay.experiments.trace.TraceOptions.Columns;
import org.hearsay.experiments.trace.TraceOptions.Coordinates;
import org.hearsay.experiments.trace.TraceOptions.Format;
import org.hearsay.settings.Names;

/**
 * Options with which a refused trace might be readable, to be suggested to the user.
 *
 * @param meaning what they say of the file, as in "contacts"
 */
record Suggestion(TraceOptions options, String meaning) {
  Suggestion with(Format format) {
    return with(Optional.of(format), Optional.empty(), options.coordinates(), options.scanPeriod());
  }

  Suggestion with(List<Column> columns) {
    return with(
        Optional.empty(),
        Optional.of(new Columns(columns)),
        options.coordinates(),
        options.scanPeriod());
  }

  Suggestion with(Coordinates coordinates) {
    return with(
        options.format(), options.columns(), Optional.of(coordinates), options.scanPeriod());
  }

  Suggestion with(Duration scanPeriod) {
    return with(
        options.format(), options.columns(), options.coordinates(), Optional.of(scanPeriod));
  }

  private Suggestion with(
      Optional<Format> format,
      Optional<Columns> columns,
      Optional<Coordinates> coordinates,
      Optional<Duration> scanPeriod) {
    return new Suggestion(
        new TraceOptions(format, columns, coordinates, options.maxGap(), scanPeriod), meaning);
  }

  private Map<String, String> keys() {
    Map<String, String> keys = new LinkedHashMap<>();
    options.format().ifPresent(format -> keys.put("format", Names.choice(format)));
    options.columns().ifPresent(columns -> keys.put("columns", columns.resolved().toString()));
    options.coordinates().ifPresent(kind -> keys.put("coordinates", Names.choice(kind)));
    options.maxGap().ifPresent(gap -> keys.put("max_gap", Times.seconds(gap.toNanos()) + "s"));
    options
        .scanPeriod()
        .ifPresent(period -> keys.put("scan_period", Times.seconds(period.toNanos()) + "s"));
    return keys;
  }

  /** The options as flags of {@code hearsay trace}, quoted for a shell. */
  String flags() {
    return keys().entrySet().stream()
        .map(key -> "--" + key.getKey().replace('_', '-') + " " + quotedIf("(", key.getValue()))
        .collect(joining(" "));
  }

  /** The options as scenario keys, to stand between braces in YAML. */
  String scenarioKeys() {
    return keys().entrySet().stream()
        .map(key -> key.getKey() + ": " + quotedIf(",", key.getValue()))
        .collect(joining(", "));
  }

  private static String quotedIf(String sign, String value) {
    return value.contains(sign) ? '"' + value + '"' : value;
  }
}
