package org.hearsay.protocols.maxprop;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Inline;
import org.hearsay.api.Key;
import org.hearsay.api.Node;
import org.hearsay.api.SettingException;
import org.hearsay.protocols.dtn.Bundle;
import org.hearsay.protocols.dtn.DtnMessage;
import org.hearsay.protocols.dtn.DtnProtocol;
import org.hearsay.protocols.dtn.DtnSettings;
import org.hearsay.protocols.dtn.Peer;
import org.hearsay.protocols.dtn.Router;

/**
 * MaxProp, after Burgess, Gallagher, Jensen and Levine, "MaxProp: Routing for Vehicle-Based
 * Disruption-Tolerant Networks".
 *
 * <p>A node offers every bundle to every neighbour, and what matters is the order. New bundles,
 * whose hop count is below a threshold, come first. The others follow by the cost of the cheapest
 * path to their destination, where a link costs one minus the likelihood that its nodes meet next.
 * A full buffer gives up the last in that order. Acknowledgements of deliveries spread to all nodes
 * and clear their buffers, and a bundle never returns to a node on its path.
 *
 * <p>Where we chose:
 *
 * <ul>
 *   <li>A node has likelihoods only for nodes that it has met, as it does not know how many exist.
 *   <li>Nodes pass on the likelihoods of third nodes too, and the later ones win.
 *   <li>An acknowledgement is forgotten when its bundle would have expired.
 *   <li>The mean size of a transfer opportunity is over all contacts that carried any bundle.
 * </ul>
 */
public class MaxProp extends DtnProtocol<MaxProp.Settings> {
  public record Settings(
      @Inline DtnSettings dtn,
      @Key(
              value = "50",
              doc =
                  "For how many other nodes a node keeps the likelihood of meeting them. It forgets the least likely.",
              min = 1)
          int likelihoods) {
    public Settings {
      if (dtn.drop() != DtnSettings.Drop.OLDEST) {
        throw new SettingException(
            "drop", "has no effect, as MaxProp gives up bundles in its own order; leave it out");
      }
    }
  }

  /** One node's likelihoods after so many meetings, in units of 2^-20. */
  record Vector(int node, int meetings, List<Integer> others, List<Integer> likelihoods) {}

  /** What neighbours exchange. Each acknowledged bundle has the second in which it expires. */
  record Knowledge(List<Vector> vectors, List<Integer> acknowledged, List<Long> expiries) {}

