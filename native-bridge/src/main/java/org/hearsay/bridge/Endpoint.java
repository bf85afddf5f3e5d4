package org.hearsay.bridge;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Optional;
import org.hearsay.settings.BadInput;

/** Where the gRPC server listens, and who may connect. */
public record Endpoint(InetSocketAddress address, Optional<String> token, Optional<Tls> tls) {
  /** PEM files. */
  public record Tls(Path certificate, Path key) {}

  public Endpoint {
    if (address.isUnresolved()) {
      throw new BadInput("cannot listen on the unknown host " + address.getHostString());
    }
    if (!address.getAddress().isLoopbackAddress() && token.isEmpty()) {
      throw new BadInput(
          "listening on %s, beyond loopback, needs a token: set HEARSAY_TOKEN on both sides"
              .formatted(address.getHostString()));
    }
  }

  /** The address as gRPC clients write it. */
  String withPort(int port) {
    String host = address.getAddress().getHostAddress();
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }

  @Override
  public String toString() {
    return withPort(address.getPort());
  }
}
