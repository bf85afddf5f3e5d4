package org.hearsay.bridge;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.hearsay.cosim.v1.Batch;
import org.hearsay.cosim.v1.Contract;
import org.hearsay.cosim.v1.Done;
import org.hearsay.cosim.v1.Failure;
import org.hearsay.cosim.v1.FromNs3;
import org.hearsay.cosim.v1.Hello;
import org.hearsay.cosim.v1.Reply;
import org.hearsay.cosim.v1.Scenario;
import org.hearsay.cosim.v1.Summary;
import org.hearsay.cosim.v1.ToNs3;
import org.hearsay.host.Host;
import org.hearsay.host.Outcome;
import org.hearsay.settings.BadInput;
import org.jspecify.annotations.Nullable;

/** Java's side of the contract: answers each of ns-3's messages, whatever carries them. */
public final class Conversation {
  /** ns-3 is asked to report at least this often in a run, to show progress and life. */
  private static final int LEAST_BATCHES = 1000;

  /**
   * But no more often than this, or the reports would take most of a short run's time. A user's own
   * program is exempt, as it may take minutes for such a step.
   */
  private static final long SHORTEST_STEP_NANOS = 100_000_000;

  /**
   * A run that reached its end.
   *
   * @param firstBatchAt {@link System#nanoTime} at the first event
   * @param endedAt the same at the end
   * @param nanosInJava wall time spent answering
   */
  public record Ending(
      Hello hello,
      Summary summary,
      Outcome outcome,
      long batches,
      long firstBatchAt,
      long endedAt,
      long nanosInJava) {}

  /** What is to run. {@code host} must send its actions to {@code actions}. */
  public record Setup(Scenario scenario, Host host, Actions actions) {}

  private final Function<Hello, Setup> setUp;
  private final CompletableFuture<Setup> setup = new CompletableFuture<>();
  private final CompletableFuture<Ending> ending = new CompletableFuture<>();
  private final CompletableFuture<Hello> greeting = new CompletableFuture<>();
  private final AtomicLong batches = new AtomicLong();
  private final AtomicLong simulated = new AtomicLong();
  private final AtomicReference<@Nullable Thread> answering = new AtomicReference<>();
  private long firstBatchAt;
  private long nanosInJava;
  private long reportStep;

  /** What {@code setUp} throws ends the run before ns-3 begins it. */
  public Conversation(Function<Hello, Setup> setUp) {
    this.setUp = setUp;
  }

  /** For a run that does not depend on who greets. */
  public Conversation(Scenario scenario, Host host, Actions actions) {
    this(hello -> new Setup(scenario, host, actions));
  }

  /** Never throws: a failure ends the conversation and becomes the answer. */
  ToNs3 answer(FromNs3 message) {
    long begun = System.nanoTime();
    ToNs3 answer = answerUntimed(message);
    nanosInJava += System.nanoTime() - begun;
    return answer;
  }

  /**
   * The same for a transport that carries bytes. It may reuse {@code message} once {@code reply}
   * has the answer.
   */
  int answer(ByteString message, ToIntFunction<ToNs3> reply) {
    long begun = System.nanoTime();
    try {
      CodedInputStream in = message.newCodedInput();
      in.enableAliasing(greeted()); // no later message has bytes that are kept
      return reply.applyAsInt(answerUntimed(FromNs3.parseFrom(in)));
    } catch (IOException | OutOfMemoryError e) {
      fail(e);
      return reply.applyAsInt(failure(e.toString()));
    } finally {
      nanosInJava += System.nanoTime() - begun;
    }
  }

  private ToNs3 answerUntimed(FromNs3 message) {
    answering.setRelease(Thread.currentThread());
    try {
      if (ending.isDone()) {
        throw new RunFailed("the run has ended");
      }
      return dispatch(message);
    } catch (Throwable e) {
      fail(e);
      return failure(String.valueOf(e.getMessage()));
    } finally {
      answering.setRelease(null);
    }
  }

  private static ToNs3 failure(String message) {
    return ToNs3.newBuilder().setFailure(Failure.newBuilder().setMessage(message)).build();
  }

