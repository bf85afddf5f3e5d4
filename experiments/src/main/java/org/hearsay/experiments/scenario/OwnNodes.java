package org.hearsay.experiments.scenario;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hearsay.api.SettingException;
import org.hearsay.cosim.v1.Hello;
import org.hearsay.cosim.v1.OwnLink;
import org.hearsay.cosim.v1.OwnNetwork;
import org.hearsay.cosim.v1.OwnNode;
import org.hearsay.cosim.v1.OwnProgram;
import org.hearsay.host.Experiment;

/**
 * The nodes that an ns-3 program has made, and what their devices can do.
 *
 * @param joined agents see all devices of a node as one network
 */
public record OwnNodes(OwnProgram program, boolean joined, Knowledge knowledge) {
  /** How much the program has told. */
  public enum Knowledge {
    /** It has not run yet. */
    NOTHING,
    /** Its copy of the module is older. */
    COUNT,
    DEVICES
  }

  static OwnNodes of(Hello hello, boolean joined) {
    return hello.hasProgram()
        ? new OwnNodes(hello.getProgram(), joined, Knowledge.DEVICES)
        : guessed(hello.getOwnNodes(), Knowledge.COUNT);
  }

  /** Each has one radio that can do all. An older module refuses the rest by itself. */
  static OwnNodes guessed(int count, Knowledge knowledge) {
    OwnNode node =
        OwnNode.newBuilder()
            .addLinks(OwnLink.newBuilder().setCanLeave(true).setCanSleep(true))
            .build();
    OwnProgram.Builder program =
        OwnProgram.newBuilder().addAllNodes(Collections.nCopies(count, node));
    program.addNetworksBuilder().setName(Experiment.RADIO).setWifi(true);
    return new OwnNodes(program.build(), true, knowledge);
  }

  int count() {
    return program.getNodesCount();
  }

  List<OwnNetwork> networks() {
    boolean anyWifi = program.getNetworksList().stream().anyMatch(OwnNetwork::getWifi);
    return joined
        ? List.of(OwnNetwork.newBuilder().setName(Experiment.RADIO).setWifi(anyWifi).build())
        : program.getNetworksList();
  }

  /** In the order of its IP interfaces. */
  public List<Integer> networksOf(int node) {
    return joined
        ? List.of(0)
        : program.getNodes(node).getLinksList().stream().map(OwnLink::getNetwork).toList();
  }

  /** The devices that a node has on a network. */
  public List<OwnLink> linksOf(int node, int network) {
    return program.getNodes(node).getLinksList().stream()
        .filter(link -> joined || link.getNetwork() == network)
        .toList();
  }

  boolean hasRadio(int node, int network) {
    return linksOf(node, network).stream()
        .anyMatch(link -> program.getNetworks(link.getNetwork()).getWifi());
  }

  boolean hasRadio(int node) {
    return networksOf(node).stream().anyMatch(network -> hasRadio(node, network));
  }

  /** Throws SettingException for {@code key} unless some node has a radio. */
  void needRadio(String key, String need, String cure) {
    if (IntStream.range(0, count()).noneMatch(this::hasRadio)) {
      throw new SettingException(
          key, "%s, but no node with an agent has an 802.11 device; %s".formatted(need, cure));
    }
  }

  /** Throws SettingException for {@code key} unless the node can be taken away. */
  void needLeaving(int node, String key, String cure) {
    Optional<String> obstacle =
        obstacle(node, program.getNodes(node).getLinksList(), OwnLink::getCanLeave);
    if (obstacle.isPresent()) {
      throw new SettingException(
          key, "takes nodes away, but %s; %s".formatted(obstacle.get(), cure));
    }
  }

  /** Throws SettingException for {@code key} unless the node's devices on a network can sleep. */
  void needSleep(int node, int network, String key) {
    List<OwnLink> links = linksOf(node, network);
    Optional<String> obstacle =
        links.stream().allMatch(OwnLink::getCanLeave)
                && !links.stream().allMatch(OwnLink::getCanSleep)
            ? Optional.of(
                "node %s is the station of an access point, which cannot sleep before ns-3.41"
                    .formatted(node))
            : obstacle(node, links, OwnLink::getCanSleep);
    if (obstacle.isPresent()) {
      throw new SettingException(
          key, "puts radios to sleep, but %s; switch that off".formatted(obstacle.get()));
    }
  }

  private static Optional<String> obstacle(int node, List<OwnLink> links, Predicate<OwnLink> can) {
    return links.stream()
        .filter(can.negate())
        .findFirst()
        .map(
            link ->
                "node %s of the ns-3 program has an %s, and only 802.11 devices can do that"
                    .formatted(node, link.getDevice()));
  }
}
