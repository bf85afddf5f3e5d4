package org.hearsay.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hearsay.cosim.v1.CosimulationGrpc;
import org.hearsay.cosim.v1.FromNs3;
import org.hearsay.cosim.v1.ToNs3;
import org.hearsay.settings.BadInput;

/** Serves one conversation to the first ns-3 that shows the token. */
final class GrpcServer implements AutoCloseable {
  /** The most that ns-3 may send at once. A real batch has a few kilobytes. */
  private static final int LARGEST_MESSAGE = 64 << 20;

  private static final Metadata.Key<String> AUTHORIZATION =
      Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);

  private final Server server;

  /** Calls {@code onLoss} if the peer goes away, whether or not the run has ended. */
  GrpcServer(
      NettyServerBuilder socket,
      String address,
      Optional<String> token,
      Conversation conversation,
      Runnable onLoss) {
    // Agents run on the network thread: handing over to another would double each round trip.
    socket
        .directExecutor()
        .flowControlWindow(LARGEST_MESSAGE)
        .maxInboundMessageSize(LARGEST_MESSAGE)
        .permitKeepAliveTime(0, TimeUnit.SECONDS)
        .addService(new Service(conversation, onLoss))
        .intercept(new Gate(token));
    try {
      server = socket.build().start();
    } catch (IOException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new RunFailed("cannot listen on " + address + ": " + cause.getMessage(), e);
    }
  }

  static GrpcServer at(Endpoint endpoint, Conversation conversation, Runnable onLoss) {
    NettyServerBuilder socket = NettyServerBuilder.forAddress(endpoint.address());
    try {
      endpoint
          .tls()
          .ifPresent(
              tls -> socket.useTransportSecurity(tls.certificate().toFile(), tls.key().toFile()));
    } catch (RuntimeException e) {
      throw new BadInput("cannot use the TLS certificate and key: " + e.getMessage(), e);
    }
    return new GrpcServer(socket, endpoint.toString(), endpoint.token(), conversation, onLoss);
  }

  int port() {
    return server.getPort();
  }

  @Override
  public void close() {
    try {
      // The last answer gets a moment to leave.
      server.shutdown().awaitTermination(1, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      server.shutdownNow();
    }
  }

  private static final class Gate implements ServerInterceptor {
    private final Optional<String> token;
    private final AtomicBoolean taken = new AtomicBoolean();

    Gate(Optional<String> token) {
      this.token = token;
    }

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
        ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
      byte[] shown = String.valueOf(headers.get(AUTHORIZATION)).getBytes(UTF_8);
      Status refusal;
      if (token.isPresent()
          && !MessageDigest.isEqual(("Bearer " + token.get()).getBytes(UTF_8), shown)) {
        refusal = Status.UNAUTHENTICATED.withDescription("the token is missing or wrong");
      } else if (taken.getAndSet(true)) {
        refusal = Status.RESOURCE_EXHAUSTED.withDescription("another ns-3 program has this run");
      } else {
        return next.startCall(call, headers);
      }
      call.close(refusal, new Metadata());
      return new ServerCall.Listener<>() {};
    }
  }

  private static final class Service extends CosimulationGrpc.CosimulationImplBase {
    private final Conversation conversation;
    private final Runnable onLoss;

    Service(Conversation conversation, Runnable onLoss) {
      this.conversation = conversation;
      this.onLoss = onLoss;
    }

    @Override
    public StreamObserver<FromNs3> run(StreamObserver<ToNs3> answers) {
      // With a handler, answering a peer that is gone does not throw.
      ((ServerCallStreamObserver<ToNs3>) answers).setOnCancelHandler(onLoss);
      return new StreamObserver<>() {
        private boolean finished;

        @Override
        public void onNext(FromNs3 message) {
          if (!finished) {
            ToNs3 answer = conversation.answer(message);
            answers.onNext(answer);
            finished = answer.hasDone() || answer.hasFailure();
            if (finished) {
              answers.onCompleted();
            }
          }
        }

        @Override
        public void onError(Throwable error) {
          onLoss.run();
        }

        @Override
        public void onCompleted() {
          onLoss.run();
        }
      };
    }
  }
}
