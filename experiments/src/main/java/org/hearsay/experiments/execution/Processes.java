package org.hearsay.experiments.execution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.hearsay.bridge.ExitHook;

/** Starts a campaign's processes, and cleans up after them if the campaign is interrupted. */
final class Processes implements AutoCloseable {
  private final Runnable cleanUp;
  private final ExitHook onSignal;
  private boolean stopped;

  /** The clean-up runs once: at the close, or on Ctrl-C and the like. */
  Processes(Runnable cleanUp) {
    this.cleanUp = cleanUp;
    onSignal = new ExitHook(this::stop);
  }

  static void pause(Duration time) {
    LockSupport.parkNanos(time.toNanos());
  }

  /** Takes a step that no clean-up overlaps. After one it waits for the JVM to end instead. */
  void step(Runnable step) {
    synchronized (this) {
      if (!stopped) {
        step.run();
        return;
      }
    }
    while (true) {
      LockSupport.park();
    }
  }

  static Process start(ProcessBuilder command) {
    try {
      return command.start();
    } catch (IOException e) {
      throw new UncheckedIOException(String.valueOf(e.getMessage()), e);
    }
  }

  /** What a command printed, and how it ended. */
  record Output(int status, String text) {}

  static Output await(Process process) {
    try (InputStream out = process.getInputStream()) {
      String text = new String(out.readAllBytes(), UTF_8);
      return new Output(process.onExit().join().exitValue(), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void stop() {
    if (!stopped) {
      stopped = true;
      cleanUp.run();
    }
  }

  @Override
  public void close() {
    stop();
    onSignal.close();
  }
}
