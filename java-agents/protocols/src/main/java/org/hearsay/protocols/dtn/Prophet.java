package org.hearsay.protocols.dtn;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hearsay.api.Agent;
import org.hearsay.api.Inline;
import org.hearsay.api.Key;
import org.hearsay.api.Node;
import org.hearsay.api.Unit;

/**
 * PRoPHET, after Lindgren, Doria, Davies and Grasic, RFC 6693: its delivery predictabilities, with
 * the values that it recommends, and its strategy GRTR. Neighbours exchange them again while a
 * contact lasts. The RFC leaves the two times open. Its wire format and its acknowledgements that
 * spread through the network are left out.
 */
public class Prophet extends DtnProtocol<Prophet.Settings> {
  public record Settings(
      @Inline DtnSettings dtn,
      @Key(
              value = "0.7",
              doc =
                  "The most by which one encounter raises a delivery predictability towards 1. RFC 6693 calls it P_encounter_max.",
              unit = Unit.FRACTION)
          double encounterMax,
      @Key(
              value = "0.5",
              doc =
                  "The delivery predictability after the first encounter with a node. RFC 6693 calls it P_encounter_first.",
              unit = Unit.FRACTION)
          double encounterFirst,
      @Key(
              value = "0.1",
              doc =
                  "A delivery predictability below this is forgotten. RFC 6693 calls it P_first_threshold.",
              unit = Unit.FRACTION)
          double firstThreshold,
      @Key(
              value = "0.9",
              doc =
                  "How much of a neighbour's delivery predictability for a third node is taken over.",
              unit = Unit.FRACTION)
          double beta,
      @Key(
              value = "0.999",
              doc = "The share of a delivery predictability that is left after each time_unit.",
              unit = Unit.FRACTION)
          double gamma,
      @Key(
              value = "0.01",
              doc = "Every delivery predictability stays at least this far below 1.",
              unit = Unit.FRACTION)
          double delta,
      @Key(
              value = "30s",
              doc = "The time in which delivery predictabilities age by the factor gamma.",
              positive = true)
          Duration timeUnit,
      @Key(
              value = "30min",
              doc =
                  "The typical time between two encounters of a pair. One that follows sooner counts for less. RFC 6693 calls it I_typ.",
              positive = true)
          Duration typicalInterval) {}

  @Override
  public String name() {
    return "prophet";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Agent<DtnMessage> createAgent(Node<DtnMessage> node, Settings settings) {
    return new ProphetRouter(node, settings);
  }

  /** PRoPHET on one node. */
  public static class ProphetRouter extends Router {
    /** Section 3.2.2 wants an exchange to follow the last after a small part of I_typ. */
    private static final int EXCHANGES_PER_TYPICAL_INTERVAL = 30;

    private final Settings settings;
    private final SortedMap<Integer, Double> predictabilities = new TreeMap<>();
    private final Map<Integer, Duration> lastMet = new HashMap<>();
    private Duration agedAt = Duration.ZERO;

    public ProphetRouter(Node<DtnMessage> node, Settings settings) {
      super(node, settings.dtn());
      this.settings = settings;
    }

    @Override
    public void start() {
      super.start();
      Duration pause =
          Collections.max(
              List.of(
                  settings.typicalInterval().dividedBy(EXCHANGES_PER_TYPICAL_INTERVAL),
                  settings.dtn().beaconInterval()));
      node.repeat(() -> pause.dividedBy(2).plus(node.random().upTo(pause)), this::reconsider);
    }

    @Override
    protected boolean forwards(Bundle bundle, Peer peer) {
      return peer.score(bundle.destination()) > scores().getOrDefault(bundle.destination(), 0.0);
    }

    @Override
    protected SortedMap<Integer, Double> scores() {
      if (!agedAt.equals(node.now())) {
        age(predictabilities, node.now().minus(agedAt));
        agedAt = node.now();
      }
      return Collections.unmodifiableSortedMap(predictabilities);
    }

    /** A neighbour's values age as this node's do, or the older would seem the better. */
    @Override
    Peer aged(Peer peer, Duration age) {
      SortedMap<Integer, Double> values = new TreeMap<>(peer.scores());
      age(values, age);
      return new Peer(peer.id(), Collections.unmodifiableSortedMap(values));
    }

    /** Equation 2. */
    private void age(SortedMap<Integer, Double> values, Duration time) {
      double left = StrictMath.pow(settings.gamma(), ratio(time, settings.timeUnit()));
      values.replaceAll((other, value) -> value * left);
      values.values().removeIf(value -> value < settings.firstThreshold());
    }

    @Override
    protected void met(Peer peer) {
      update(peer);
      reconsider();
    }

    @Override
    void toldAgain(Peer peer) {
      // A subclass whose met() passes over a neighbour keeps it out of the equations.
      if (lastMet.containsKey(peer.id())) {
        update(peer);
      }
    }

    /** Equation 1. */
    private double encounter(int other) {
      Double old = scores().get(other);
      Duration last = lastMet.put(other, node.now());
      double weight =
          settings.encounterMax()
              * (last == null
                  ? 1
                  : Math.min(1, ratio(node.now().minus(last), settings.typicalInterval())));
      double value =
          old == null ? settings.encounterFirst() : old + (1 - settings.delta() - old) * weight;
      predictabilities.put(other, value);
      return value;
    }

    /** Equation 1 for every present neighbour, as section 3.2.2 says, and then equation 3. */
    private void update(Peer peer) {
      acquaintances().stream()
          .filter(other -> other != peer.id() && lastMet.containsKey(other))
          .forEach(this::encounter);
      double direct = encounter(peer.id());
      peer.scores()
          .forEach(
              (other, theirs) -> {
                double transitive = direct * theirs * settings.beta();
                if (other != node.id() && transitive >= settings.firstThreshold()) {
                  predictabilities.merge(other, transitive, Math::max);
                }
              });
    }

    private static double ratio(Duration time, Duration unit) {
      return (double) time.toNanos() / (double) unit.toNanos();
    }
  }
}
