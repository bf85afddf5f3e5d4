package org.hearsay.experiments.ledger;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.api.RandomStream;
import org.hearsay.experiments.Load;

/**
 * A small scenario drawn from a seed. For twelve seconds it mixes all that can happen to a message.
 * Then, unless it ends there, its nodes gather and are left in peace.
 */
final class RandomScenario {
  /** What the scenario is drawn to show. Seeds take these in turn. */
  enum Kind {
    /** Light traffic follows the disturbance, and then silence. */
    RECOVERY,
    /** Bundles are made during the disturbance, and have time to arrive after it. */
    BUNDLES,
    /** The run ends with messages under way. */
    CUT_SHORT,
    /** One message at a time between neighbours that come and go, with no other disturbance. */
    IDLE,
    /** Requests or flows go on throughout, and must all succeed once the disturbance is over. */
    BASELINES
  }

  private static final List<Kind> TURNS =
      List.of(Kind.RECOVERY, Kind.BUNDLES, Kind.CUT_SHORT, Kind.RECOVERY, Kind.IDLE);
  private static final int BUSY_SECONDS = 12;

  /** A standard, two of its rates, and its channel's width. */
  private static final List<String> OLDER_MODES =
      List.of("b 2 11", "b 11 1", "b 5.5 2", "a 6 24", "g 54 6", "p 6 12");

  private static final List<String> AGGREGATING_MODES =
      List.of("n 6.5 39 20", "n 54 6 40", "ac 29.3 117 80", "ac 6.5 26 20", "ax 8.6 51.6 20");

  final Kind kind;
  final int nodes;
  int seconds = BUSY_SECONDS;
  int warmup;

  /** Whether routing or a router keeps sending, however idle the agents are. */
  boolean sendsHellos;

  /** Whether each place has a node with its radio on throughout. */
  boolean alwaysOn = true;

  /** Each repeats every broadcast, if they have access points. */
  int cells = 1;

  boolean hasLateFlow;
  boolean hasBatteries;

  /** Whether a message can arrive by a wire, and so without a signal. */
  boolean hasWires;

  /** What adds a service on a network of its own, which must leave the rest as it is. */
  final List<String> bystander = new ArrayList<>();

  /** What puts all its radios on the stock channel. */
  final List<String> stock = new ArrayList<>(List.of("radio.channel=stock", "batching=false"));

  private final RandomStream random;

  /** For networks and services. */
  private final RandomStream extras;

  /** For the map, and for what 802.11p adds. */
  private final RandomStream town;

  /** For caching, flows, MaxProp and discovery by geometry. */
  private final RandomStream baselines;

  private final List<String> networks = new ArrayList<>(List.of("radio"));
  private final String mtu;
  private final List<String> words = new ArrayList<>();
  private final String[] mode;

  RandomScenario(int seed, Path folder) throws IOException {
    random = new RandomStream(seed);
    extras = new RandomStream(-seed);
    town = new RandomStream(1_000_000 + seed);
    baselines = new RandomStream(2_000_000 + seed);
    Kind turn = TURNS.get((seed - 1) % TURNS.size());
    kind = seed % 10 == 4 ? Kind.BASELINES : turn;
    nodes = 3 + random.nextInt(5);
    boolean aggregates = kind == Kind.IDLE || random.chance(0.6);
    mode = random.pick(aggregates ? AGGREGATING_MODES : OLDER_MODES).split(" ", -1);
    set("energy.enabled", true);
    mtu = oneOf("576B", "1500B");
    set("radio.mtu", mtu);
    words.add("--seed=" + seed);
    if (kind == Kind.IDLE) {
      words.add(Load.following(folder, comingAndGoing()));
      idle();
    } else {
      words.add(Load.following(folder, crossing()));
      disturbed();
      if (town.chance(0.5)) {
        putInATown(folder);
      }
    }
    set("duration", seconds + "s");
  }

