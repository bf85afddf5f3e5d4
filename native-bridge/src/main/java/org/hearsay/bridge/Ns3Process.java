package org.hearsay.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** The life of an ns-3 child process. It exits by itself when its standard input closes. */
final class Ns3Process {
  private static final int KEPT_LINES = 20;
  private static final int LONGEST_LINE = 4096;
  private static final int KILLED_BY_SIGNAL = 128;
  private static final int STILL_RUNNING = -1;
  private static final Map<Integer, String> SIGNALS =
      Map.of(6, " (abort)", 8, " (arithmetic fault)", 11, " (segmentation fault)");

  /** For the last words of a process whose children hold its output open. */
  private static final Duration LAST_WORDS = Duration.ofSeconds(1);

  private final Process process;
  private final Duration notice;
  private final Deque<String> lastLines = new ArrayDeque<>();
  private final CompletableFuture<Integer> status;
  private final ExitHook killOnExit;
  private volatile boolean killed;

  /**
   * Starts it.
   *
   * @param notice how long it may take to exit by itself before it is killed
   * @param reader gets each line of its output
   */
  Ns3Process(ProcessBuilder command, Duration notice, Consumer<String> reader) {
    this.notice = notice;
    try {
      process = command.redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new RunFailed("cannot start ns-3: " + e.getMessage() + "; try `hearsay doctor`", e);
    }
    killOnExit = new ExitHook(this::destroy);
    var read = new CompletableFuture<Boolean>();
    var watcher = new Thread(() -> read.complete(watch(reader)), "ns-3 output");
    watcher.setDaemon(true);
    watcher.start();
    status =
        process
            .onExit()
            .thenCompose(
                ended ->
                    read.completeOnTimeout(false, LAST_WORDS.toMillis(), TimeUnit.MILLISECONDS))
            .thenApply(whole -> process.exitValue());
  }

  /** As in "exited with status 3". */
  static String describe(int status) {
    int signal = status - KILLED_BY_SIGNAL;
    return signal > 0
        ? "was ended by signal " + signal + SIGNALS.getOrDefault(signal, "")
        : "exited with status " + status;
  }

  /** Says whether it has read all. */
  private boolean watch(Consumer<String> reader) {
    var line = new StringBuilder();
    Consumer<String> each = reader.andThen(this::keep);
    try (Reader output = process.inputReader(UTF_8)) {
      for (int letter = output.read(); letter >= 0; letter = output.read()) {
        if (letter == '\n' || line.append((char) letter).length() >= LONGEST_LINE) {
          each.accept(line.toString());
          line.setLength(0);
        }
      }
      return true;
    } catch (IOException closed) {
      return false;
    } finally {
      if (!line.isEmpty()) {
        each.accept(line.toString());
      }
    }
  }

  private synchronized void keep(String line) {
    lastLines.add(line);
    if (lastLines.size() > KEPT_LINES) {
      lastLines.remove();
    }
  }

  synchronized String lastOutput() {
    return String.join("\n", lastLines);
  }

  /** Gives the exit status once the output is read, unless the process was killed from here. */
  void onExit(IntConsumer listener) {
    var unused =
        status.thenAccept(
            value -> {
              if (!killed) {
                listener.accept(value);
              }
            });
  }

  /** The exit status, unless the time passes first. */
  OptionalInt awaitExit(Duration patience) {
    int value =
        status
            .copy()
            .completeOnTimeout(STILL_RUNNING, patience.toMillis(), TimeUnit.MILLISECONDS)
            .join();
    return value == STILL_RUNNING ? OptionalInt.empty() : OptionalInt.of(value);
  }

  private void destroy() {
    killed = true;
    try {
      process.getOutputStream().close();
    } catch (IOException gone) {
      // Then it is killed below.
    }
    if (notice.isZero() || awaitExit(notice).isEmpty()) {
      process.destroyForcibly().onExit().join();
    }
  }

  void kill() {
    destroy();
    killOnExit.close();
  }
}
