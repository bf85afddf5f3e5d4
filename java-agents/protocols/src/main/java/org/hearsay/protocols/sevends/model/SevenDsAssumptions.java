package org.hearsay.protocols.sevends.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hearsay.api.model.ScenarioKeys;

/** Finds where a scenario departs from what the steady-state model takes for granted. */
final class SevenDsAssumptions {
  private SevenDsAssumptions() {}

  static List<String> brokenBy(SevenDsKeys keys, SevenDsSystem system) {
    List<String> broken = new ArrayList<>();
    ScenarioKeys scenario = keys.scenario();
    if (scenario.text("area.torus").equals("false")) {
      broken.add("area.torus is false, but the model knows no border");
    }
    if (2 * scenario.number("radio.range")
        > Math.min(scenario.number("area.width"), scenario.number("area.height"))) {
      broken.add("radio.range exceeds half the area's side, so the model overrates what it covers");
    }
    if (scenario.text("radio.model").equals("wifi")
        && !Set.of("disk", "two-ray").contains(scenario.text("radio.propagation"))) {
      broken.add("radio.propagation has no fixed range, but the model uses radio.range");
    }
    if (scenario.groups().stream()
        .anyMatch(name -> scenario.text("groups." + name + ".access_point").equals("true"))) {
      broken.add("there are access points, but in the model neighbours talk directly");
    }
    if (!scenario.text("background").equals("[]")) {
      broken.add("there is background traffic, but in the model the channel is free");
    }
    if (!scenario.text("energy.battery").equals("off")) {
      broken.add("nodes have an energy.battery, but in the model none dies");
    }
    if (system.fixedInfostations() > 1) {
      broken.add("the model takes the ranges of the fixed infostations not to overlap");
    }
    for (String group : keys.peers()) {
      if (keys.mobility(group).equals("random-placement")) {
        continue;
      }
      if (!keys.mobility(group).equals("random-waypoint")) {
        broken.add("under " + group + ".mobility peers do not mix evenly, as they do in the model");
      }
      if (system.tries() > 1) {
        broken.add(
            "the peers of "
                + group
                + " may meet the same neighbours on their next try, but in the model they are new");
      }
    }
    return broken;
  }
}
