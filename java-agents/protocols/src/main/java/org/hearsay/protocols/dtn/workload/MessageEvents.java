package org.hearsay.protocols.dtn.workload;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearsay.api.SettingException;
import org.hearsay.api.workload.Row;
import org.hearsay.api.workload.World;
import org.hearsay.protocols.dtn.Courier;

/**
 * Reads the ONE's external events, in which a line such as {@code 30.5 C M1 p4 t9 500k} makes a
 * bundle.
 */
final class MessageEvents {
  record Creation(Duration at, int from, int to, int size) {}

  /** The ONE's other events say what routers do, or when links come and go. */
  private static final Set<String> PASSED_OVER = Set.of("CONN", "S", "DE", "A", "DR", "R");

  private static final Pattern HOST = Pattern.compile("\\D*+(\\d{1,9})");
  private static final Pattern SIZE =
      Pattern.compile("(\\d{1,10}(?:\\.\\d+)?)(|k|M|G|kiB|MiB|GiB)");
  private static final Map<String, Integer> BYTES =
      Map.of(
          "",
          1,
          "k",
          1000,
          "M",
          1_000_000,
          "G",
          1_000_000_000,
          "kiB",
          1 << 10,
          "MiB",
          1 << 20,
          "GiB",
          1 << 30);

  private MessageEvents() {}

  /** Those within the run. */
  static List<Creation> read(World world, Path file) {
    List<Creation> bundles = new ArrayList<>();
    for (Row row : world.table("workload.file", file)) {
      List<String> words = row.cells();
      if (!words.isEmpty() && PASSED_OVER.contains(words.get(0).toUpperCase(Locale.ROOT))) {
        continue;
      }
      if (words.size() < 5 || words.size() > 6 || !words.get(0).equalsIgnoreCase("C")) {
        throw row.fault(
            "a message event reads TIME C ID FROM TO SIZE, as in 30.5 C M1 p4 t9 500000");
      }
      if (words.size() == 6 && !words.get(5).equals("0")) {
        throw row.fault(
            "the bundle asks for a response, which Hearsay does not send; take that size out");
      }
      var bundle =
          new Creation(
              row.time(),
              host(world, row, words.get(2)),
              host(world, row, words.get(3)),
              size(row, words.get(4)));
      if (bundle.from() == bundle.to()) {
        throw row.fault("the bundle is for its source itself");
      }
      if (bundle.at().compareTo(world.duration()) < 0) {
        bundles.add(bundle);
      }
    }
    if (bundles.isEmpty()) {
      throw new SettingException("workload.file", file + " makes no bundle within the duration");
    }
    return bundles;
  }

  /** A host is the number at the end of its name. */
  private static int host(World world, Row row, String name) {
    Matcher parts = HOST.matcher(name);
    int node = parts.matches() ? Integer.parseInt(parts.group(1)) : -1;
    if (node < 0
        || node >= world.members().size()
        || !world.members().get(node).runs(Courier.class)) {
      throw row.fault(
          "the scenario has no node '%s' with a router; its %s nodes count from 0"
              .formatted(name, world.members().size()));
    }
    return node;
  }

  private static int size(Row row, String word) {
    Matcher parts = SIZE.matcher(word);
    double bytes =
        parts.matches()
            ? Double.parseDouble(parts.group(1)) * BYTES.getOrDefault(parts.group(2), 1)
            : Double.NaN;
    if (!(bytes <= Integer.MAX_VALUE)) {
      throw row.fault(
          "the size '" + word + "' is not a number of bytes up to 2G, such as 500000 or 500k");
    }
    return (int) Math.round(bytes);
  }
}
