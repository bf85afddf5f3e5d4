package org.hearsay.protocols.dtn;

import java.util.function.Consumer;

/** What the {@code bundles} workload needs of an agent. */
public interface Courier {
  /** Takes a new bundle of this node's user, which has no hops and one copy. */
  void send(Bundle bundle);

  /**
   * Tells {@code listener} of each bundle that a transfer has brought whole, for whichever node.
   */
  void onTransfer(Consumer<Bundle> listener);
}
