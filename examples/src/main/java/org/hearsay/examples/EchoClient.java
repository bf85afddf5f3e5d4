package org.hearsay.examples;

import java.nio.ByteBuffer;
import java.time.Duration;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Key;
import org.hearsay.api.Node;
import org.hearsay.api.Protocol;
import org.hearsay.api.Socket;

/** Sends the time to one of ns-3's UDP echo servers, and counts how long the answers take. */
public final class EchoClient implements Protocol<EchoClient.Settings, EchoClient.NoMessage> {
  private static final int ECHO_PORT = 7;
  private static final int ANY_PORT = 0;

  public record Settings(
      @Key(doc = "The IPv4 address of the echo server.") String server,
      @Key(value = "1s", doc = "The time between two requests.", positive = true)
          Duration interval) {}

  /** These agents do not talk with each other. */
  public record NoMessage() {}

  @Override
  public String name() {
    return "echo-client";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Codec<NoMessage> codec() {
    return Codec.ofRecord(NoMessage.class);
  }

  @Override
  public Agent<NoMessage> createAgent(Node<NoMessage> node, Settings settings) {
    return new Agent<>() {
      @Override
      public void start() {
        Socket socket = node.socket(ANY_PORT);
        socket.onDatagram(
            answer -> {
              node.count("answers");
              node.count(
                  "round_trip_ns",
                  node.now().toNanos() - ByteBuffer.wrap(answer.bytes()).getLong());
            });
        node.every(
            settings.interval(),
            settings.interval(),
            () -> {
              node.count("requests");
              socket.send(
                  settings.server(),
                  ECHO_PORT,
                  ByteBuffer.allocate(Long.BYTES).putLong(node.now().toNanos()).array());
            });
      }
    };
  }
}
