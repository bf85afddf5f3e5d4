package org.hearsay.experiments.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hearsay.api.SettingException;
import org.hearsay.cosim.v1.OwnNetwork;
import org.hearsay.host.Experiment;
import org.hearsay.host.Warning;
import org.hearsay.settings.Names;

/** The networks of a scenario, with the groups that are on each. */
public final class Networks {
  private static final String RADIO = Experiment.RADIO;

  private final Map<String, Record> declared = new LinkedHashMap<>();
  private final List<Network> used = new ArrayList<>();
  private final Map<String, List<Network>> byGroup = new HashMap<>();

  /** An ns-3 program has yet to say which there are, so any name may be right. */
  private final boolean isGuessed;

  /** Throws SettingException with the whole path of the key. */
  Networks(Settings settings) {
    isGuessed = false;
    declared.put(
        RADIO,
        new NetworkKeys.Wireless(
            settings.radio(),
            new NetworkKeys.RoutingAndEnergy(settings.routing(), NetworkKeys.Currents.USUAL)));
    settings.networks().forEach((name, network) -> declared.put(name, network.keys()));
    Map<String, Map<String, Network.Member>> members = new HashMap<>();
    settings.groups().forEach((name, group) -> enrol(name, group, members));
    declared.forEach(
        (name, keys) -> {
          var network = new Network(name, used.size(), keys, members.getOrDefault(name, Map.of()));
          RadioConflicts.check(network, settings.ns3().keySet());
          if (!network.members().isEmpty()) {
            used.add(network);
          }
        });
    settings
        .groups()
        .forEach(
            (name, group) ->
                byGroup.put(
                    name,
                    group.networks().byName().keySet().stream()
                        .map(written -> find(declaredAs(written, "")).orElseThrow())
                        .toList()));
    used.forEach(this::checkDistribution);
  }

  /** Those of an ns-3 program. A group is on the networks that all its nodes are on. */
  Networks(OwnNodes nodes, List<String> groupsOfNodes, int mtu) {
    isGuessed = nodes.knowledge() == OwnNodes.Knowledge.NOTHING;
    for (OwnNetwork own : nodes.networks()) {
      var keys = new NetworkKeys.Own(own.getWifi(), mtu);
      declared.put(own.getName(), keys);
      used.add(new Network(own.getName(), used.size(), keys, Map.of()));
    }
    for (int node = 0; node < nodes.count(); node++) {
      List<Network> own = nodes.networksOf(node).stream().map(used::get).toList();
      byGroup.merge(
          groupsOfNodes.get(node),
          own,
          (sofar, any) -> sofar.stream().filter(own::contains).toList());
    }
  }

  /** The name as it was declared, whatever the letter case. */
  String declaredAs(String written, String key) {
    return declared.keySet().stream()
        .filter(written::equalsIgnoreCase)
        .findFirst()
        .or(() -> Optional.of(written).filter(any -> isGuessed))
        .orElseThrow(
            () ->
                new SettingException(
                    key,
                    "there is no network '%s'; %s"
                        .formatted(written, Names.suggest(written, declared.keySet()))));
  }

  private void enrol(
      String name, Settings.Group group, Map<String, Map<String, Network.Member>> members) {
    String key = "groups." + name;
    boolean hasRadio = false;
    for (var entry : group.networks().byName().entrySet()) {
      String network = declaredAs(entry.getKey(), key + ".networks");
      GroupNetworks.Own own = entry.getValue();
      boolean isRadio = declared.get(network) instanceof NetworkKeys.Wireless;
      String path = key + ".networks." + network;
      if (!isRadio && (own.txPower().or(own::antennaHeight).isPresent() || own.accessPoint())) {
        throw new SettingException(path, "is a switched network, on which a group has only a rate");
      }
      var keys = new Radio.OfGroup(own.txPower(), own.antennaHeight(), own.rate());
      var member =
          new Network.Member(
              network.equals(RADIO) ? joined(keys, group.radio(), path) : keys,
              own.accessPoint() || (group.accessPoint() && isRadio && !hasRadio));
      if (members.computeIfAbsent(network, any -> new LinkedHashMap<>()).put(name, member)
          != null) {
        throw new SettingException(key + ".networks", "names " + network + " twice");
      }
      hasRadio |= isRadio;
    }
    if (group.accessPoint() && !hasRadio) {
      throw new SettingException(key + ".access_point", "needs a radio among " + key + ".networks");
    }
    if (!group.radio().isEmpty() && !members.getOrDefault(RADIO, Map.of()).containsKey(name)) {
      throw new SettingException(
          key + ".radio",
          "is for the network radio, which the group is not on; give these keys under %s.networks.NAME"
              .formatted(key));
    }
  }

