package org.hearsay.protocols.pdi;

import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Node;
import org.hearsay.api.Protocol;
import org.hearsay.protocols.common.Replacement;
import org.hearsay.protocols.pdi.wire.Message;

/** PDI as scenarios name it. A variant extends this class and overrides {@link #name}. */
public class Pdi implements Protocol<PdiSettings, Message> {
  @Override
  public String name() {
    return "pdi";
  }

  @Override
  public Class<PdiSettings> settings() {
    return PdiSettings.class;
  }

  @Override
  public Codec<Message> codec() {
    return Codec.of(Message::toByteArray, Message::parseFrom, Message::getNameBytes);
  }

  @Override
  public Agent<Message> createAgent(Node<Message> node, PdiSettings settings) {
    return new PdiAgent(node, settings, replacement(node));
  }

  /** What one node's index cache gives up when it is full. */
  protected Replacement replacement(Node<Message> node) {
    return new SlotLru();
  }
}
