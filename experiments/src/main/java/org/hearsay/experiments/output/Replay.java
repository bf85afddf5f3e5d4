package org.hearsay.experiments.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hearsay.api.Position;
import org.hearsay.cosim.v1.Contacts;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.files.Templates;
import org.hearsay.experiments.map.TownMap;
import org.hearsay.experiments.scenario.FixedRange;
import org.hearsay.experiments.scenario.Network;
import org.hearsay.experiments.scenario.Population;
import org.hearsay.experiments.scenario.Radio;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.experiments.scenario.Settings;
import org.hearsay.host.Motion;
import org.hearsay.host.Step;
import org.locationtech.jts.geom.Envelope;

/** Gathers a run, thinned to a bounded size, into one HTML page that plays it. */
final class Replay implements Output {
  private static final int ABSENT = -1;

  /**
   * One node on the page.
   *
   * @param path step, x and y in decimetres, at each bend
   * @param states step and state, at each change
   */
  private record Node(LongList path, IntList states) {}

  private final Path target;
  private final PendingFile file;
  private final String title;
  private final Settings settings;
  private final Optional<TownMap> map;
  private final Envelope roamed = new Envelope();

  /** By the first node of their group. */
  private final Map<Integer, Contacts> contacts = new TreeMap<>();

  private final String facts;
  private final long step;
  private final int steps;
  private final Legend legend = new Legend();
  private final SortedMap<Integer, Node> nodes = new TreeMap<>();

  /** The motion that a node has had for two samples or more, and the one at its last. */
  private final Map<Integer, Motion> steady = new HashMap<>();

  private final Map<Integer, Motion> latest = new HashMap<>();

  private final ReplayTraffic traffic;
  private final ReplayCounters counters;

  Replay(Path folder, String title, Scenario scenario, long step) {
    target = folder.resolve("replay.html");
    file = new PendingFile(target);
    this.title = title;
    settings = scenario.settings();
    map = scenario.map();
    int first = 0;
    for (Population group : scenario.populations()) {
      if (group.hasContacts()) {
        contacts.put(first, group.message().getContacts());
      }
      first += group.message().getCount();
    }
    facts = describe(scenario);
    this.step = step;
    steps = (int) ((settings.duration().toNanos() + step - 1) / step);
    traffic =
        new ReplayTraffic(scenario.networks().all(), settings.duration().toNanos(), step, steps);
    counters = new ReplayCounters(step, steps, first);
  }

  private static String describe(Scenario scenario) {
    List<String> sentences = new ArrayList<>();
    List<String> switched = new ArrayList<>();
    for (Network network : scenario.networks().all()) {
      if (network.radio().isPresent()) {
        sentences.add(describe(network, scenario));
      } else if (!network.isRadio()) {
        switched.add(network.name());
      }
    }
    scenario.program().ifPresent(any -> sentences.add("An ns-3 program has built the network."));
    if (!switched.isEmpty()) {
      sentences.add("Dashed lines are messages over " + String.join(" or ", switched) + ".");
    }
    return String.join(" ", sentences);
  }

  private static String describe(Network network, Scenario scenario) {
    Radio radio = network.radio().orElseThrow();
    OptionalDouble range = FixedRange.of(scenario, radio);
    String which =
        scenario.networks().all().stream().filter(Network::isRadio).count() > 1
            ? " on " + network.name()
            : "";
    return range.isPresent()
        ? "Radio range%s %s m."
            .formatted(
                which.isEmpty() ? "" : which + ":",
                BigDecimal.valueOf(range.getAsDouble()).stripTrailingZeros().toPlainString())
        : "Propagation%s: %s.".formatted(which, radio.propagation());
  }

  @Override
  public void sample(long time, List<Sighting> sightings) {
    int index = (int) (time / step);
    for (Sighting seen : sightings) {
      Node node =
          nodes.computeIfAbsent(
              seen.node(), id -> new Node(new LongArrayList(), new IntArrayList()));
      IntList states = node.states();
      int before = states.isEmpty() ? ABSENT : states.getInt(states.size() - 1);
      int state = seen.present() ? legend.numberOf(seen.state()) : ABSENT;
      if (state != before) {
        states.addAll(IntList.of(index, state));
      }
      if (state != ABSENT || before != ABSENT) {
        extend(node.path(), seen, index);
      }
    }
  }

