package org.hearsay.bridge;

import static java.util.stream.Collectors.joining;

import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongConsumer;
import org.hearsay.settings.Quantity;
import org.jspecify.annotations.Nullable;

/** Sees a conversation through to its end, and ends it if either side falls silent. */
public final class Supervisor {
  private static final Duration TICK = Duration.ofMillis(100);

  private final Optional<Duration> timeout;
  private final LongConsumer progress;

  /**
   * Makes a supervisor.
   *
   * @param timeout the wall time that one callback, or ns-3 between two messages, may take
   * @param progress gets the simulated nanoseconds now and then
   */
  public Supervisor(Optional<Duration> timeout, LongConsumer progress) {
    this.timeout = timeout;
    this.progress = progress;
  }

  /** Closes the transport in any case. */
  public Conversation.Ending run(Conversation conversation, Transport transport) {
    ExitGuard.watch(conversation);
    try (transport) {
      transport.start(conversation);
      Conversation.Ending ending = await(conversation, transport);
      transport.awaitEnd(timeout);
      return ending;
    } catch (ExecutionException | RunFailed e) {
      Throwable cause = e instanceof RunFailed ? e : e.getCause();
      if (cause instanceof RunFailed failed && !transport.lastOutput().isBlank()) {
        throw new RunFailed(
            failed.getMessage() + "\nns-3's last output:\n" + transport.lastOutput(), failed);
      }
      throw cause instanceof RuntimeException known
          ? known
          : new RunFailed(String.valueOf(cause), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailed("the run was interrupted", e);
    }
  }

  // Counts ticks and not the clock, so that a suspended process or machine is not taken for dead.
  private Conversation.Ending await(Conversation conversation, Transport transport)
      throws ExecutionException, InterruptedException {
    long lastPulse = -1;
    long silentTicks = 0;
    while (true) {
      try {
        return conversation.ending().get(TICK.toMillis(), TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        progress.accept(conversation.simulatedNanos());
      }
      long pulse = conversation.pulse();
      boolean waitingForUser = !conversation.greeted() && !transport.startsNs3();
      silentTicks = pulse == lastPulse && !waitingForUser ? silentTicks + 1 : 0;
      lastPulse = pulse;
      if (timeout.isPresent() && TICK.multipliedBy(silentTicks).compareTo(timeout.get()) >= 0) {
        Thread stuck = conversation.answering();
        if (stuck == null || !hasDebugger()) {
          conversation.fail(
              new RunFailed(describeSilence(conversation, transport, stuck, timeout.get())));
        }
        silentTicks = 0;
      }
    }
  }

  private static boolean hasDebugger() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .anyMatch(argument -> argument.contains("jdwp"));
  }

  private static String describeSilence(
      Conversation conversation, Transport transport, @Nullable Thread stuck, Duration limit) {
    String span = Quantity.TIME.format(BigDecimal.valueOf(limit.toMillis(), 3)) + " (--timeout)";
    if (stuck != null) {
      return conversation.whoIsRunning()
          + " has not returned for "
          + span
          + Arrays.stream(stuck.getStackTrace())
              .takeWhile(frame -> !frame.getClassName().equals(Conversation.class.getName()))
              .map(frame -> "\n\tat " + frame)
              .collect(joining());
    }
    return conversation.greeted()
        ? "ns-3 has not answered for %s, at %s s of simulated time"
            .formatted(span, conversation.simulatedNanos() / 1e9)
        : transport.silenceBeforeGreeting() + " within " + span;
  }
}
