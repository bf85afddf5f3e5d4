package org.hearsay.experiments.run;

import java.util.function.Predicate;

/**
 * A row of {@link Ns3Faults}. Its texts are Markdown, as the manual shows them.
 *
 * @param reach what leads a scenario to it, as a phrase that can follow "with"
 * @param effect what ns-3 does wrong, in sentences
 * @param detail what Hearsay does about it or what the user can do, in sentences
 */
record Ns3Fault(
    Releases releases,
    String reach,
    String effect,
    Remedy remedy,
    String detail,
    Predicate<Ns3Use> isReached) {

  enum Remedy {
    WORKED_ROUND,
    REFUSED,
    WARNED_OF
  }

  /** From ns-3.{@code first} to ns-3.{@code last}. */
  record Releases(int first, int last) {
    private static final int OLDEST_SUPPORTED = 37;

    /** For a fault that ns-3 has not mended. */
    static final Releases ALL = upTo(Integer.MAX_VALUE);

    static Releases upTo(int last) {
      return new Releases(OLDEST_SUPPORTED, last);
    }

    boolean contain(int minor) {
      return first <= minor && minor <= last;
    }

    @Override
    public String toString() {
      return equals(ALL) ? "all" : first == last ? "3." + first : "3." + first + " to 3." + last;
    }
  }

  /** A fault that the ns-3 module looks for itself, so that Java only lists it. */
  static Ns3Fault leftToModule(
      Releases releases, String reach, String effect, Remedy remedy, String detail) {
    return new Ns3Fault(releases, reach, effect, remedy, detail, use -> false);
  }

  /** For the user of a release such as "3.37". */
  String message(String release) {
    return "ns-%s has a known fault with %s. %s %s Releases that have it: %s."
        .formatted(release, reach, effect, detail, releases)
        .replace("`", "");
  }
}