  /** Of three samples on one straight course, the middle one is not needed. */
  private void extend(LongList path, Sighting seen, int index) {
    if (seen.motion().equals(steady.get(seen.node()))) {
      path.size(path.size() - 3);
    } else if (seen.motion().equals(latest.put(seen.node(), seen.motion()))) {
      steady.put(seen.node(), seen.motion());
    }
    Position place = seen.motion().at(index * step);
    roamed.expandToInclude(place.x(), place.y());
    path.addAll(LongList.of(index, Math.round(place.x() * 10), Math.round(place.y() * 10)));
  }

  @Override
  public boolean followsFates() {
    return true;
  }

  @Override
  public void step(Step next) {
    traffic.add(next);
    if (next.kind() == Step.Kind.SEND || next.kind() == Step.Kind.RECEIVE) {
      counters.add(
          next.time(),
          next.at().node(),
          next.kind() == Step.Kind.SEND ? "messages sent" : "messages received",
          1);
    }
  }

  @Override
  public void counted(long time, int node, String counter, long amount) {
    counters.add(time, node, Legend.shown(counter), amount);
  }

  @Override
  public List<Path> finish() {
    // In a script element, only a < can end the data or begin a comment.
    String data = Json.compact(data()).replace("<", "\\u003c");
    String page =
        Templates.read("replay/page.html")
            .replace("/*STYLE*/", Templates.read("replay/style.css"))
            .replace(
                "/*PLAYER*/",
                Stream.of("drawing", "inspector", "player")
                    .map(part -> Templates.read("replay/" + part + ".js"))
                    .collect(joining()))
            .replace("/*DATA*/", data);
    file.completeWith(page.getBytes(UTF_8));
    return List.of(target);
  }

  private Map<String, Object> data() {
    List<List<Object>> states = new ArrayList<>();
    for (String label : legend.labels()) {
      int number = states.size();
      states.add(List.of(label, "#%06x".formatted(Legend.colour(number)), Legend.shape(number)));
    }
    Map<Integer, List<Object>> played = new TreeMap<>();
    nodes.forEach((id, node) -> played.put(id, List.of(node.path(), node.states())));
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("title", title);
    data.put("duration", (double) settings.duration().toNanos() / 1e9);
    data.put("warmup", (double) settings.warmup().toNanos() / 1e9);
    data.put("step", (double) step / 1e9);
    data.put("width", settings.area().width());
    data.put("height", settings.area().height());
    data.put("torus", settings.area().torus() && contacts.isEmpty());
    data.put("networks", facts);
    data.put("states", states);
    data.put("nodes", played);
    traffic.addTo(data);
    counters.addTo(data);
    map.ifPresent(town -> data.put("map", ReplayMap.of(town, roamed)));
    if (!contacts.isEmpty()) {
      IntList links = new IntArrayList();
      contacts.forEach((first, all) -> addLinks(first, all, links));
      data.put("links", links);
    }
    return data;
  }

  /**
   * Both nodes, and the first and last step, of each contact. Those of a pair that share a step are
   * one.
   */
  private void addLinks(int offset, Contacts all, IntList links) {
    for (int i = 0; i < all.getStartsCount(); i++) {
      int first = (int) Math.min(steps, all.getStarts(i) / step);
      int last = (int) Math.min(steps, (all.getEnds(i) - 1) / step);
      int at = links.size() - 4;
      if (at >= 0
          && links.getInt(at) == offset + all.getFirsts(i)
          && links.getInt(at + 1) == offset + all.getSeconds(i)
          && first <= links.getInt(at + 3) + 1) {
        links.set(at + 3, last);
      } else if (first < steps && links.size() < 4 * ReplayTraffic.MOST_MARKS) {
        links.addAll(
            IntList.of(offset + all.getFirsts(i), offset + all.getSeconds(i), first, last));
      }
    }
  }

  @Override
  public void close() {
    file.close();
  }
}
