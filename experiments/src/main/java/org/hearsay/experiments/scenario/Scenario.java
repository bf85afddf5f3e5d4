package org.hearsay.experiments.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.hearsay.api.Protocol;
import org.hearsay.api.SettingException;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.files.Json;
import org.hearsay.host.Experiment;
import org.hearsay.host.Hashes;
import org.hearsay.host.Warning;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Names;
import org.hearsay.settings.Resolver;
import org.hearsay.settings.Written;

/** A scenario whose every key has been checked. */
public final class Scenario {
  private static final String NAME = "name";

  private final Written.Section written;
  private final Settings settings;
  private final List<Population> populations = new ArrayList<>();
  private final Protocol<?, ?> protocol;
  private final Record protocolSettings;
  private final Map<String, Record> groupSettings = new LinkedHashMap<>();
  private final Workload<?> workload;
  private final Record workloadSettings;
  private final SortedMap<String, String> inputs;

  /** Throws BadInput, which names the file, the line and the key. */
  public Scenario(Written.Section written, Catalog catalog) {
    this(written, catalog, new InputFiles());
  }

  public Scenario(Written.Section written, Catalog catalog, InputFiles inputFiles) {
    this.written = written;
    settings = Binder.bind(Settings.class, written, "");
    protocol = choose(settings.protocol(), "protocol", catalog.protocols());
    List<Class<?>> protocols = new ArrayList<>();
    catalog.protocols().values().forEach(other -> protocols.add(other.settings()));
    Written.Section shared = settings.protocol().without(NAME);
    protocolSettings = Binder.bind(protocol.settings(), shared, "protocol", protocols);
    for (Map.Entry<String, Settings.Group> group : settings.groups().entrySet()) {
      String name = group.getKey();
      var own = new Written.Section(group.getValue().protocol(), shared.origin());
      String key = "groups." + name + ".protocol";
      groupSettings.put(
          name, Binder.bind(protocol.settings(), shared.overriddenBy(own), key, protocols));
      try {
        populations.add(
            Population.of(
                name, group.getValue(), settings.area(), settings.duration(), inputFiles));
      } catch (SettingException e) {
        throw blame(written, e);
      }
    }
    long nodes = populations.stream().mapToLong(group -> group.message().getCount()).sum();
    if (nodes == 0 || nodes > Settings.MOST_NODES) {
      throw new BadInput(
          written.originOf("groups"),
          "groups",
          "the counts add up to " + nodes + " nodes; a run has from 1 to " + Settings.MOST_NODES);
    }
    Written.Section demand =
        written
            .get("workload")
            .orElse(Written.Section.of(NAME, new Written.Text("none", written.origin())))
            .asSection("workload");
    workload = choose(demand, "workload", catalog.workloads());
    List<Class<?>> workloads = new ArrayList<>();
    catalog.workloads().values().forEach(other -> workloads.add(other.settings()));
    workloadSettings =
        Binder.bind(workload.settings(), demand.without(NAME), "workload", workloads);
    try {
      inputs = inputFiles.digests(files());
    } catch (SettingException e) {
      throw blame(written, e);
    }
  }

  private Map<String, Path> files() {
    Map<String, Path> shared = Resolver.files(protocolSettings, "protocol");
    Map<String, Path> files = new LinkedHashMap<>(shared);
    files.putAll(Resolver.files(settings, ""));
    files.putAll(Resolver.files(workloadSettings, "workload"));
    groupSettings.forEach(
        (name, own) -> {
          Map<String, Path> differing = Resolver.files(own, "protocol");
          differing.entrySet().removeAll(shared.entrySet());
          differing.forEach((key, file) -> files.put("groups." + name + "." + key, file));
        });
    return files;
  }

  private static <T> T choose(Written.Section section, String key, Map<String, T> choices) {
    String path = Binder.join(key, NAME);
    Written name =
        section.get(NAME).orElseThrow(() -> new BadInput(section.origin(), path, "is required"));
    return Names.choose(
        name, path, choices, ". For a " + key + " of your own, give its code with --agents");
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

  public Protocol<?, ?> protocol() {
    return protocol;
  }

  /** The classes of its protocol and its workload. */
  public List<Class<?>> plugins() {
    return List.of(protocol.getClass(), workload.getClass());
  }

  public List<Population> populations() {
    return Collections.unmodifiableList(populations);
  }

  /** What is legal in the radio and the movement, but almost surely a mistake. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(PropagationWarnings.of(settings.radio()));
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

  /** The run as the host sees it. */
  public Experiment<?> experiment(long seed) {
    return experiment(protocol, seed);
  }

  private <S extends Record, M> Experiment<M> experiment(Protocol<S, M> typed, long seed) {
    List<Experiment.NodePlan<M>> nodes = new ArrayList<>();
    for (Population group : populations) {
      S own = typed.settings().cast(requireNonNull(groupSettings.get(group.name())));
      for (List<Duration> toggles : group.toggles()) {
        nodes.add(
            new Experiment.NodePlan<>(group.name(), node -> typed.createAgent(node, own), toggles));
      }
    }
    return new Experiment<>(
        typed.codec(),
        typed.usesPositions(),
        nodes,
        world -> start(workload, world),
        seed,
        settings.duration(),
        settings.warmup(),
        settings.reactionDelay(),
        settings.connectionTimeout(),
        settings.radio().frameCapacity());
  }

  private <S extends Record> Driver start(Workload<S> typed, World world) {
    return typed.start(world, typed.settings().cast(workloadSettings));
  }

  /** Every key with its value, in base units. Read as a scenario, it gives the same run. */
  public Map<String, Object> resolved() {
    Map<String, Object> resolved = Resolver.resolve(settings);
    Map<String, Object> shared = Resolver.resolve(protocolSettings);
    Map<String, Object> groups = new LinkedHashMap<>();
    groupSettings.forEach(
        (name, own) -> {
          Map<String, Object> differing = Resolver.resolve(own);
          differing.entrySet().removeAll(shared.entrySet());
          Map<String, Object> group = Resolver.resolve(requireNonNull(settings.groups().get(name)));
          group.put("protocol", differing);
          groups.put(name, group);
        });
    resolved.put("groups", groups);
    resolved.put("protocol", named(protocol.name(), shared));
    resolved.put("workload", named(workload.name(), Resolver.resolve(workloadSettings)));
    return resolved;
  }

  private static Map<String, Object> named(String name, Map<String, Object> keys) {
    Map<String, Object> section = new LinkedHashMap<>();
    section.put(NAME, name);
    section.putAll(keys);
    return section;
  }
}
