package org.hearsay.protocols.dtn;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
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
 * the values that it recommends, and its strategy GRTR. The RFC leaves the two times open. Its wire
 * format and its acknowledgements that spread through the network are left out.
 */
public class Prophet extends DtnProtocol<Prophet.Settings> {
  public record Settings(
      @Inline DtnSettings dtn,
      @Key(value = "0.7", doc = "P_encounter_max.", unit = Unit.FRACTION) double encounterMax,
      @Key(value = "0.5", doc = "P_encounter_first.", unit = Unit.FRACTION) double encounterFirst,
      @Key(
              value = "0.1",
              doc = "P_first_threshold: a lower value is forgotten.",
              unit = Unit.FRACTION)
          double firstThreshold,
      @Key(value = "0.9", doc = "The weight of transitivity.", unit = Unit.FRACTION) double beta,
      @Key(value = "0.999", doc = "What is left after each time_unit.", unit = Unit.FRACTION)
          double gamma,
      @Key(value = "0.01", doc = "Keeps every value this far below 1.", unit = Unit.FRACTION)
          double delta,
      @Key(value = "30s", doc = "Of ageing.", positive = true) Duration timeUnit,
      @Key(
              value = "30min",
              doc = "I_typ: an encounter that follows sooner counts for less.",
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
    private final Settings settings;
    private final SortedMap<Integer, Double> predictabilities = new TreeMap<>();
    private final Map<Integer, Duration> lastMet = new HashMap<>();
    private Duration agedAt = Duration.ZERO;

    public ProphetRouter(Node<DtnMessage> node, Settings settings) {
      super(node, settings.dtn());
      this.settings = settings;
    }

    @Override
    protected boolean forwards(Bundle bundle, Peer peer) {
      return peer.score(bundle.destination()) > scores().getOrDefault(bundle.destination(), 0.0);
    }

    /** Equation 2. */
    @Override
    protected SortedMap<Integer, Double> scores() {
      if (!agedAt.equals(node.now())) {
        double left =
            StrictMath.pow(settings.gamma(), ratio(node.now().minus(agedAt), settings.timeUnit()));
        predictabilities.replaceAll((other, value) -> value * left);
        predictabilities.values().removeIf(value -> value < settings.firstThreshold());
        agedAt = node.now();
      }
      return Collections.unmodifiableSortedMap(predictabilities);
    }

    /** Equations 1 and 3. */
    @Override
    protected void met(Peer peer) {
      Double old = scores().get(peer.id());
      Duration last = lastMet.put(peer.id(), node.now());
      double encounter =
          settings.encounterMax()
              * (last == null
                  ? 1
                  : Math.min(1, ratio(node.now().minus(last), settings.typicalInterval())));
      double direct =
          old == null ? settings.encounterFirst() : old + (1 - settings.delta() - old) * encounter;
      predictabilities.put(peer.id(), direct);
      peer.scores()
          .forEach(
              (other, theirs) -> {
                double transitive = direct * theirs * settings.beta();
                if (other != node.id() && transitive >= settings.firstThreshold()) {
                  predictabilities.merge(other, transitive, Math::max);
                }
              });
      reconsider();
    }

    private static double ratio(Duration time, Duration unit) {
      return (double) time.toNanos() / (double) unit.toNanos();
    }
  }
}
