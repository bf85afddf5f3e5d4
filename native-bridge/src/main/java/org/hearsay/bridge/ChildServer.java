package org.hearsay.bridge;

import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.netty.shaded.io.netty.channel.ChannelOption;
import io.grpc.netty.shaded.io.netty.channel.EventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.MultiThreadIoEventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.epoll.Epoll;
import io.grpc.netty.shaded.io.netty.channel.epoll.EpollIoHandler;
import io.grpc.netty.shaded.io.netty.channel.epoll.EpollServerDomainSocketChannel;
import io.grpc.netty.shaded.io.netty.channel.unix.DomainSocketAddress;
import io.grpc.netty.shaded.io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Serves a conversation to a child process, which connects back with a one-time token. */
final class ChildServer implements AutoCloseable {
  final String address;

  private final String token = UUID.randomUUID().toString();
  private final GrpcServer server;
  private @Nullable EventLoopGroup loop;

  ChildServer(Conversation conversation) {
    // When the stream breaks the process ends too, and its exit status tells more.
    Runnable onLoss = () -> {};
    // Netty cannot load its library from a temporary folder that is read-only or noexec.
    if (Epoll.isAvailable()) {
      String name = "hearsay-" + UUID.randomUUID();
      address = "unix-abstract:" + name;
      server = new GrpcServer(unixSocket(name), address, Optional.of(token), conversation, onLoss);
    } else {
      var loopback = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
      var endpoint = new Endpoint(loopback, Optional.of(token), Optional.empty());
      server = GrpcServer.at(endpoint, conversation, onLoss);
      address = endpoint.withPort(server.port());
    }
  }

  /** An abstract one, which leaves no file behind. */
  private NettyServerBuilder unixSocket(String name) {
    // The listening socket gets a thread of its own, so that it closes while an agent hangs.
    loop =
        new MultiThreadIoEventLoopGroup(
            2,
            new DefaultThreadFactory("agents", true),
            EpollIoHandler.newFactory(0, Polling::new));
    return NettyServerBuilder.forAddress(new DomainSocketAddress("\0" + name))
        .channelType(EpollServerDomainSocketChannel.class)
        .withChildOption(ChannelOption.SO_KEEPALIVE, null)
        .bossEventLoopGroup(loop)
        .workerEventLoopGroup(loop);
  }

  /** Gives the token to a command. */
  ProcessBuilder admit(ProcessBuilder command) {
    command.environment().put("HEARSAY_TOKEN", token);
    return command;
  }

  @Override
  public void close() {
    server.close();
    if (loop != null) {
      var unused = loop.shutdownGracefully(0, 0, TimeUnit.SECONDS);
    }
  }
}
