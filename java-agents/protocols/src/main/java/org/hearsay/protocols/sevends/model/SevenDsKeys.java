package org.hearsay.protocols.sevends.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hearsay.api.SettingException;
import org.hearsay.api.model.ScenarioKeys;
import org.hearsay.protocols.sevends.model.SevenDsSystem.Origins;

/** Reads the model's parameters from a scenario, and refuses one that has none. */
record SevenDsKeys(ScenarioKeys scenario) {
  SevenDsKeys {
    String workload = scenario.text("workload.name");
    if (!workload.equals("web-browsing")) {
      throw new SettingException(
          "workload.name", "'" + workload + "' has no analytical model; only 'web-browsing' has");
    }
  }

  /** The paths of the groups that have nodes, and are infostations or are not. */
  private List<String> groups(boolean infostations) {
    return scenario.groups().stream()
        .map(name -> "groups." + name)
        .filter(group -> scenario.number(group + ".count") > 0)
        .filter(
            group ->
                Boolean.parseBoolean(scenario.text(group + ".protocol.infostation"))
                    == infostations)
        .toList();
  }

  List<String> peers() {
    return groups(false);
  }

  String mobility(String group) {
    return scenario.text(group + ".mobility.model");
  }

  private int nodes(Stream<String> groups) {
    return groups.mapToInt(group -> (int) scenario.number(group + ".count")).sum();
  }

  SevenDsSystem system() {
    int peers = nodes(peers().stream());
    if (peers == 0) {
      throw new SettingException(
          "protocol.infostation", "the model needs a node that is no infostation");
    }
    int infostations = nodes(groups(true).stream());
    int fixed = nodes(groups(true).stream().filter(group -> mobility(group).equals("fixed")));
    Origins origins = Origins.valueOf(scenario.text("workload.origins").toUpperCase(Locale.ROOT));
    if (origins == Origins.NONE && infostations == 0) {
      throw new SettingException("workload.origins", "the model needs origins or infostations");
    }
    double range = scenario.number("radio.range");
    double area = scenario.number("area.width") * scenario.number("area.height");
    return new SevenDsSystem(
        peers,
        (int) scenario.number("workload.items"),
        scenario.number("workload.zipf"),
        (int) ofAllPeers("buffer"),
        Math.min(1, Math.PI * range * range / area),
        1 - ofAllPeers("off_share"),
        (int) ofAllPeers("tries"),
        origins,
        fixed,
        infostations - fixed);
  }

  private double ofAllPeers(String key) {
    String first = peers().get(0);
    double value = scenario.number(first + ".protocol." + key);
    for (String other : peers()) {
      if (scenario.number(other + ".protocol." + key) != value) {
        throw new SettingException(
            other + ".protocol." + key,
            "differs from that of " + first + ", but the model takes all peers to be alike");
      }
    }
    return value;
  }
}
