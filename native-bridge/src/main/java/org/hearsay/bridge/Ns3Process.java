package org.hearsay.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.hearsay.settings.BadInput;

/** The life of an ns-3 child process. It exits by itself when its standard input closes. */
final class Ns3Process {
  private static final int KEPT_LINES = 20;
  private static final int BAD_INPUT = 2;
  private static final int KILLED_BY_SIGNAL = 128;

  private final Process process;
  private final Deque<String> lastLines = new ArrayDeque<>();
  private final ExitHook killOnExit;
  private volatile boolean killed;

  /** Calls {@code onExit} when the process has ended, unless it was killed from here. */
  Ns3Process(Path program, String address, String token, Consumer<RuntimeException> onExit) {
    var builder = new ProcessBuilder(program.toString(), address).redirectErrorStream(true);
    builder.environment().put("HEARSAY_TOKEN", token);
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new RunFailed("cannot start ns-3: " + e.getMessage() + "; try `hearsay doctor`", e);
    }
    killOnExit = new ExitHook(this::destroy);
    var watcher = new Thread(() -> watch(onExit), "ns-3 output");
    watcher.setDaemon(true);
    watcher.start();
  }

  private void watch(Consumer<RuntimeException> onExit) {
    boolean userWantsLog = System.getenv("NS_LOG") != null;
    try (BufferedReader output = process.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        keep(line);
        if (userWantsLog) {
          System.err.println(line);
        }
      }
    } catch (IOException e) {
      keep("(" + e.getMessage() + ")");
    }
    int status = process.onExit().join().exitValue();
    if (killed) {
      return;
    }
    if (status == BAD_INPUT) {
      onExit.accept(new BadInput(lastOutput().replace("hearsay: ", "")));
    } else if (status > KILLED_BY_SIGNAL) {
      onExit.accept(new RunFailed("ns-3 was ended by signal " + (status - KILLED_BY_SIGNAL)));
    } else {
      onExit.accept(new RunFailed("ns-3 exited with status " + status + " before the run's end"));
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

  private void destroy() {
    killed = true;
    process.destroyForcibly().onExit().join();
  }

  void kill() {
    destroy();
    killOnExit.close();
  }
}
