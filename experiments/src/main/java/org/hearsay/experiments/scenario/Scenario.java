package org.hearsay.experiments.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.hearsay.api.Protocol;
import org.hearsay.api.SettingException;
import org.hearsay.cosim.v1.Hello;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.map.TownMap;
import org.hearsay.experiments.trace.EventTable;
import org.hearsay.host.Experiment;
import org.hearsay.host.Feed;
import org.hearsay.host.Hashes;
import org.hearsay.host.Warning;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Resolver;
import org.hearsay.settings.Written;

/** A scenario whose every key has been checked. */
public final class Scenario {
  private final Written.Section written;
  private final Catalog catalog;
  private final InputFiles inputFiles;
  private final Settings settings;
  private final Optional<Program> program;
  private final Optional<ProgramSetup> programSetup;
  private final List<String> overruled;
  private final Optional<Town> town;
  private final Networks networks;
  private final List<Population> populations = new ArrayList<>();
  private final List<org.hearsay.cosim.v1.Background> background = new ArrayList<>();

  /** The scenario's own protocol comes first. */
  private final List<Service> services = new ArrayList<>();

  private final SortedMap<String, String> inputs = new TreeMap<>();

  /** Throws BadInput, which names the file, the line and the key. */
  public Scenario(Written.Section written, Catalog catalog) {
    this(written, catalog, new InputFiles());
  }

  public Scenario(Written.Section written, Catalog catalog, InputFiles inputFiles) {
    this(written, catalog, inputFiles, Optional.empty());
  }

  private Scenario(
      Written.Section written, Catalog catalog, InputFiles inputFiles, Optional<Hello> greeting) {
    this.written = written;
    this.catalog = catalog;
    this.inputFiles = inputFiles;
    Optional<OverruledKeys> unused =
        Optional.of(written).filter(OverruledKeys::hasProgram).map(OverruledKeys::new);
    overruled = unused.map(OverruledKeys::named).orElse(List.of());
    settings = Binder.bind(Settings.class, unused.map(OverruledKeys::rest).orElse(written), "");
    try {
      program = settings.program().map(keys -> new Program(keys, written, inputFiles));
      town = settings.map().map(keys -> new Town(keys, settings.area(), inputFiles));
      programSetup = program.map(own -> new ProgramSetup(settings, own.isJoined(), greeting));
      programSetup.ifPresent(setup -> populations.addAll(setup.populations()));
      networks =
          ownNodes()
              .map(nodes -> new Networks(nodes, groupsOfNodes(), settings.radio().mtu()))
              .orElseGet(() -> new Networks(settings));
      services.add(Service.main(settings, written, catalog));
      for (String name : settings.services().keySet()) {
        Written own = written.get("services").orElseThrow().asSection("").get(name).orElseThrow();
        services.add(Service.further(name, settings, networks, own.asSection(name), catalog));
      }
      ownNodes()
          .ifPresentOrElse(
              nodes ->
                  services.forEach(
                      service -> service.checkDevices(nodes, groupsOfNodes(), networks)),
              this::populate);
      inputs.putAll(inputFiles.digests(files()));
      program.ifPresent(own -> inputs.putAll(own.digests()));
    } catch (SettingException e) {
      throw blame(written, e);
    }
  }

  /** For a network that Hearsay builds. */
  private void populate() {
    settings
        .groups()
        .forEach(
            (name, group) ->
                populations.add(
                    Population.of(
                        name,
                        group,
                        settings,
                        networks.of(name).stream().anyMatch(Network::isRadio),
                        inputFiles,
                        town)));
    List<String> groups = groupsOfNodes();
    for (Background flow : settings.background()) {
      String key = "background." + background.size();
      background.add(
          flow.message(
              flow.check(key, groups, networks, settings.duration()), settings.duration()));
    }
    populations.stream().filter(Population::hasContacts).forEach(this::checkContacts);
    networks.all().forEach(this::checkPlaces);
  }

  private void checkPlaces(Network network) {
    String key = network.key() + ".propagation";
    if (network.needsBuildings() && map().filter(known -> !known.buildings().isEmpty()).isEmpty()) {
      throw new SettingException(
          key, "has the model buildings, but there are none; give map.buildings or map.grid");
    }
    if (settings.area().torus()
        && network.propagation().filter(Propagation::isCorrelated).isPresent()) {
      throw new SettingException(key, "has a decorrelation, which cannot go with area.torus");
    }
  }

  public Optional<TownMap> map() {
    return town.map(known -> known.map);
  }

  /** What was done with the input files that their authors may not expect. */
  public List<String> notes() {
    return town.map(known -> List.copyOf(known.notes)).orElse(List.of());
  }

