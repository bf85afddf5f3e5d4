package org.hearsay.protocols.dtn;

import java.util.Optional;
import org.hearsay.api.Agent;
import org.hearsay.api.Inline;
import org.hearsay.api.Key;
import org.hearsay.api.Node;

/**
 * Epidemic routing, after Vahdat and Becker, "Epidemic Routing for Partially-Connected Ad Hoc
 * Networks": two nodes that meet give each other all the bundles that the other lacks. A bundle
 * with one hop left goes only to its destination.
 */
public class Epidemic extends DtnProtocol<Epidemic.Settings> {
  public record Settings(
      @Inline DtnSettings dtn,
      @Key(
              doc = "The most transfers that a bundle may have. With `off` there is no limit.",
              min = 1)
          Optional<Integer> maxHops) {}

  @Override
  public String name() {
    return "epidemic";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Agent<DtnMessage> createAgent(Node<DtnMessage> node, Settings settings) {
    return new Router(node, settings.dtn()) {
      @Override
      protected boolean forwards(Bundle bundle, Peer peer) {
        return bundle.hops() + 1 < settings.maxHops().orElse(Integer.MAX_VALUE);
      }
    };
  }
}
