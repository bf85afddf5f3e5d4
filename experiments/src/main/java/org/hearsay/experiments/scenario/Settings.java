package org.hearsay.experiments.scenario;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;
import org.hearsay.settings.Written;

/** The keys of a scenario. The protocol and the workload give the types of their own sections. */
public record Settings(
    @Key(doc = "The simulated time of the whole run, including the warm-up.", positive = true)
        Duration duration,
    @Key(
            value = "0s",
            doc =
                "The simulated time at the start of the run during which nothing is measured yet.")
        Duration warmup,
    @Key(
            value = "100us",
            doc =
                "The simulated time from an agent's action, such as a send, until it reaches the network. It is part of the model and changes results. With `0`, actions take effect at once and the run is slower.")
        Duration reactionDelay,
    @Key(
            value = "true",
            doc =
                "Whether ns-3 collects events for up to `reaction_delay` and hands them to Java together. This makes a run faster, and changes no result.")
        boolean batching,
    @Key(
            value = "30s",
            doc =
                "A TCP connection between two agents fails when no message has been sent or received on it for this long.",
            positive = true)
        Duration connectionTimeout,
    @Key(
            value = "none",
            doc =
                "The ns-3 routing protocol that carries unicasts and connections over several hops of the main network, `radio`. With `none`, a node reaches only its neighbours.")
        Routing routing,
    @Key(
            doc =
                "An ns-3 program of your own builds the nodes, and then decides the networks, the routing and the movement. `off` disables this, and Hearsay builds them from the scenario.")
        Optional<Program.Keys> program,
    @Key Area area,
    @Key(
            doc =
                "The map gives the roads and buildings of a town, for the `map-` mobility models and the loss model `buildings`. `off` disables it.")
        Optional<MapKeys> map,
    @Key Radio radio,
    @Key(
            doc =
                "The networks that exist besides `radio`, each under a name of your choice. The `model` of each is `wifi`, `ideal` or `switched`.")
        Map<String, NetworkKeys> networks,
    @Key(doc = "A list of UDP flows that load a network, and that no agent sees.")
        List<Background> background,
    @Key Energy energy,
    @Key Output output,
    @Key(
            doc =
                "Default values of ns-3 attributes, and ns-3's global values, under their ns-3 names, as in `ns3::WifiMacQueue::MaxDelay`. They override what the `radio` keys imply.")
        Map<String, String> ns3,
    @Key Map<String, Group> groups,
    @Key(
            doc =
                "The protocol that the nodes run. Its `name` chooses it, and the other keys are that protocol's own.")
        Written.Section protocol,
    @Key(
            doc =
                "The workload, which plays the protocol's users and measures the outcome. Its `name` chooses it, and the other keys are that workload's own.")
        Map<String, Written> workload,
    @Key Map<String, Service.Keys> services) {

  /** Far above the largest runs that end in a day. */
  public static final int MOST_NODES = 100_000;

  private static final int MOST_NAMES = 100;

  /** A hundred times what any radio draws. */
  static final int MOST_AMPERES = 50;

  public enum Routing {
    NONE,
    AODV,
    OLSR,
    DSDV
  }

  /** The rectangle that nodes move in. */
  public record Area(
      @Key(
              value = "1000m",
              doc = "The size of the simulated area from west to east, along x.",
              unit = Unit.METRES,
              min = 1,
              max = 1e7)
          double width,
      @Key(
              value = "1000m",
              doc = "The size of the simulated area from south to north, along y.",
              unit = Unit.METRES,
              min = 1,
              max = 1e7)
          double height,
      @Key(
              value = "false",
              doc =
                  "Whether radio signals wrap around from each edge of the area to the opposite one, so that nodes near an edge have as many neighbours as others. The trips of nodes do not wrap around.")
          boolean torus) {}

  /** Nodes that move and behave alike. */
  public record Group(
      @Key(
              doc =
                  "The number of nodes in the group. With `auto`, it is the number of its `positions`, of the nodes in its trace, or of the nodes of your ns-3 program that other groups leave over. Without any of these you must give it.",
              auto = true,
              max = MOST_NODES)
          Optional<Integer> count,
      @Key(
              value = "false",
              doc =
                  "Whether the group's nodes are access points of the first radio network that they are on. The other nodes of that network then associate with them.")
          boolean accessPoint,
      @Key(
              value = "scattered",
              doc =
                  "The mobility model, which places and moves the group's nodes. Each model's keys are listed under `mobility` and its name.")
          Mobility mobility,
      @Key(
              value = "radio",
              doc =
                  "The names of the networks that the group's nodes are on, as a list. Write a map instead to give the group its own settings on each network.")
          GroupNetworks networks,
      @Key Radio.OfGroup radio,
      @Key(
              value = "false",
              doc =
                  "Whether the group's nodes are exempt from `energy.battery`, so that they never run out of energy.")
          boolean mainsPowered,
      @Key(
              doc =
                  "The protocol keys whose values differ for this group. A `name` gives the group another protocol, and with `name: none` its nodes run no agent.")
          Map<String, Written> protocol) {}

  /** The defaults are those of ns-3's radio energy model. */
  public record Energy(
      @Key(
              value = "false",
              doc = "Whether the run reports the energy that each radio uses after the warm-up.")
          boolean enabled,
      @Key(
              doc =
                  "The capacity of each node's battery. A node dies when its radios have used this much, the warm-up included. Setting it also switches `energy.enabled` on. `off` disables batteries.",
              unit = Unit.JOULES,
              positive = true)
          Optional<Double> battery,
      @Key(
              value = "3V",
              doc = "The supply voltage of every radio.",
              unit = Unit.VOLTS,
              positive = true)
          double voltage,
      @Key(
              value = "273mA",
              doc =
                  "The current that a radio draws while it is awake and neither sends nor receives.",
              unit = Unit.AMPERES,
              positive = true,
              max = MOST_AMPERES)
          double idleCurrent,
      @Key(
              value = "313mA",
              doc = "The current that a radio draws while it receives a frame.",
              unit = Unit.AMPERES,
              positive = true,
              max = MOST_AMPERES)
          double receiveCurrent,
      @Key(
              value = "33mA",
              doc = "The current that a radio draws while it sleeps.",
              unit = Unit.AMPERES,
              positive = true,
              max = MOST_AMPERES)
          double sleepCurrent,
      @Key(
              value = "0.1",
              doc =
                  "The efficiency of a radio's power amplifier. While it sends, a radio draws `idle_current + tx_power / (voltage * efficiency)`.",
              unit = Unit.FRACTION,
              positive = true)
          double efficiency) {
    boolean isReported() {
      return enabled || battery.isPresent();
    }
  }

  /** Files that a run writes beside its result. They change no result. */
  public record Output(
      @Key(
              value = "false",
              doc =
                  "Whether the run writes its frames to `capture.pcap`, with a script that has tshark decode them.")
          boolean pcap,
      @Key(
              value = "false",
              doc = "Whether the run writes `netanim.xml`, which ns-3's viewer NetAnim plays.")
          boolean netanim,
      @Key(
              value = "false",
              doc =
                  "Whether the run writes `events.jsonl`, a log of its messages and their fates, its movement and what its agents log.")
          boolean events) {
    public boolean any() {
      return pcap || netanim || events;
    }
  }

  public Settings {
    if (warmup.compareTo(duration) >= 0) {
      throw new SettingException(
          "warmup",
          "must be shorter than the duration, which includes it; the warm-up is %ss, the duration %ss"
              .formatted(warmup.toMillis() / 1e3, duration.toMillis() / 1e3));
    }
    if (groups.isEmpty()) {
      throw new SettingException("groups", "needs at least one group of nodes");
    }
    checkNames("networks", networks.keySet(), Set.of("radio"));
    checkNames(
        "services",
        services.keySet(),
        Set.of("protocol", "program", "network", "networks", "counters"));
    for (String name : ns3.keySet()) {
      if (name.equals("RngSeed") || name.equals("RngRun")) {
        throw new SettingException("ns3." + name, "is set from --seed");
      }
    }
  }

  /** Refuses names that cannot become part of the names of measures and files. */
  private static void checkNames(String key, Set<String> names, Set<String> taken) {
    if (names.size() > MOST_NAMES) {
      throw new SettingException(key, "has more than " + MOST_NAMES + " entries");
    }
    Set<String> seen = new HashSet<>(taken);
    for (String name : names) {
      if (!name.matches("[A-Za-z][\\w-]{0,63}")) {
        throw new SettingException(
            key + "." + name,
            "a name begins with a letter, and has up to 64 letters, digits, - and _");
      }
      if (!seen.add(name.toLowerCase(Locale.ROOT))) {
        throw new SettingException(
            key + "." + name,
            name.equalsIgnoreCase("radio")
                ? "is the network of the scenario's own section radio; give its keys there"
                : "this name is taken; choose another");
      }
    }
  }
}