  private static Radio.OfGroup joined(Radio.OfGroup some, Radio.OfGroup others, String path) {
    if (!some.isEmpty() && !others.isEmpty()) {
      throw new SettingException(path, "has keys, and so has the group's radio; give only one");
    }
    return some.isEmpty() ? others : some;
  }

  private void checkDistribution(Network network) {
    Optional<String> named = network.radio().flatMap(Radio::distribution);
    if (named.isEmpty()) {
      return;
    }
    String key = network.key() + ".distribution";
    String name = declaredAs(named.get(), key);
    if (!(declared.get(name) instanceof NetworkKeys.Switched)) {
      throw new SettingException(key, "must name a switched network, and " + name + " is a radio");
    }
    if (network.members().values().stream().noneMatch(Network.Member::accessPoint)) {
      throw new SettingException(key, "joins access points, but no group has access_point");
    }
    network
        .members()
        .forEach(
            (group, member) -> {
              if (member.accessPoint() && !isOn(group, name)) {
                throw new SettingException(
                    "groups." + group + ".networks",
                    "must include %s, over which %s joins these access points"
                        .formatted(name, key));
              }
            });
    Network wire = find(name).orElseThrow();
    if (network.routing() != Settings.Routing.NONE) {
      throw new SettingException(
          key, "cannot go with routing, which would not find the members of " + name);
    }
    if (wire.mtu() != network.mtu()) {
      throw new SettingException(
          wire.key() + ".mtu",
          "must be %sB like %s.mtu, as frames pass between the two"
              .formatted(network.mtu(), network.key()));
    }
    if (!joinedTo(wire).equals(Optional.of(network))) {
      throw new SettingException(key, name + " already joins the access points of another network");
    }
  }

  /** All networks, in the order of their numbers. */
  public List<Network> all() {
    return List.copyOf(used);
  }

  /** Empty unless some group is on it. */
  Optional<Network> find(String name) {
    return used.stream().filter(network -> network.name().equalsIgnoreCase(name)).findFirst();
  }

  /** The networks that a group is on, in the order in which it lists them. */
  public List<Network> of(String group) {
    return byGroup.getOrDefault(group, List.of());
  }

  boolean isOn(String group, String network) {
    return isGuessed || of(group).stream().anyMatch(own -> own.name().equalsIgnoreCase(network));
  }

  Optional<Network> distributionOf(Network network) {
    return network.radio().flatMap(Radio::distribution).flatMap(this::find);
  }

  /** The network that a distribution makes one LAN with this one. */
  Optional<Network> joinedTo(Network network) {
    return distributionOf(network)
        .or(
            () ->
                used.stream()
                    .filter(other -> distributionOf(other).equals(Optional.of(network)))
                    .findFirst());
  }

  /** Whether what is sent on a network can arrive at a group's nodes. */
  boolean reaches(Network network, String group) {
    return network.members().containsKey(group)
        || joinedTo(network).filter(other -> other.members().containsKey(group)).isPresent();
  }

  /** {@code written} has the networks whose keys the scenario gives. */
  List<Warning> warnings(Set<String> written, Settings settings) {
    List<Warning> warnings = new ArrayList<>();
    for (String name : declared.keySet()) {
      if (written.contains(name) && find(name).isEmpty()) {
        warnings.add(
            new Warning(
                Warning.WITHOUT_EFFECT,
                "no group is on the network %s, so its keys have no effect; see groups.NAME.networks"
                    .formatted(name)));
      }
    }
    for (Network network : used) {
      PropagationWarnings.of(network, settings.ns3().keySet())
          .forEach(warning -> warnings.add(network.inOwnTerms(warning)));
    }
    return warnings;
  }
}
