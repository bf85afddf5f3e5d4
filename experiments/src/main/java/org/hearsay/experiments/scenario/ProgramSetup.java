package org.hearsay.experiments.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hearsay.api.SettingException;
import org.hearsay.cosim.v1.Group;
import org.hearsay.cosim.v1.Hello;
import org.hearsay.host.Experiment;

/** Deals the nodes of an ns-3 program to a scenario's groups, in their order. */
final class ProgramSetup {
  /** Stands for a count that only the program knows, so that the rest can be checked. */
  private static final int GUESS = 10;

  final OwnNodes nodes;

  /** The group that takes as many nodes as the others leave, while that number is not known. */
  final Optional<String> uncounted;

  private final Settings settings;
  private final Map<String, Integer> counts = new LinkedHashMap<>();

  /** Until the program has reported its nodes, this guesses them. Throws SettingException. */
  ProgramSetup(Settings settings, boolean joined, Optional<Hello> greeting) {
    this.settings = settings;
    settings.groups().forEach((name, group) -> counts.put(name, group.count().orElse(0)));
    List<String> open =
        counts.keySet().stream().filter(name -> group(name).count().isEmpty()).toList();
    if (open.size() > 1) {
      throw new SettingException(
          "groups." + open.get(0) + ".count",
          "is required: only one group can take the nodes that the others leave, and "
              + open.get(1)
              + " has no count either");
    }
    int fixed = counts.values().stream().mapToInt(Integer::intValue).sum();
    nodes =
        greeting
            .map(hello -> OwnNodes.of(hello, joined))
            .orElseGet(
                () -> OwnNodes.guessed(fixed + GUESS * open.size(), OwnNodes.Knowledge.NOTHING));
    if (open.isEmpty() ? nodes.count() != fixed : nodes.count() < fixed) {
      throw new SettingException(
          "groups",
          "the ns-3 program installed agents on %s nodes, but the scenario's groups have %s; change groups.NAME.count, or set one to auto for all other nodes"
              .formatted(nodes.count(), fixed));
    }
    open.forEach(name -> counts.put(name, nodes.count() - fixed));
    uncounted = open.stream().filter(any -> greeting.isEmpty()).findFirst();
    if (settings.energy().isReported()) {
      nodes.needRadio(
          settings.energy().battery().isPresent() ? "energy.battery" : "energy.enabled",
          "is for radios",
          "switch it off");
    }
  }

  private Settings.Group group(String name) {
    return requireNonNull(settings.groups().get(name));
  }

  int countOf(String group) {
    return requireNonNull(counts.get(group));
  }

  List<Population> populations() {
    List<Population> populations = new ArrayList<>();
    int first = 0;
    for (String name : counts.keySet()) {
      int count = countOf(name);
      Group.Builder message = Group.newBuilder().setCount(count);
      Optional<Double> battery =
          settings.energy().battery().filter(any -> !group(name).mainsPowered());
      if (battery.isPresent() && IntStream.range(first, first + count).anyMatch(nodes::hasRadio)) {
        String cure = "set it to off, or groups.%s.mains_powered to true".formatted(name);
        IntStream.range(first, first + count)
            .forEach(node -> nodes.needLeaving(node, "energy.battery", cure));
        message.setBatteryJoules(battery.get());
      }
      populations.add(
          new Population(
              name,
              message.build(),
              Collections.nCopies(count, Experiment.NodePlan.ALWAYS_PRESENT),
              Optional.empty()));
      first += count;
    }
    return populations;
  }
}