  /**
   * The scenario on the nodes of the ns-3 program that has greeted. Throws BadInput.
   *
   * @param served somebody else has started the program, so it need not be the scenario's
   */
  public Scenario on(Hello hello, boolean served) {
    Written.Section fitted = written;
    if (program.isEmpty()) {
      if (!networks.all().stream().map(Network::name).toList().equals(List.of(Experiment.RADIO))) {
        throw new BadInput(
            "networks: the ns-3 program has its own nodes, and so decides their devices; leave networks out");
      }
      fitted = ScenarioFiles.withUnknownProgram(fitted);
      for (Population group : populations) {
        var count =
            new Written.Text(Integer.toString(group.message().getCount()), written.origin());
        fitted =
            fitted.overriddenBy(
                Written.Section.of(
                    "groups",
                    new Written.Section(
                        Map.of(group.name(), Written.Section.of("count", count)), count.origin())));
      }
    } else if (served) {
      Written.Section keys = written.get(Program.KEY).orElseThrow().asSection(Program.KEY);
      fitted =
          written
              .without(Program.KEY)
              .overriddenBy(Written.Section.of(Program.KEY, keys.only(List.of("joined"))));
    }
    return new Scenario(fitted, catalog, inputFiles, Optional.of(hello));
  }

  /** Empty if Hearsay builds the network. */
  public Optional<Program> program() {
    return program;
  }

  /** With a program. They are a guess until it has greeted: see {@link #on}. */
  public Optional<OwnNodes> ownNodes() {
    return programSetup.map(setup -> setup.nodes);
  }

  /** Says of each first node whether it has a radio on any of these networks. */
  public IntPredicate hasRadioOn(List<Network> some) {
    List<String> groups = groupsOfNodes();
    return node ->
        some.stream()
            .anyMatch(
                one ->
                    ownNodes()
                        .map(nodes -> nodes.hasRadio(node, one.number()))
                        .orElse(one.isRadio() && one.members().containsKey(groups.get(node))));
  }

  /** The group of each node. */
  private List<String> groupsOfNodes() {
    long nodes = populations.stream().mapToLong(group -> group.message().getCount()).sum();
    if (nodes == 0 || nodes > Settings.MOST_NODES) {
      throw new SettingException(
          "groups",
          "the counts add up to " + nodes + " nodes; a run has from 1 to " + Settings.MOST_NODES);
    }
    return populations.stream()
        .flatMap(group -> Collections.nCopies(group.message().getCount(), group.name()).stream())
        .toList();
  }

  private Map<String, Path> files() {
    Map<String, Path> files = new LinkedHashMap<>(Resolver.files(settings, ""));
    files.keySet().removeIf(key -> key.startsWith(Program.KEY + "."));
    program.ifPresent(own -> files.putAll(own.files()));
    services.forEach(service -> files.putAll(service.files()));
    return files;
  }

  private static BadInput blame(Written.Section written, SettingException wrong) {
    return new BadInput(
        written.originOf(wrong.key()), wrong.key(), String.valueOf(wrong.getMessage()));
  }

  /** Finds the line for a fault that a protocol or workload found once it ran. */
  public BadInput blame(SettingException wrong) {
    return blame(written, wrong);
  }

  public Settings settings() {
    return settings;
  }

  public Networks networks() {
    return networks;
  }

  /** The scenario's own. */
  public Protocol<?, ?> protocol() {
    return services.get(0).protocols().main();
  }

  public boolean mixesProtocols() {
    return services.get(0).protocols().all().size() > 1;
  }

  /** The classes of all its protocols and workloads. */
  public List<Class<?>> plugins() {
    return services.stream().flatMap(Service::plugins).distinct().toList();
  }

  List<org.hearsay.cosim.v1.Background> background() {
    return background;
  }

  public List<Population> populations() {
    return Collections.unmodifiableList(populations);
  }

  /** What is legal in the networks and the movement, but almost surely a mistake. */
  public List<Warning> warnings() {
    if (program.isPresent()) {
      String text =
          "%s: the ns-3 program decides this, so it has no effect; give the program an argument for it under program.args";
      return overruled.isEmpty()
          ? List.of()
          : List.of(
              new Warning(Warning.WITHOUT_EFFECT, text.formatted(String.join(", ", overruled))));
    }
    Set<String> withKeys = new HashSet<>(settings.networks().keySet());
    if (written.get("radio").isPresent() || settings.routing() != Settings.Routing.NONE) {
      withKeys.add(Experiment.RADIO);
    }
    List<Warning> warnings = new ArrayList<>(networks.warnings(withKeys, settings));
    services.forEach(service -> service.isolation(populations, networks).ifPresent(warnings::add));
    town.ifPresent(known -> warnings.addAll(known.warnings(populations, networks.all())));
    populations.forEach(group -> group.frozen(settings.warmup()).ifPresent(warnings::add));
    return warnings;
  }

  /** The SHA-256 of every file that a setting names, by the setting's key. */
  public SortedMap<String, String> inputs() {
    return inputs;
  }

