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
    @Key(doc = "Simulated time, with the warm-up.", positive = true) Duration duration,
    @Key(value = "0s", doc = "Time before measuring begins.") Duration warmup,
    @Key(value = "100us", doc = "From an agent's decision to its effect; 0 is lock-step.")
        Duration reactionDelay,
    @Key(value = "true", doc = "Hand events to Java in batches. It changes no result.")
        boolean batching,
    @Key(value = "30s", doc = "A connection that is silent this long fails.", positive = true)
        Duration connectionTimeout,
    @Key(
            value = "none",
            doc = "How unicasts and connections cross several hops of the network radio.")
        Routing routing,
    @Key(
            doc =
                "An ns-3 program of your own, which then decides the networks, the routing and the movement.")
        Optional<Program.Keys> program,
    @Key Area area,
    @Key(doc = "The roads and buildings of a town.") Optional<MapKeys> map,
    @Key Radio radio,
    @Key(doc = "Further networks, by name. The model of each is wifi, ideal or switched.")
        Map<String, NetworkKeys> networks,
    @Key(doc = "Traffic that no agent sees.") List<Background> background,
    @Key Energy energy,
    @Key Output output,
    @Key(doc = "Defaults of ns-3 attributes, and global values, by their ns-3 names.")
        Map<String, String> ns3,
    @Key Map<String, Group> groups,
    @Key(doc = "The protocol's name and its keys.") Written.Section protocol,
    @Key(doc = "The workload's name and its keys.") Map<String, Written> workload,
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
      @Key(value = "1000m", doc = "From west to east.", unit = Unit.METRES, min = 1, max = 1e7)
          double width,
      @Key(value = "1000m", doc = "From south to north.", unit = Unit.METRES, min = 1, max = 1e7)
          double height,
      @Key(value = "false", doc = "Opposite edges touch, for the radio.") boolean torus) {}

  /** Nodes that move and behave alike. */
  public record Group(
      @Key(doc = "Nodes; off takes as many as the positions or the trace have.", max = MOST_NODES)
          Optional<Integer> count,
      @Key(
              value = "false",
              doc =
                  "These are access points of their first radio network, and its other nodes associate with them.")
          boolean accessPoint,
      @Key("scattered") Mobility mobility,
      @Key(
              value = "radio",
              doc =
                  "The networks that they are on, as a list. A map gives the group keys of its own on each.")
          GroupNetworks networks,
      @Key Radio.OfGroup radio,
      @Key(value = "false", doc = "These have no energy.battery.") boolean mainsPowered,
      @Key(
              doc =
                  "Protocol keys that differ for this group, or the name of another protocol. Under the name none they have no agent.")
          Map<String, Written> protocol) {}

  /** The defaults are those of ns-3's radio energy model. */
  public record Energy(
      @Key(value = "false", doc = "Measure each radio's energy after the warm-up.") boolean enabled,
      @Key(
              doc =
                  "A node dies when its radios have used this, counted from its start. It implies enabled.",
              unit = Unit.JOULES,
              positive = true)
          Optional<Double> battery,
      @Key(value = "3V", doc = "Supply voltage.", unit = Unit.VOLTS, positive = true)
          double voltage,
      @Key(
              value = "273mA",
              doc = "While listening.",
              unit = Unit.AMPERES,
              positive = true,
              max = MOST_AMPERES)
          double idleCurrent,
      @Key(
              value = "313mA",
              doc = "While receiving.",
              unit = Unit.AMPERES,
              positive = true,
              max = MOST_AMPERES)
          double receiveCurrent,
      @Key(
              value = "33mA",
              doc = "While asleep.",
              unit = Unit.AMPERES,
              positive = true,
              max = MOST_AMPERES)
          double sleepCurrent,
      @Key(
              value = "0.1",
              doc = "Sending draws the idle current plus tx_power / (voltage * efficiency).",
              unit = Unit.FRACTION,
              positive = true)
          double efficiency) {
    boolean isReported() {
      return enabled || battery.isPresent();
    }
  }

  /** Files that a run writes beside its result. They change no result. */
  public record Output(
      @Key(value = "false", doc = "Write capture.pcap, and a script that has tshark decode it.")
          boolean pcap,
      @Key(value = "false", doc = "Write netanim.xml, for ns-3's NetAnim.") boolean netanim,
      @Key(value = "false", doc = "Write events.jsonl: messages, movement and log lines.")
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

  /** They become parts of the names of measures and files. */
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
