package org.hearsay.examples;

import java.time.Duration;
import org.hearsay.api.Agent;
import org.hearsay.api.Inline;
import org.hearsay.api.Key;
import org.hearsay.api.Node;
import org.hearsay.api.Position;
import org.hearsay.api.Unit;
import org.hearsay.protocols.dtn.Bundle;
import org.hearsay.protocols.dtn.DtnMessage;
import org.hearsay.protocols.dtn.DtnProtocol;
import org.hearsay.protocols.dtn.DtnSettings;
import org.hearsay.protocols.dtn.Peer;
import org.hearsay.protocols.dtn.Router;

/** A message ferry: it shuttles between two villages, and carries what their nodes give it. */
public class Ferry extends DtnProtocol<Ferry.Settings> {
  public record Settings(
      @Inline DtnSettings dtn,
      @Key(
              value = "10m/s",
              unit = Unit.METRES_PER_SECOND,
              positive = true,
              doc = "The speed at which the ferry travels.")
          double speed,
      @Key(
              value = "1000m",
              doc = "The length of the ferry's route, which runs along the x axis from 0.",
              unit = Unit.METRES)
          double route) {}

  @Override
  public String name() {
    return "ferry";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Agent<DtnMessage> createAgent(Node<DtnMessage> node, Settings settings) {
    return new Router(node, settings.dtn()) {
      @Override
      public void start() {
        super.start();
        node.every(Duration.ZERO, Duration.ofSeconds(1), this::steer);
      }

      private void steer() {
        if (node.velocity().speed() == 0) {
          double x = node.position().x() < settings.route() / 2 ? settings.route() : 0;
          node.moveTo(new Position(x, 0), settings.speed());
        }
      }

      @Override
      protected boolean forwards(Bundle bundle, Peer peer) {
        return false;
      }
    };
  }
}