  /** The hash of every key that can change a result. Of an input's path only the ending counts. */
  public String settingsHash() {
    Map<String, Object> keys = resolved();
    keys.remove("output");
    program.ifPresent(own -> keys.put(Program.KEY, own.portable()));
    String text = Json.compact(keys);
    for (Path file : files().values()) {
      String ending = String.valueOf(file.getFileName()).replaceFirst("^[^.]*", "");
      text = text.replace(Json.compact(file.toString()), Json.compact(ending));
    }
    return Hashes.hex(text.getBytes(UTF_8));
  }

  public String inputsHash() {
    return Hashes.hex(Json.compact(inputs).getBytes(UTF_8));
  }

  /** Whether a trace gives some group's links, so that nodes have no places. */
  public boolean hasContacts() {
    return populations.stream().anyMatch(Population::hasContacts);
  }

  private void checkContacts(Population traced) {
    String cause = ", but the trace of a group's mobility.file gives contacts and no places";
    List<Network> radios = networks.of(traced.name()).stream().filter(Network::isRadio).toList();
    if (radios.isEmpty()) {
      throw new SettingException(
          "groups." + traced.name() + ".networks",
          "has no radio, for which the trace's contacts would hold");
    }
    for (Network network : radios) {
      if (populations.stream()
          .anyMatch(
              other ->
                  !other.equals(traced)
                      && other.message().getCount() > 0
                      && network.members().containsKey(other.name()))) {
        throw new SettingException(
            "groups",
            "several have nodes on the network "
                + network.name()
                + cause
                + "; give the others a count of 0, or other networks");
      }
      if (!network.radio().orElseThrow().isDisk()) {
        throw new SettingException(
            network.key() + ".propagation", "needs distances" + cause + "; set it to disk");
      }
    }
    for (Service service : services) {
      Optional<String> part = service.needsPositions();
      if (part.isPresent()) {
        throw new SettingException(
            service.key(part.get() + ".name"), "this " + part.get() + " needs positions" + cause);
      }
    }
  }

  /** What ns-3 has to report for any of its services. */
  Set<Feed> feeds() {
    Set<Feed> feeds = EnumSet.noneOf(Feed.class);
    services.forEach(service -> feeds.addAll(feedsOf(service)));
    return feeds;
  }

  private Set<Feed> feedsOf(Service service) {
    return service.feeds(
        settings.groups().keySet().stream().anyMatch(this::isSteered), !hasContacts());
  }

  private boolean isSteered(String group) {
    return requireNonNull(settings.groups().get(group)).mobility() instanceof Mobility.Steered;
  }

  /** The run as the host sees it. */
  public Experiment experiment(long seed) {
    List<Experiment.NodePlan> nodes = new ArrayList<>();
    for (Population group : populations) {
      List<Integer> own = networks.of(group.name()).stream().map(Network::number).toList();
      // An ns-3 program refuses moveTo in its own words.
      boolean steered = program.isPresent() || isSteered(group.name());
      for (List<Duration> toggles : group.toggles()) {
        List<Integer> on = ownNodes().map(all -> all.networksOf(nodes.size())).orElse(own);
        nodes.add(new Experiment.NodePlan(group.name(), on, toggles, steered));
      }
    }
    return new Experiment(
        networks.all().stream()
            .map(
                one ->
                    new Experiment.NetworkPlan(
                        one.name(),
                        one.frameCapacity(),
                        one.isRadio(),
                        FixedRange.reachOf(this, one)))
            .toList(),
        services.stream().<Experiment.ServicePlan<?>>map(one -> one.plan(feedsOf(one))).toList(),
        nodes,
        seed,
        settings.duration(),
        settings.warmup(),
        settings.reactionDelay(),
        settings.connectionTimeout(),
        EventTable::read);
  }

  /** Every key with its value, in base units. Read as a scenario, it gives the same run. */
  public Map<String, Object> resolved() {
    Map<String, Object> resolved = Resolver.resolve(settings);
    Service main = services.get(0);
    Map<String, Map<String, Object>> groups = new LinkedHashMap<>();
    main.protocols()
        .resolvedByGroup()
        .forEach(
            (name, protocol) -> {
              Map<String, Object> group =
                  Resolver.resolve(requireNonNull(settings.groups().get(name)));
              group.put("protocol", protocol);
              groups.put(name, group);
            });
    resolved.put("groups", groups);
    resolved.put("protocol", main.protocols().resolved());
    resolved.put("workload", main.resolvedWorkload());
    Map<String, Object> further = new LinkedHashMap<>();
    services.stream().skip(1).forEach(service -> further.put(service.name(), service.resolved()));
    resolved.put("services", further);
    resolved.compute(Program.KEY, (key, keys) -> program.map(Program::resolved).orElse(null));
    programSetup.ifPresent(
        setup -> {
          OverruledKeys.leaveOut(resolved, List.copyOf(groups.values()), settings.radio().mtu());
          groups.forEach(
              (name, group) ->
                  group.put(
                      "count",
                      setup.uncounted.equals(Optional.of(name))
                          ? Binder.OFF
                          : setup.countOf(name)));
        });
    return resolved;
  }
}
