package org.hearsay.protocols.dtn;

import org.hearsay.api.Agent;
import org.hearsay.api.Inline;
import org.hearsay.api.Key;
import org.hearsay.api.Node;

/**
 * Binary Spray and Wait, after Spyropoulos, Psounis and Raghavendra, "Spray and Wait: An Efficient
 * Routing Scheme for Intermittently Connected Mobile Networks". A node with several copies gives
 * half of them, rounded down, to a node that has none. With one copy it waits for the destination.
 */
public class SprayAndWait extends DtnProtocol<SprayAndWait.Settings> {
  public record Settings(
      @Inline DtnSettings dtn,
      @Key(
              value = "8",
              doc = "How many copies of one bundle may exist in the whole network.",
              min = 1)
          int copies) {}

  @Override
  public String name() {
    return "spray-and-wait";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Agent<DtnMessage> createAgent(Node<DtnMessage> node, Settings settings) {
    return new Router(node, settings.dtn()) {
      @Override
      protected int initialCopies() {
        return settings.copies();
      }

      @Override
      protected boolean forwards(Bundle bundle, Peer peer) {
        return bundle.copies() > 1;
      }

      @Override
      protected Split split(Bundle bundle, Peer peer) {
        return new Split(bundle.copies() - bundle.copies() / 2, bundle.copies() / 2);
      }
    };
  }
}
