package org.hearsay.examples;

import java.time.Duration;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Key;
import org.hearsay.api.Node;
import org.hearsay.api.Position;
import org.hearsay.api.Protocol;
import org.hearsay.api.Unit;
import org.hearsay.protocols.flooding.Flooding;
import org.hearsay.protocols.flooding.FloodingAgent;

/** A message ferry: it shuttles between two villages, and repeats what it hears in both. */
public class Ferry implements Protocol<Ferry.Settings, Flooding.Message> {
  public record Settings(
      @Key(value = "10m/s", unit = Unit.METRES_PER_SECOND, positive = true) double speed,
      @Key(value = "1000m", doc = "From x = 0 to the far stop.", unit = Unit.METRES, min = 1)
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
  public Codec<Flooding.Message> codec() {
    return new Flooding().codec();
  }

  @Override
  public Agent<Flooding.Message> createAgent(Node<Flooding.Message> node, Settings settings) {
    long leg = Math.round(1e9 * settings.route() / settings.speed());
    return new FloodingAgent(node, new Flooding.Settings(1, Duration.ZERO)) {
      @Override
      public void start() {
        double x = node.position().x() < settings.route() / 2 ? settings.route() : 0;
        node.moveTo(new Position(x, 0), settings.speed());
        node.after(Duration.ofNanos(leg), this::start);
      }

      @Override
      protected boolean forwards(Flooding.Message message) {
        long untilStop = leg - node.now().toNanos() % leg;
        Duration next = node.random().upTo(Duration.ofSeconds(1)).plusNanos(untilStop);
        node.broadcast(message, next);
        node.broadcast(message, next.plusNanos(leg));
        return false;
      }
    };
  }
}