  @Override
  public String name() {
    return "maxprop";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Agent<DtnMessage> createAgent(Node<DtnMessage> node, Settings settings) {
    return new MaxPropRouter(node, settings);
  }

  /** MaxProp on one node. */
  public static class MaxPropRouter extends Router {
    private static final double CERTAIN = 1 << 20;
    private static final long NEVER = 0;

    private final Node<DtnMessage> node;
    private final Settings settings;
    private final SortedMap<Integer, Double> likelihoods = new TreeMap<>();
    private final SortedMap<Integer, Vector> vectors = new TreeMap<>();
    private final SortedMap<Integer, Long> acknowledged = new TreeMap<>();
    private final Map<Integer, Double> costs = new HashMap<>();
    private int meetings;
    private int opportunities;
    private long bytesTransferred;

    public MaxPropRouter(Node<DtnMessage> node, Settings settings) {
      super(node, settings.dtn());
      this.node = node;
      this.settings = settings;
      exchange(Codec.ofRecord(Knowledge.class), this::knowledge, this::learn);
    }

    private Knowledge knowledge() {
      acknowledged.values().removeIf(expiry -> expiry != NEVER && expiry < node.now().toSeconds());
      return new Knowledge(
          List.copyOf(vectors.values()),
          List.copyOf(acknowledged.keySet()),
          List.copyOf(acknowledged.values()));
    }

    private void learn(Peer peer, Knowledge theirs) {
      for (Vector vector : theirs.vectors()) {
        vectors.merge(
            vector.node(), vector, (old, told) -> told.meetings() > old.meetings() ? told : old);
      }
      costs.clear();
      for (int i = 0; i < theirs.acknowledged().size(); i++) {
        acknowledged.put(theirs.acknowledged().get(i), theirs.expiries().get(i));
        deleteBundle(theirs.acknowledged().get(i));
      }
    }

    @Override
    protected void bundleDelivered(Bundle bundle) {
      acknowledged.put(
          bundle.id(), bundle.expires() == 0 ? NEVER : bundle.expires() / 1_000_000_000 + 1);
    }

    /** Incremental averaging: the node that was met gains 1, and then all sum to 1 again. */
    @Override
    protected void met(Peer peer) {
      likelihoods.merge(peer.id(), 1.0, Double::sum);
      if (likelihoods.size() > settings.likelihoods()) {
        likelihoods.remove(
            Collections.min(likelihoods.entrySet(), Map.Entry.comparingByValue()).getKey());
      }
      double sum = likelihoods.values().stream().mapToDouble(Double::doubleValue).sum();
      likelihoods.replaceAll((other, value) -> value / sum);
      List<Integer> rounded =
          likelihoods.values().stream().map(value -> (int) Math.round(value * CERTAIN)).toList();
      vectors.put(
          node.id(), new Vector(node.id(), ++meetings, List.copyOf(likelihoods.keySet()), rounded));
      costs.clear();
    }

    /** The cost of the cheapest known path to a node, which is infinite if there is none. */
    protected double cost(int destination) {
      if (costs.isEmpty()) {
        findCheapestPaths();
      }
      return costs.getOrDefault(destination, Double.POSITIVE_INFINITY);
    }

    /** Dijkstra's algorithm. */
    private void findCheapestPaths() {
      var open = new PriorityQueue<Map.Entry<Integer, Double>>(Map.Entry.comparingByValue());
      costs.put(node.id(), 0.0);
      open.add(Map.entry(node.id(), 0.0));
      while (!open.isEmpty()) {
        Map.Entry<Integer, Double> next = open.remove();
        Vector vector =
            next.getValue().equals(costs.get(next.getKey())) ? vectors.get(next.getKey()) : null;
        for (int i = 0; vector != null && i < vector.others().size(); i++) {
          int other = vector.others().get(i);
          double cost = next.getValue() + 1 - vector.likelihoods().get(i) / CERTAIN;
          if (cost < costs.getOrDefault(other, Double.POSITIVE_INFINITY)) {
            costs.put(other, cost);
            open.add(Map.entry(other, cost));
          }
        }
      }
    }

    @Override
    protected void contactEnded(int neighbour, long bytes) {
      opportunities += bytes > 0 ? 1 : 0;
      bytesTransferred += bytes;
    }

    /**
     * The hop count below which a bundle is new. New bundles get a portion of the buffer that is as
     * large as a mean transfer opportunity, and less where that would leave no room for the others.
     */
    protected int threshold() {
      long opportunity = opportunities == 0 ? 0 : bytesTransferred / opportunities;
      long portion =
          Math.min(opportunity, settings.dtn().buffer().orElse(Long.MAX_VALUE) - opportunity);
      int threshold = 0;
      for (Bundle bundle :
          bundles().stream().sorted(Comparator.comparingInt(Bundle::hops)).toList()) {
        threshold = portion > 0 ? bundle.hops() + 1 : threshold;
        portion -= bundle.size();
      }
      return threshold;
    }

    private List<Bundle> ranked(List<Bundle> bundles) {
      int threshold = threshold();
      return bundles.stream()
          .sorted(
              Comparator.<Bundle>comparingInt(bundle -> Math.min(bundle.hops(), threshold))
                  .thenComparingDouble(
                      bundle -> bundle.hops() < threshold ? 0 : cost(bundle.destination()))
                  .thenComparingInt(Bundle::hops))
          .toList();
    }

    @Override
    protected List<Bundle> sendingOrder(List<Bundle> offers, Peer peer) {
      return offers.size() > 1 ? ranked(offers) : offers;
    }

    @Override
    protected Bundle victim(List<Bundle> held) {
      return ranked(held).get(held.size() - 1);
    }

    @Override
    protected boolean forwards(Bundle bundle, Peer peer) {
      return !bundle.path().contains(peer.id());
    }

    @Override
    protected boolean recordsPath() {
      return true;
    }
  }
}