  /** The arguments for {@link Load#run}. An idle scenario leaves its radio to {@link #standard}. */
  String[] words(String... more) {
    return Load.with(Load.with(withoutBystander(), bystander.toArray(String[]::new)), more);
  }

  String[] withoutBystander() {
    return words.toArray(String[]::new);
  }

  String standard() {
    return "radio={standard: 802.11%s, rate: %sMbps%s}"
        .formatted(mode[0], mode[1], mode.length > 3 ? ", channel_width: " + mode[3] + "MHz" : "");
  }

  private void idle() {
    seconds = 2 + 2 * nodes * (nodes - 1);
    set("protocol.senders", "[]");
    set("workload", "{name: pings, first: 1s, gap: 1s}");
    set("workload.departures", times(random.nextInt(4), () -> random.nextInt(seconds) + ".6s"));
  }

  private void disturbed() {
    boolean accessPoint = random.chance(0.25);
    if (accessPoint) {
      set(
          "groups.base",
          "{access_point: true, mobility: {model: fixed, positions: [[150m, 35m]]}}");
    }
    String routing = oneOf("none", "none", "none", "aodv", "olsr", "dsdv");
    set("routing", routing);
    set("radio.arp", oneOf("static", "static", "dynamic"));
    if (random.chance(0.85)) {
      wifi();
    } else {
      set("radio.model", "ideal");
    }
    sendsHellos = kind == Kind.BUNDLES || !routing.equals("none");
    // DSDV tells its routes every 15 s, and keeps a broken one for three times as long.
    int calm = BUSY_SECONDS + (routing.equals("none") ? 8 : routing.equals("dsdv") ? 90 : 30);
    boolean distributed = accessPoint && addCells(routing);
    if (kind == Kind.BUNDLES) {
      router();
      seconds = calm + 60;
    } else if (kind == Kind.BASELINES) {
      calm += baseline(routing, accessPoint);
      warmup = calm;
      set("warmup", calm + "s");
      seconds = calm + 20;
    } else {
      // TCP repeats a segment that nobody answers six times, a minute apart at worst.
      calm += load(accessPoint, distributed) ? 420 : 0;
      set("workload", "{name: pings}");
      set("workload.departures", times(random.pick(List.of(0, 0, 1, 5)), this::busyTime));
      if (extras.chance(0.15)) { // so many that successors get the objects of others
        set("workload", "{departures: [%ss], further: 400}".formatted(BUSY_SECONDS - 1));
      }
      if (!distributed && extras.chance(0.35)) {
        calm += secondNetwork(calm);
      }
    }
    service(calm);
    if (kind == Kind.RECOVERY) {
      set("workload.first", calm + "s");
      seconds = calm + 35;
    } else if (kind == Kind.CUT_SHORT && random.chance(0.5)) {
      set("energy.battery", oneOf("5J", "8J"));
      alwaysOn = false;
      hasBatteries = true;
    }
    background(calm);
    set("groups.peers.networks", networks);
  }

