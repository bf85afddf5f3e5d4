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
 * Other options under which a file might be read.
 *
 * @param meaning what they say of the file, as in "contacts"
 */
record Offer(TraceOptions options, String meaning) {
  Offer with(Format format) {
    return with(Optional.of(format), Optional.empty(), options.coordinates(), options.scanPeriod());
  }

  Offer with(List<Column> columns) {
    return with(
        Optional.empty(),
        Optional.of(new Columns(columns)),
        options.coordinates(),
        options.scanPeriod());
  }

  Offer with(Coordinates coordinates) {
    return with(
        options.format(), options.columns(), Optional.of(coordinates), options.scanPeriod());
  }

  Offer with(Duration scanPeriod) {
    return with(
        options.format(), options.columns(), options.coordinates(), Optional.of(scanPeriod));
  }

  private Offer with(
      Optional<Format> format,
      Optional<Columns> columns,
      Optional<Coordinates> coordinates,
      Optional<Duration> scanPeriod) {
    return new Offer(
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

  /** As a shell takes them. */
  String flags() {
    return keys().entrySet().stream()
        .map(key -> "--" + key.getKey().replace('_', '-') + " " + quotedIf("(", key.getValue()))
        .collect(joining(" "));
  }

  /** As YAML takes them between braces. */
  String scenarioKeys() {
    return keys().entrySet().stream()
        .map(key -> key.getKey() + ": " + quotedIf(",", key.getValue()))
        .collect(joining(", "));
  }

  private static String quotedIf(String sign, String value) {
    return value.contains(sign) ? '"' + value + '"' : value;
  }
}
