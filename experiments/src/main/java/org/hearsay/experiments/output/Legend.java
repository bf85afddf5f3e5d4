package org.hearsay.experiments.output;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Numbers and colours the states that a protocol gives its nodes, as they first appear. */
final class Legend {
  private static final int LONGEST_LABEL = 80;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]");

  /** Grey for no state; then Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final List<Integer> COLOURS =
      List.of(0x9aa0a6, 0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0xcc79a7, 0x56b4e9, 0xf0e442);

  /** Colours come round again, and the replay then changes the shape. */
  private static final int MOST_STATES = 22;

  private final List<String> labels = new ArrayList<>(List.of(""));

  /** The label as it is shown: short, and free of what XML cannot hold. */
  static String shown(String state) {
    String head =
        state.length() > LONGEST_LABEL ? state.substring(0, LONGEST_LABEL) + "..." : state;
    return UNPRINTABLE.matcher(head).replaceAll(" ");
  }

  int numberOf(String state) {
    String label = shown(state);
    int known = labels.indexOf(label);
    if (known >= 0) {
      return known;
    }
    if (labels.size() < MOST_STATES) {
      labels.add(labels.size() == MOST_STATES - 1 ? "further states" : label);
    }
    return labels.size() - 1;
  }

  static int colour(int number) {
    return COLOURS.get(number == 0 ? 0 : 1 + (number - 1) % (COLOURS.size() - 1));
  }

  /** From 0 to 2. */
  static int shape(int number) {
    return Math.max(0, number - 1) / (COLOURS.size() - 1);
  }

  List<String> labels() {
    return labels;
  }
}
