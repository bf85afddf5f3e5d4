package org.hearsay.protocols.sevends;

import java.util.Optional;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Node;
import org.hearsay.api.Protocol;
import org.hearsay.protocols.sevends.wire.SevenDsMessage;

/** The protocol {@code 7ds}. A variant overrides {@link #name} and {@link #createAgent}. */
public class SevenDs implements Protocol<SevenDsSettings, SevenDsMessage> {
  @Override
  public String name() {
    return "7ds";
  }

  @Override
  public Class<SevenDsSettings> settings() {
    return SevenDsSettings.class;
  }

  @Override
  public Codec<SevenDsMessage> codec() {
    return Codec.of(
        SevenDsMessage::toByteArray,
        SevenDsMessage::parseFrom,
        message -> message.getUrlBytes() + message.getPage().getBytes());
  }

  @Override
  public Optional<String> sleepKey(SevenDsSettings settings) {
    return settings.offShare() > 0 && !settings.infostation()
        ? Optional.of("off_share")
        : Optional.empty();
  }

  @Override
  public Agent<SevenDsMessage> createAgent(Node<SevenDsMessage> node, SevenDsSettings settings) {
    return new SevenDsAgent(node, settings);
  }
}
