package org.hearsay.experiments.trace;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** In the ONE's events a host is the number at the end of its name, so that p5 and 5 are host 5. */
final class Hosts {
  private static final Pattern NAME = Pattern.compile("\\D*+(\\d{1,9})");

  private Hosts() {}

  /** The number at the end of a host's name, or -1 if the name is not a host's. */
  static int number(String name) {
    Matcher parts = NAME.matcher(name);
    int number = parts.matches() ? Integer.parseInt(parts.group(1)) : -1;
    return number < Limits.NODES ? number : -1;
  }

  /** The first name of each host up to the highest. One that has none is called by its number. */
  static List<String> all(Collection<String> names, ParseContext context) {
    Map<Integer, String> firstNames = new HashMap<>();
    for (String name : names) {
      firstNames.putIfAbsent(number(name), name);
    }
    if (firstNames.size() < names.size()) {
      context.note("as in the ONE, names that end in one number are one host");
    }
    int hosts = names.stream().mapToInt(Hosts::number).max().orElse(-1) + 1;
    if (firstNames.size() < hosts) {
      context.note(
          "as in the ONE, hosts count from 0, so those that no event names are nodes without links; there are "
              + (hosts - firstNames.size()));
    }
    return IntStream.range(0, hosts)
        .mapToObj(host -> firstNames.getOrDefault(host, Integer.toString(host)))
        .toList();
  }
}