  private ToNs3 dispatch(FromNs3 message) {
    if (message.hasFailure()) {
      String cause = message.getFailure().getMessage();
      throw message.getFailure().getBadInput() ? new BadInput(cause) : new RunFailed(cause);
    }
    if (!greeted() && message.hasHello()) {
      return ToNs3.newBuilder().setScenario(greet(message.getHello())).build();
    }
    if (greeted() && message.hasBatch()) {
      return ToNs3.newBuilder().setReply(run(message.getBatch(), setup.join())).build();
    }
    if (greeted() && message.hasSummary()) {
      long duration = setup.join().scenario().getDuration();
      if (simulated.get() != duration) {
        throw new RunFailed(
            "ns-3 stopped at %s s, before the scenario's end at %s s"
                .formatted(simulated.get() / 1e9, duration / 1e9));
      }
      ending.complete(
          new Ending(
              greeting.join(),
              message.getSummary(),
              finish(message.getSummary()),
              batches.get(),
              firstBatchAt,
              System.nanoTime(),
              nanosInJava));
      return ToNs3.newBuilder().setDone(Done.getDefaultInstance()).build();
    }
    throw new RunFailed("ns-3 broke the contract: unexpected " + message.getKindCase());
  }

  private Outcome finish(Summary summary) {
    Host host = setup.join().host();
    summary.getFatesList().forEach(fate -> Events.tell(fate, host));
    return host.finish(
        Stream.concat(Stream.of(summary), summary.getFurtherNetworksList().stream())
            .filter(any -> Revisions.countsRoutingFrames(greeting.join()))
            .map(network -> (double) network.getMeasured().getRoutingFrames())
            .toList());
  }

  /** Returns the scenario in the terms of the module that has greeted. */
  private Scenario greet(Hello theirs) {
    if (theirs.getContractVersion() != Contract.CONTRACT_VERSION_VALUE) {
      throw new RunFailed(
          "the ns-3 program speaks contract version %s, but this Hearsay speaks version %s"
              .formatted(theirs.getContractVersion(), Contract.CONTRACT_VERSION_VALUE));
    }
    setup.complete(setUp.apply(theirs));
    Scenario fitted = Revisions.fit(theirs, setup.join().scenario());
    if (!fitted.getReportFates()) {
      setup.join().host().forgoFates();
    }
    long shortest = theirs.getOwnNodes() > 0 ? 1 : SHORTEST_STEP_NANOS;
    reportStep = Math.max(shortest, fitted.getDuration() / LEAST_BATCHES);
    greeting.complete(theirs);
    return fitted;
  }

  private Reply run(Batch batch, Setup run) {
    Host host = run.host();
    if (batches.getPlain() == 0) {
      firstBatchAt = System.nanoTime();
    }
    batches.setOpaque(batches.getPlain() + 1);
    Events.deliver(batch, host);
    long now = batch.getNow();
    host.advanceTo(now);
    if (run.actions().hasPriorities()) {
      Revisions.requirePriorities(greeting.join());
    }
    simulated.setOpaque(now);
    return run.actions().take(Math.min(host.nextWake(), (now / reportStep + 1) * reportStep));
  }

  /** Ends the conversation, unless it has ended. */
  void fail(Throwable cause) {
    ending.completeExceptionally(cause);
  }

  CompletableFuture<Ending> ending() {
    return ending;
  }

  CompletableFuture<Hello> greeting() {
    return greeting;
  }

  boolean greeted() {
    return greeting.isDone();
  }

  /** Changes as long as either side makes progress. */
  long pulse() {
    return batches.getOpaque() + (setup.isDone() ? 1 + setup.join().host().calls() : 0);
  }

  long simulatedNanos() {
    return simulated.getOpaque();
  }

  /** The thread that is running agents, or null while it is ns-3's turn. */
  @Nullable Thread answering() {
    return answering.getAcquire();
  }

  String whoIsRunning() {
    return setup.isDone()
        ? setup.join().host().whoIsRunning()
        : "the protocol or workload, in its first call,";
  }
}
