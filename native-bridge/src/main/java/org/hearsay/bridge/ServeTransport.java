package org.hearsay.bridge;

import java.util.function.Consumer;
import org.hearsay.cosim.v1.Hello;
import org.jspecify.annotations.Nullable;

/** Waits for a researcher's own ns-3 program to connect. */
public final class ServeTransport implements Transport {
  private final Endpoint endpoint;
  private final Consumer<String> tell;
  private @Nullable GrpcServer server;

  /** {@code tell} gets a line for the user when the wait begins, and when it ends. */
  public ServeTransport(Endpoint endpoint, Consumer<String> tell) {
    this.endpoint = endpoint;
    this.tell = tell;
  }

  @Override
  public void start(Conversation conversation) {
    Runnable onLoss =
        () ->
            conversation.fail(
                new RunFailed(
                    "the ns-3 program went away at %s s of simulated time; see its output"
                        .formatted(conversation.simulatedNanos() / 1e9)));
    var unused = conversation.greeting().thenAccept(hello -> tell.accept(welcome(hello)));
    server = GrpcServer.at(endpoint, conversation, onLoss);
    tell.accept("waiting for an ns-3 program at " + endpoint.withPort(server.port()));
  }

  private static String welcome(Hello hello) {
    return hello.getOwnNodes() == 0
        ? "an ns-3 program has connected, and builds the scenario's network"
        : "an ns-3 program has connected with its own nodes; it decides radio, movement, routing"
            + " and ns-3's seed, whatever the scenario says";
  }

  @Override
  public boolean startsNs3() {
    return false;
  }

  @Override
  public void close() {
    if (server != null) {
      server.close();
    }
  }
}
