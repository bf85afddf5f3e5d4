package org.hearsay.api.workload;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hearsay.api.Agent;
import org.hearsay.api.Clock;
import org.hearsay.api.RandomStream;

/** A workload's view of the run. */
public interface World extends Clock {
  /** The length of the run, with the warm-up. */
  Duration duration();

  Duration warmup();

  /** Whether the warm-up is over. */
  default boolean measuring() {
    return now().compareTo(warmup()) >= 0;
  }

  /**
   * Every node so far, by id, whether present or not. A node on which this workload's protocol does
   * not run has no agent, and is never present.
   */
  List<Member> members();

  /**
   * The nodes on which this workload's protocol runs, whether present or not, in the order of their
   * slots. A successor stands in place of the node that it has replaced.
   */
  default List<Member> participants() {
    Map<Integer, Member> bySlot = new TreeMap<>();
    for (Member member : members()) {
      if (member.runs(Agent.class)) {
        bySlot.put(member.slot(), member);
      }
    }
    return List.copyOf(bySlot.values());
  }

  /** The stream for one purpose. No other purpose's draws change it. */
  RandomStream random(String purpose);

  /** Takes a node away for good, with the agents of all its services and without a word to them. */
  void remove(Member member);

  /** Removes a node. A new one of its group enters at a random place, or on the same trace. */
  void replace(Member member);

  /** What agents have counted under this name since the warm-up. */
  long counter(String name);

  /**
   * Adds to the run's warnings that something is legal, but probably spoils its numbers. Only the
   * first text of each kind is kept.
   *
   * @param kind a name such as {@code buffers_still_filling}
   */
  default void warn(String kind, String text) {}

  /**
   * Who is really in range of whom on a network. It is empty if the network has no fixed range. Ask
   * for it in {@link Workload#start}, and keep it.
   */
  default Optional<Graph> graph(String network) {
    return Optional.empty();
  }

  /**
   * How many packets the scenario's {@code routing} has given to the radios of a network since the
   * warm-up, or NaN in your own ns-3 program. It is known only in {@link Driver#report}.
   */
  default double routingFrames(String network) {
    return Double.NaN;
  }

  /**
   * Reads a table of timed events as forgivingly as a trace, and sorts its rows by time. The table
   * has a column of times, and the given columns. If it has no header, they follow the time in this
   * order. If you give no columns, each line is a time and any words.
   *
   * @param key the whole path of the setting that names the file, which a fault is blamed on
   * @param columns their titles; bars separate alternatives, as in {@code node|client}
   */
  default List<Row> table(String key, Path file, String... columns) {
    throw new UnsupportedOperationException("this world reads no tables");
  }
}
