package org.hearsay.protocols.flooding;

import java.time.Duration;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Key;
import org.hearsay.api.Node;
import org.hearsay.api.Protocol;

/** Every node repeats each message once, until it has travelled {@code ttl} hops. */
public class Flooding implements Protocol<Flooding.Settings, Flooding.Message> {
  public record Settings(
      @Key(value = "16", doc = "The largest number of hops that a message travels.", min = 1)
          int ttl,
      @Key(value = "10ms", doc = "The longest random wait before a node rebroadcasts a message.")
          Duration jitter) {}

  public record Message(int origin, int sequence, int hops) {}

  @Override
  public String name() {
    return "flooding";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Codec<Message> codec() {
    return Codec.ofRecord(Message.class);
  }

  @Override
  public Agent<Message> createAgent(Node<Message> node, Settings settings) {
    return new FloodingAgent(node, settings);
  }
}
