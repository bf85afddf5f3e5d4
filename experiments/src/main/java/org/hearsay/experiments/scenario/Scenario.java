package org.hearsay.experiments.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.hearsay.api.Protocol;
import org.hearsay.api.SettingException;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;
import org.hearsay.experiments.agents.Calls;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.files.Json;
import org.hearsay.host.Experiment;
import org.hearsay.host.Feed;
import org.hearsay.host.Hashes;
import org.hearsay.host.Warning;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Names;
import org.hearsay.settings.Resolver;
import org.hearsay.settings.Written;

/** A scenario whose every key has been checked. */
public final class Scenario {
  private static final String NAME = Protocols.NAME;

  private final Written.Section written;
  private final Settings settings;
  private final List<Population> populations = new ArrayList<>();
  private final Protocols protocols;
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
    protocols = new Protocols(settings, catalog);
    try {
      settings
          .groups()
          .forEach(
              (name, group) -> populations.add(Population.of(name, group, settings, inputFiles)));
    } catch (SettingException e) {
      throw blame(written, e);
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
      for (int i = 0; i < settings.background().size(); i++) {
        settings.background().get(i).check("background." + i, nodes, settings);
      }
      checkContacts();
      inputs = inputFiles.digests(files());
    } catch (SettingException e) {
      throw blame(written, e);
    }
  }

  private Map<String, Path> files() {
    Map<String, Path> files = protocols.files();
    files.putAll(Resolver.files(settings, ""));
    files.putAll(Resolver.files(workloadSettings, "workload"));
    return files;
  }

  static <T> T choose(Written.Section section, String key, Map<String, T> choices) {
    String path = Binder.join(key, NAME);
    Written name =
        section.get(NAME).orElseThrow(() -> new BadInput(section.origin(), path, "is required"));
    return Names.choose(
        name,
        path,
        choices,
        ". For a " + key.replaceFirst(".*\\.", "") + " of your own, give its code with --agents");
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
    return protocols.main();
  }

  public boolean mixesProtocols() {
    return protocols.all().size() > 1;
  }

  /** The classes of its protocols and its workload. */
  public List<Class<?>> plugins() {
    return Stream.concat(protocols.all().stream(), Stream.of(workload))
        .<Class<?>>map(Object::getClass)
        .toList();
  }

  public List<Population> populations() {
    return Collections.unmodifiableList(populations);
  }

  /** What is legal in the radio and the movement, but almost surely a mistake. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(PropagationWarnings.of(settings));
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

  /** Whether a trace gives the links, and nodes have no places. */
  public boolean hasContacts() {
    return populations.stream()
        .anyMatch(group -> group.message().hasContacts() && group.message().getCount() > 0);
  }

  private void checkContacts() {
    if (!hasContacts()) {
      return;
    }
    String cause = ", but the trace of a group's mobility.file gives contacts and no places";
    if (populations.stream().filter(group -> group.message().getCount() > 0).count() > 1) {
      throw new SettingException(
          "groups", "several have nodes" + cause + "; give the others a count of 0");
    }
    if (protocols.all().stream().anyMatch(Protocol::usesPositions)) {
      throw new SettingException("protocol.name", "this protocol needs positions" + cause);
    }
    if (workloadUsesPositions()) {
      throw new SettingException("workload.name", "this workload needs positions" + cause);
    }
    if (!settings.radio().isDisk()) {
      throw new SettingException(
          "radio.propagation", "needs distances" + cause + "; set it to disk");
    }
  }

  private boolean workloadUsesPositions() {
    return Calls.from(workload.getClass(), Member.class, "position");
  }

  /** What ns-3 has to report for it. */
  Set<Feed> feeds() {
    Set<Feed> feeds = EnumSet.noneOf(Feed.class);
    protocols.all().forEach(protocol -> feeds.addAll(Feed.declaredBy(protocol)));
    if (settings.groups().keySet().stream().anyMatch(this::isSteered) || workloadUsesPositions()) {
      feeds.add(Feed.POSITIONS);
    }
    if (hasContacts()) {
      feeds.remove(Feed.POSITIONS);
    }
    return feeds;
  }

  private boolean isSteered(String group) {
    return requireNonNull(settings.groups().get(group)).mobility() instanceof Mobility.Steered;
  }

  /** The run as the host sees it. */
  public Experiment<?> experiment(long seed) {
    List<Experiment.NodePlan<Object>> nodes = new ArrayList<>();
    for (Population group : populations) {
      for (List<Duration> toggles : group.toggles()) {
        nodes.add(
            new Experiment.NodePlan<>(
                group.name(), protocols.agents(group.name()), toggles, isSteered(group.name())));
      }
    }
    return new Experiment<>(
        protocols.codec(),
        feeds(),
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
    Map<String, Object> groups = new LinkedHashMap<>();
    settings
        .groups()
        .forEach(
            (name, own) -> {
              Map<String, Object> group = Resolver.resolve(own);
              group.put("protocol", protocols.resolved(name));
              groups.put(name, group);
            });
    resolved.put("groups", groups);
    resolved.put("protocol", protocols.resolved());
    resolved.put("workload", named(workload.name(), Resolver.resolve(workloadSettings)));
    return resolved;
  }

  static Map<String, Object> named(String name, Map<String, Object> keys) {
    Map<String, Object> section = new LinkedHashMap<>();
    section.put(NAME, name);
    section.putAll(keys);
    return section;
  }
}