  /** The buildings leave the place free where the nodes gather. */
  private void putInATown(Path folder) throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("town.wkt"),
            """
            LINESTRING (0 0, 150 0, 300 0, 300 50, 150 50, 0 50, 0 0, 150 50)
            MULTIPOLYGON (((40 10, 70 10, 70 45)), ((200 5, 240 5, 240 40, 200 40)))
            """);
    set("map.roads", map);
    if (words.stream().anyMatch(word -> word.contains("log-distance"))) {
      set("map.buildings", map);
      words.replaceAll(
          word ->
              word.replace("2.4}, ", "2.4}, buildings, ")
                  .replace("hold: 1s", "decorrelation: 10m"));
    }
    if (words.stream().noneMatch(word -> word.contains("access_point"))) {
      if (words.contains(standard()) && mode[0].equals("p")) {
        set("radio", "{ocb: true, sensitivity: -85dBm}");
      }
      set(
          "groups.walkers",
          "{count: 2, protocol: {name: none}, mobility: {model: map-walk, max_speed: 20m/s}}");
    }
    if (words.contains("protocol.name=gauged")) {
      words.removeIf(word -> word.startsWith("protocol.rates")); // as only one of the two may vary
      set("protocol.priorities", "[voice, background, video, best-effort]");
    }
  }

  /** Adds access points. Returns whether a wire joins them, with a server on it. */
  private boolean addCells(String routing) {
    if (extras.chance(0.3)) {
      return false;
    }
    hasWires = true;
    cells = 3;
    // Under fading a station may cling to a distant access point, and lose frames for good.
    boolean fades = words.stream().anyMatch(word -> word.contains("log-distance"));
    String third = fades ? "[160m, 40m]" : extras.pick(List.of("[20m, 35m]", "[290m, 35m]"));
    set("groups.base.mobility.positions", "[[150m, 35m], [140m, 20m], " + third + "]");
    words.removeIf(word -> word.contains("Amsdu")); // which ns-3.37 cannot pass on
    if (extras.chance(0.5)) {
      set("groups.base.protocol", "{name: none}");
    }
    if (!routing.equals("none") || extras.chance(0.4)) {
      return false;
    }
    set("networks.backhaul", switched(mtu));
    set("radio.distribution", "backhaul");
    set("groups.base.networks", "[radio, backhaul]");
    set("groups.server", "{count: 1, networks: [backhaul]}");
    return true;
  }

  private String switched(String itsMtu) {
    return "{model: switched, rate: %s, delay: %s, queue: %s, loss: %s, mtu: %s}"
        .formatted(
            extras.pick(List.of("2Mbps", "100Mbps")),
            extras.pick(List.of("0s", "3ms")),
            extras.pick(List.of(30, 1000)),
            kind == Kind.CUT_SHORT ? extras.pick(List.of("0", "0.05")) : "0",
            itsMtu);
  }

  /** The keys of a further network. */
  private String anyNetwork(String name) {
    if (extras.chance(0.4)) {
      return switched("1500B");
    }
    stock.add("networks." + name + ".channel=stock");
    String routing = extras.pick(List.of("none", "none", "aodv", "olsr"));
    sendsHellos |= !routing.equals("none");
    return "{model: %s, standard: 802.11a, rate: 12Mbps, routing: %s, arp: %s}"
        .formatted(
            extras.pick(List.of("wifi", "ideal")),
            routing,
            extras.pick(List.of("static", "dynamic")));
  }

  /**
   * Has the peers use two networks. Returns the further seconds that the second needs to settle.
   */
  private int secondNetwork(int calm) {
    String keys = anyNetwork("second");
    hasWires |= keys.contains("switched");
    networks.add("second");
    set("networks.second", keys);
    set("protocol.links", "[radio, second]");
    return Math.max(0, BUSY_SECONDS + 30 - calm);
  }

  /** A second load, on the same radio or on a network of its own. */
  private void service(int calm) {
    if (extras.chance(0.5)) {
      return;
    }
    boolean connects = calm > 400 && extras.chance(0.5);
    String protocol =
        "{name: load, senders: off, receivers: %s, ways: [broadcast, unicast, %s], sizes: [0, 3000], interval: %s, spread: 1s, last: %ss, nap: %s}"
            .formatted(
                IntStream.range(0, nodes).boxed().toList(),
                connects ? "post" : "unicast",
                extras.pick(List.of("50ms", "1s")),
                BUSY_SECONDS,
                extras.pick(List.of("off", "200ms")));
    if (extras.chance(0.5)) {
      set("services.side", "{protocol: %s, groups: [peers]}".formatted(protocol));
      return;
    }
    bystander.add("networks.own=" + anyNetwork("own"));
    bystander.add(
        "groups.peers.networks=" + Stream.concat(networks.stream(), Stream.of("own")).toList());
    bystander.add("services.side={protocol: %s, network: own}".formatted(protocol));
  }

  private void wifi() {
    String fading = oneOf("{model: nakagami, m: 1.5}", "{model: shadowing, hold: 1s}");
    words.add(standard());
    set(
        "radio.propagation",
        oneOf("disk", "two-ray", "[{model: log-distance, exponent: 2.4}, " + fading + "]"));
    set("radio.rate_control", oneOf("constant", "constant", "constant", "minstrel"));
    if (mode.length > 3) {
      set("radio.aggregation", random.chance(0.8));
      set("ns3.ns3::WifiMac::BE_MaxAmsduSize", oneOf("0", "0", "3839"));
    }
    if (random.chance(0.5)) {
      return; // as any of ns-3's Wi-Fi attributes switches the shortcuts off
    }
    for (String attribute :
        List.of(
            "WifiMac::QosSupported=true",
            "WifiMacQueue::MaxDelay=" + (kind == Kind.CUT_SHORT ? "15ms" : "100ms"),
            "WifiMacQueue::MaxSize=" + (kind == Kind.BUNDLES ? "40p" : "6p"),
            "FcfsWifiQueueScheduler::DropPolicy=DropOldest",
            "WifiRemoteStationManager::RtsCtsThreshold=500")) {
      if (random.chance(0.4)) {
        words.add("ns3.ns3::" + attribute);
      }
    }
  }

  /** Returns whether the agents use connections. */
  private boolean load(boolean accessPoint, boolean hasNodeWithoutRadio) {
    if (random.chance(0.5) && !hasNodeWithoutRadio) {
      set("protocol.name", "gauged");
      set("protocol.powers", some("5", "15", "25"));
      set("protocol.rates", some(mode[1] + "Mbps", mode[2] + "Mbps"));
      if (random.chance(0.5)) {
        set("groups.ferry", "{count: 1, mobility: {model: steered}}");
        set(
            "groups.ferry.protocol",
            "{targets: [0m, 300m, 100m], speed: 200m/s, home: [150m, 25m]}");
      }
    }
    boolean connections = random.chance(0.4);
    set("protocol.senders", "off");
    set("protocol.receivers", IntStream.range(0, nodes).boxed().toList());
    set(
        "protocol.ways",
        connections
            ? some("broadcast", "unicast", "post", "stream")
            : some("broadcast", "unicast", "unicast"));
    set("protocol.sizes", some("0", "100", "1472", "1473", "9000"));
    set("protocol.interval", oneOf("20ms", "150ms", "1s"));
    set("protocol.spread", oneOf("0s", "1s"));
    set("protocol.last", BUSY_SECONDS + "s");
    if (!accessPoint && random.chance(0.5)) {
      set("protocol.nap", oneOf("30ms", "1s"));
      alwaysOn = false;
    }
    return connections;
  }

  private void router() {
    set("protocol.name", oneOf("direct", "epidemic", "spray-and-wait", "prophet"));
    if (baselines.chance(0.3)) {
      set("protocol.name", "maxprop");
    }
    if (words.stream().noneMatch(word -> word.matches(".*(access_point|log-distance).*"))
        && baselines.chance(0.7)) {
      set("protocol.discovery", "geometry");
    }
    set("workload", "{name: bundles, size: %s}".formatted(oneOf("100B", "10KB", "100KB")));
    set(
        "workload.messages",
        times(
            1 + random.nextInt(6),
            () -> {
              int from = random.nextInt(nodes);
              int to = (from + 1 + random.nextInt(nodes - 1)) % nodes;
              return "{at: %s, from: %s, to: %s}".formatted(busyTime(), from, to);
            }));
  }

  /** Returns the further seconds that the protocol needs to settle. */
  private int baseline(String routing, boolean accessPoint) {
    set(
        "services.churn",
        "{protocol: {name: load, senders: []}, workload: {name: pings, departures: %s}, groups: [peers]}"
            .formatted(times(baselines.nextInt(4), this::busyTime)));
    if (baselines.chance(0.5)) {
      set("protocol.name", routing.equals("none") && !accessPoint ? "gpsr" : "routed");
      set(
          "workload",
          "{name: flows, pairs: %s, size: %s, deadline: 5s}"
              .formatted(nodes, baselines.pick(List.of("0B", "3KB"))));
      return 0;
    }
    set(
        "protocol",
        "{name: cooperative-cache, cache: 5, hops: %s, policy: %s, overhear: %s, proxy: %s}"
            .formatted(
                baselines.nextInt(3),
                baselines.pick(List.of("lru", "lfu", "fifo", "random")),
                baselines.chance(0.5),
                baselines.chance(0.3)));
    set("groups.origin.mobility", "{model: fixed, positions: [[150m, 30m]]}");
    set(
        "workload",
        "{name: requests, origin: origin, clients: [peers], items: 20, update_interval: 20s, item_size: %s}"
            .formatted(baselines.pick(List.of("100B", "3KB", "20KB"))));
    return 30; // in which a connection times out
  }

  /** Broadcasts that overload the channel for a while, and a light flow once all is calm. */
  private void background(int calm) {
    List<String> flows = new ArrayList<>();
    if (random.chance(0.4)) {
      int start = random.nextInt(BUSY_SECONDS - 2);
      for (int node = 0; node < nodes; node++) {
        flows.add(
            "{from: %s, rate: 3Mbps, size: 500B, start: %ss, stop: %ss}"
                .formatted(node, start, start + 2));
      }
    }
    if (kind == Kind.CUT_SHORT && random.chance(0.5)) {
      flows.add("{from: 0, to: 1, rate: 300kbps, size: 500B}");
    } else if (kind == Kind.RECOVERY && random.chance(0.5)) {
      flows.add(
          "{from: 0, to: 1, rate: 8kbps, size: 200B, start: %ss, stop: %ss}"
              .formatted(calm + 20, calm + 25));
      hasLateFlow = true;
    }
    set("background", flows);
  }

  /** Nodes that cross a strip of three ranges, may be away for a while, and then gather. */
  private String crossing() {
    boolean absences = random.chance(0.7);
    alwaysOn = !absences;
    var trace = new StringBuilder();
    for (int node = 0; node < nodes; node++) {
      trace.append(place(node, random.nextInt(300), random.nextInt(50)));
      trace.append(step(0, node, "setdest " + random.nextInt(300) + " 25 20"));
      double time = 1;
      for (int turn = absences ? 2 * random.nextInt(3) : 0; turn > 0; turn--) {
        time += 2.5 * random.nextDouble();
        trace.append(step(time, node, turn % 2 == 0 ? "off" : "on"));
      }
      trace.append(step(BUSY_SECONDS, node, "setdest " + (144 + 2 * node) + " 30 100"));
    }
    return trace.toString();
  }

  /** Neighbours that leave and return between one second's ping and the next. */
  private String comingAndGoing() {
    alwaysOn = false;
    var trace = new StringBuilder();
    for (int node = 0; node < nodes; node++) {
      trace.append(place(node, 10 * node, 0));
      double time = 0.7;
      for (int turn = 2 * random.nextInt(5); turn > 0; turn--) {
        time += 1 + random.nextInt(2 * nodes);
        trace.append(step(time, node, turn % 2 == 0 ? "off" : "on"));
      }
    }
    return trace.toString();
  }

  private static String place(int node, int x, int y) {
    return "$node_(%1$s) set X_ %2$s\n$node_(%1$s) set Y_ %3$s\n".formatted(node, x, y);
  }

  private static String step(double time, int node, String command) {
    return "$ns_ at %s \"$node_(%s) %s\"\n".formatted(time, node, command);
  }

  private void set(String key, Object value) {
    words.add(key + "=" + value);
  }

  private String busyTime() {
    return 1000 + random.nextInt(1000 * (BUSY_SECONDS - 1)) + "ms";
  }

  private String oneOf(String... choices) {
    return random.pick(List.of(choices));
  }

  private String some(String... choices) {
    return times(3, () -> oneOf(choices));
  }

  private static String times(int count, Supplier<String> item) {
    return Stream.generate(item).limit(count).collect(joining(", ", "[", "]"));
  }
}
