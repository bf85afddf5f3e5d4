package org.hearsay.experiments.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** What one node of a scene does, when it is away, and what it must see. Times are in seconds. */
final class Part {
  final Map<Integer, Consumer<Play.Actor>> cues = new TreeMap<>();
  final List<String> sees = new ArrayList<>();

  /** It leaves and comes back half a second after each of these. */
  final List<Integer> toggles = new ArrayList<>();

  boolean watchesContacts;

  static Part part() {
    return new Part();
  }

  Part at(int second, Consumer<Play.Actor> cue) {
    cues.merge(second, cue, Consumer::andThen);
    return this;
  }

  Part watchingContacts() {
    watchesContacts = true;
    return this;
  }

  Part asleep(int from, int until) {
    return at(from, actor -> actor.node.sleep()).at(until, actor -> actor.node.wake());
  }

  Part away(Integer... seconds) {
    toggles.addAll(List.of(seconds));
    return this;
  }

  Part sees(String... lines) {
    sees.addAll(List.of(lines));
    return this;
  }
}
