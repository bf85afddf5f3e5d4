package org.hearsay.examples;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.hearsay.api.Agent;
import org.hearsay.api.Node;
import org.hearsay.api.Signal;
import org.hearsay.api.Timer;
import org.hearsay.protocols.flooding.Flooding;
import org.hearsay.protocols.flooding.FloodingAgent;

/** The weaker the signal, the sooner a node relays. One that hears a relay first keeps silent. */
public class WeakestFirst extends Flooding {
  @Override
  public String name() {
    return "weakest-first";
  }

  @Override
  public Agent<Message> createAgent(Node<Message> node, Settings settings) {
    return new FloodingAgent(node, settings) {
      private final Map<Integer, Timer> relays = new HashMap<>(); // by sequence number
      private double rssiDbm;

      @Override
      public void receive(int sender, Message message, Signal signal) {
        Timer relay = relays.remove(message.sequence());
        if (relay != null) {
          relay.cancel();
        }
        rssiDbm = signal.rssiDbm();
        receive(sender, message);
      }

      @Override
      protected boolean forwards(Message message) {
        if (super.forwards(message)) {
          // From no wait at the weakest signal that ns-3 detects, to the jitter at 20 dB above.
          double share = Math.max(0, rssiDbm + 82) / 20;
          var wait = Duration.ofNanos(Math.round(share * (double) settings.jitter().toNanos()));
          relays.put(message.sequence(), node.after(wait, () -> relay(message)));
        }
        return false;
      }

      private void relay(Message message) {
        relays.remove(message.sequence());
        node.broadcast(new Message(message.origin(), message.sequence(), message.hops() + 1));
      }
    };
  }
}
