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
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs ns-3 as a child process, which connects back with a one-time token. */
public final class GrpcTransport implements Transport {
  private final Path program;
  private @Nullable EventLoopGroup loop;
  private @Nullable GrpcServer server;
  private @Nullable Ns3Process process;

  public GrpcTransport(Path nativeFolder) {
    program = nativeFolder.resolve("hearsay-ns3");
  }

  @Override
  public void start(Conversation conversation) {
    String token = UUID.randomUUID().toString();
    // When the stream breaks the process ends too, and its exit status tells more.
    Runnable onLoss = () -> {};
    String address;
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
    process = new Ns3Process(program, address, token, conversation::fail);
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

  @Override
  public String lastOutput() {
    return process == null ? "" : process.lastOutput();
  }

  @Override
  public void close() {
    if (process != null) {
      process.kill();
    }
    if (server != null) {
      server.close();
    }
    if (loop != null) {
      var unused = loop.shutdownGracefully(0, 0, TimeUnit.SECONDS);
    }
  }
}
