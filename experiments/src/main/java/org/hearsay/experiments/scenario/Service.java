package org.hearsay.experiments.scenario;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hearsay.api.Key;
import org.hearsay.api.Protocol;
import org.hearsay.api.SettingException;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;
import org.hearsay.experiments.agents.Calls;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.host.Experiment;
import org.hearsay.host.Feed;
import org.hearsay.host.Warning;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Names;
import org.hearsay.settings.Resolver;
import org.hearsay.settings.Written;

/** A protocol with its workload: the scenario's own, or one of its {@code services}. */
public final class Service {
  private static final String ALL = "all";

  /** The keys of one of the {@code services}. */
  public record Keys(
      @Key(
              doc =
                  "The protocol of this service, which is a further protocol that runs beside the scenario's own. Its `name` chooses it, and the other keys are that protocol's own.")
          Written.Section protocol,
      @Key(
              doc =
                  "The workload that drives and measures this service. Its `name` chooses it, and the other keys are that workload's own.")
          Map<String, Written> workload,
      @Key(
              value = ALL,
              doc =
                  "The groups whose nodes run this service, as a list. Write a map instead to give each group its own protocol keys. `all` means every group, or every group on the service's `network` if you give one.")
          Written groups,
      @Key(
              doc =
                  "The network on which the service's agents send unless they choose another. With `off`, it is inherited from each group, as the first of its `networks`.")
          Optional<String> network) {}

  private final String name;

  /** What its keys have in front. */
  private final String path;

  private final Protocols protocols;
  private final Workload<?> workload;
  private final Record workloadSettings;
  private final Optional<String> network;

  /** The scenario's own. */
  static Service main(Settings settings, Written.Section written, Catalog catalog) {
    Map<String, Written.Section> own = new LinkedHashMap<>();
    settings
        .groups()
        .forEach(
            (group, keys) ->
                own.put(group, new Written.Section(keys.protocol(), settings.protocol().origin())));
    var protocols =
        new Protocols(settings.protocol(), "protocol", own, "groups.%s.protocol", catalog);
    return new Service(Experiment.PROTOCOL, "", protocols, written, Optional.empty(), catalog);
  }

  /** Throws SettingException with the whole path of the key, or BadInput. */
  static Service further(
      String name, Settings settings, Networks networks, Written.Section written, Catalog catalog) {
    String path = "services." + name;
    Keys keys = requireNonNull(settings.services().get(name));
    Optional<String> network =
        keys.network().map(first -> networks.declaredAs(first, path + ".network"));
    var protocols =
        new Protocols(
            keys.protocol(),
            path + ".protocol",
            groupsOf(keys, network, path, settings, networks),
            path + ".groups.%s",
            catalog);
    return new Service(name, path, protocols, written, network, catalog);
  }

  private static Map<String, Written.Section> groupsOf(
      Keys keys, Optional<String> network, String path, Settings settings, Networks networks) {
    Map<String, Written.Section> groups = new LinkedHashMap<>();
    if (keys.groups() instanceof Written.Text word && word.text().equalsIgnoreCase(ALL)) {
      settings.groups().keySet().stream()
          .filter(group -> network.isEmpty() || networks.isOn(group, network.get()))
          .forEach(group -> groups.put(group, Written.Section.empty(word.origin())));
      if (groups.isEmpty()) {
        throw new SettingException(
            path + ".network", "no group is on it; see groups.NAME.networks");
      }
      return groups;
    }
    Map<String, String> known = new LinkedHashMap<>();
    settings.groups().keySet().forEach(group -> known.put(group, group));
    NamedSections.read(keys.groups(), path + ".groups", "group")
        .forEach(
            (written, own) -> {
              String group =
                  Names.choose(new Written.Text(written, own.origin()), path + ".groups", known);
              if (network.isPresent() && !networks.isOn(group, network.get())) {
                throw new SettingException(
                    path + ".network",
                    "the group %s is not on it; add it to groups.%1$s.networks".formatted(group));
              }
              groups.put(group, own);
            });
    return groups;
  }

  private Service(
      String name,
      String path,
      Protocols protocols,
      Written.Section written,
      Optional<String> network,
      Catalog catalog) {
    this.name = name;
    this.path = path;
    this.protocols = protocols;
    this.network = network;
    Written.Section demand =
        written
            .get("workload")
            .orElse(Written.Section.of(Protocols.NAME, new Written.Text("none", written.origin())))
            .asSection(key("workload"));
    workload = Protocols.choose(demand, key("workload"), "workload", catalog.workloads());
    List<Class<?>> workloads = new ArrayList<>();
    catalog.workloads().values().forEach(other -> workloads.add(other.settings()));
    workloadSettings =
        Binder.bind(
            workload.settings(), demand.without(Protocols.NAME), key("workload"), workloads);
  }

