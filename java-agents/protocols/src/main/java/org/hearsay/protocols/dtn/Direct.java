package org.hearsay.protocols.dtn;

import org.hearsay.api.Agent;
import org.hearsay.api.Node;

/** Direct delivery: a source carries its bundles until it meets their destinations. */
public class Direct extends DtnProtocol<DtnSettings> {

  @Override
  public String name() {
    return "direct";
  }

  @Override
  public Class<DtnSettings> settings() {
    return DtnSettings.class;
  }

  @Override
  public Agent<DtnMessage> createAgent(Node<DtnMessage> node, DtnSettings settings) {
    return new Router(node, settings) {
      @Override
      protected boolean forwards(Bundle bundle, Peer peer) {
        return false;
      }
    };
  }
}
