package org.hearsay.experiments.agents;

import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Node;
import org.hearsay.api.Protocol;

/** Stands for no agent at all, as on an access point that only passes frames on. */
public final class NoProtocol implements Protocol<NoProtocol.Settings, Object> {
  public record Settings() {}

  @Override
  public String name() {
    return "none";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Codec<Object> codec() {
    return Codec.of(message -> new byte[0], bytes -> bytes);
  }

  @Override
  public Agent<Object> createAgent(Node<Object> node, Settings settings) {
    throw new IllegalStateException("the protocol none has no agents");
  }
}
