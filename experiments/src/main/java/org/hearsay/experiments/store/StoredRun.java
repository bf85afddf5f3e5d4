package org.hearsay.experiments.store;

import com.fasterxml.jackson.databind.JsonNode;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hearsay.host.Warning;

/**
 * What campaigns use of a result file, other than its curves.
 *
 * @param numbers in the order of the names, and NaN where undefined
 * @param software the versions that ran, as text
 */
public record StoredRun(
    Contents contents,
    DoubleList numbers,
    String digest,
    String software,
    double wallSeconds,
    List<Warning> warnings) {
  /**
   * The names in a file, which many runs share.
   *
   * @param values metrics, then {@code counters.*}, then {@code network.*} and {@code networks.*},
   *     each with its place
   * @param shares the metrics and curves that the workload has declared to be shares
   */
  public record Contents(Map<String, Integer> values, Set<String> curves, List<String> shares) {}

  /** The kind of a model's warnings, which its files give as bare text. */
  private static final String OUTSIDE_MODEL = "outside_model";

  /** A count of all networks or of one: its section, its window, and its name. */
  private static final Pattern OF_NETWORK =
      Pattern.compile("(network\\.|networks\\.[^.]+\\.)(measured\\.)?(?!energy_)(.*)");

  static StoredRun of(JsonNode result, UnaryOperator<Contents> shared) {
    Map<String, Double> values = new LinkedHashMap<>();
    collect("", result.path("metrics"), values);
    collect("counters.", result.path("counters"), values);
    collect("network.", result.path("network"), values);
    collect("networks.", result.path("networks"), values);
    values.keySet().removeIf(name -> name.startsWith("networks.") && name.contains(".ledger."));
    Map<String, Integer> places = new LinkedHashMap<>();
    values.keySet().forEach(name -> places.put(name, places.size()));
    Set<String> curves = new LinkedHashSet<>();
    result.path("series").fieldNames().forEachRemaining(curves::add);
    List<String> shares = result.path("shares").valueStream().map(JsonNode::asText).toList();
    JsonNode made = result.path("provenance");
    String software =
        made.isMissingNode()
            ? ""
            : "Hearsay %s, ns-3 %s, Java %s"
                .formatted(
                    made.path("hearsay").asText(),
                    made.path("ns3").asText(),
                    made.path("java").asText());
    return new StoredRun(
        shared.apply(new Contents(places, curves, shares)),
        new DoubleArrayList(values.values()),
        result.path("digest").asText(),
        software.intern(),
        result.path("timing").path("wall_s").asDouble(),
        result.path("warnings").valueStream().map(StoredRun::warning).toList());
  }

  private static Warning warning(JsonNode stored) {
    return stored.isObject()
        ? new Warning(stored.path("kind").asText(), stored.path("text").asText())
        : new Warning(OUTSIDE_MODEL, stored.asText());
  }

  private static void collect(String prefix, JsonNode section, Map<String, Double> values) {
    for (Map.Entry<String, JsonNode> entry : section.properties()) {
      JsonNode value = entry.getValue();
      if (value.isObject()) {
        collect(prefix + entry.getKey() + ".", value, values);
      } else if (value.isNumber() || value.isNull()) {
        values.put(prefix + entry.getKey(), value.isNull() ? Double.NaN : value.asDouble());
      }
    }
  }

  /** Points at the same x are averaged, and undefined ones left out. */
  static NavigableMap<Double, Double> points(JsonNode curve) {
    JsonNode x = curve.path("x");
    JsonNode y = curve.path("y");
    return IntStream.range(0, x.size())
        .filter(i -> x.path(i).isNumber() && y.path(i).isNumber())
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> x.path(i).asDouble(),
                TreeMap::new,
                Collectors.averagingDouble(i -> y.path(i).asDouble())));
  }

  /** A result file names these only once they have been counted. */
  public static boolean isCount(String name) {
    Matcher parts = OF_NETWORK.matcher(name);
    return name.startsWith("counters.") || (parts.matches() && parts.group(3).startsWith("drops."));
  }

  public static boolean coversWarmup(String name) {
    Matcher parts = OF_NETWORK.matcher(name);
    return parts.matches() && parts.group(2) == null;
  }

  public static String afterWarmup(String name) {
    return coversWarmup(name) ? OF_NETWORK.matcher(name).replaceFirst("$1measured.$3") : name;
  }

  /** Whether a metric or curve lies between 0 and 1, by its name or by the workload's word. */
  public boolean isShare(String name) {
    return (!isCount(name) && (name.endsWith("_rate") || name.endsWith("_share")))
        || contents.shares().contains(name);
  }

  public double value(String name) {
    Integer place = contents.values().get(name);
    if (place != null) {
      return numbers.getDouble(place);
    }
    return isCount(name) && !digest.isEmpty() ? 0 : Double.NaN;
  }
}