  public String name() {
    return name;
  }

  String key(String own) {
    return Binder.join(path, own);
  }

  Protocols protocols() {
    return protocols;
  }

  /** The classes of its protocols and its workload. */
  Stream<Class<?>> plugins() {
    return Stream.concat(protocols.all().stream(), Stream.of(workload)).map(Object::getClass);
  }

  Map<String, Path> files() {
    Map<String, Path> files = protocols.files();
    files.putAll(Resolver.files(workloadSettings, key("workload")));
    return files;
  }

  /** The key of its protocol or workload, if that needs the nodes' places. */
  Optional<String> needsPositions() {
    return protocols.all().stream().anyMatch(Protocol::usesPositions)
        ? Optional.of("protocol")
        : Optional.of("workload")
            .filter(any -> Calls.from(workload.getClass(), Member.class, "position"));
  }

  /** What ns-3 has to report for it. */
  Set<Feed> feeds(boolean hasSteeredNodes, boolean hasPlaces) {
    Set<Feed> feeds = EnumSet.noneOf(Feed.class);
    protocols.all().forEach(protocol -> feeds.addAll(Feed.declaredBy(protocol)));
    if (hasSteeredNodes || needsPositions().isPresent()) {
      feeds.add(Feed.POSITIONS);
    }
    if (!hasPlaces) {
      feeds.remove(Feed.POSITIONS);
    }
    return feeds;
  }

  Experiment.ServicePlan<Object> plan(Set<Feed> feeds) {
    return new Experiment.ServicePlan<>(
        name,
        protocols.codec(),
        feeds,
        protocols::runsOn,
        protocols::createAgent,
        network,
        world -> start(workload, world),
        workload.handlesChurn());
  }

  private <S extends Record> Driver start(Workload<S> typed, World world) {
    return typed.start(world, typed.settings().cast(workloadSettings));
  }

  /** Throws SettingException if the devices of an ns-3 program cannot do what it will ask. */
  void checkDevices(OwnNodes nodes, List<String> groupsOfNodes, Networks networks) {
    if (protocols.all().stream().anyMatch(Protocol::usesRadio)) {
      nodes.needRadio(key("protocol.name"), "this protocol uses its radio", "choose another");
    }
    Optional<String> churn = churnKey(workload).map(own -> key("workload." + own));
    Optional<Integer> first = network.flatMap(networks::find).map(Network::number);
    for (int node = 0; node < nodes.count(); node++) {
      String group = groupsOfNodes.get(node);
      if (protocols.runsOn(group)) {
        if (churn.isPresent()) {
          nodes.needLeaving(node, churn.get(), "set it to 0");
        }
        Optional<String> sleep = protocols.sleepKey(group);
        if (sleep.isPresent()) {
          nodes.needSleep(node, first.orElse(nodes.networksOf(node).get(0)), sleep.get());
        }
      }
    }
  }

  private <S extends Record> Optional<String> churnKey(Workload<S> typed) {
    return typed.churnKey(typed.settings().cast(workloadSettings));
  }

  /** Warns if no chain of networks leads from some of its nodes to the others. */
  Optional<Warning> isolation(List<Population> populations, Networks networks) {
    List<String> apart = new ArrayList<>();
    populations.stream()
        .filter(group -> group.message().getCount() > 0 && protocols.runsOn(group.name()))
        .forEach(group -> apart.add(group.name()));
    List<String> joined = new ArrayList<>(apart.stream().limit(1).toList());
    for (int i = 0; i < joined.size(); i++) {
      apart.removeAll(joined);
      List<Network> own = networks.of(joined.get(i));
      apart.stream()
          .filter(group -> own.stream().anyMatch(any -> networks.reaches(any, group)))
          .forEach(joined::add);
    }
    return Optional.of(
            new Warning(
                "no_shared_network",
                "%s runs on %s and on %s, which share no network, so no message can pass between them"
                    .formatted(
                        key("protocol"), String.join(", ", joined), String.join(", ", apart))))
        .filter(any -> !apart.isEmpty());
  }

  Map<String, Object> resolvedWorkload() {
    return Protocols.named(workload.name(), Resolver.resolve(workloadSettings));
  }

  /** As one of the {@code services}. */
  Map<String, Object> resolved() {
    Map<String, Object> resolved = new LinkedHashMap<>();
    resolved.put("protocol", protocols.resolved());
    resolved.put("workload", resolvedWorkload());
    resolved.put("groups", NamedSections.resolved(protocols.resolvedByGroup()));
    resolved.put("network", network.orElse(Binder.OFF));
    return resolved;
  }
}
