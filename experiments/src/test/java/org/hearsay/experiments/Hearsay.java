package org.hearsay.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearsay.experiments.files.Json;

/** Starts the built installation as a user would, with real ns-3. */
public final class Hearsay {
  public static final Path HOME = Path.of(System.getProperty("hearsay.home")).toAbsolutePath();
  public static final Path CHECKOUT = HOME.getParent().getParent();

  /** Only there so that a hang fails the test. */
  private static final int PATIENCE_MINUTES = 10;

  private Hearsay() {}

  /** A command that has ended. */
  public record Exit(int status, String out, String err) {
    /** What a successful command printed. If that is a result, its ledger must balance. */
    public JsonNode json() {
      assertThat(status).as(err).isZero();
      try {
        JsonNode printed = Json.read(out);
        Ledgers.assertBalanced(printed);
        return printed;
      } catch (IOException e) {
        throw new AssertionError(out, e);
      }
    }
  }

  /** A command that is under way. */
  public static final class Running {
    public final Process process;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final List<Thread> readers;

    private Running(Process process) {
      this.process = process;
      readers = List.of(drain(process.getInputStream(), out), drain(process.getErrorStream(), err));
    }

    private static Thread drain(InputStream from, ByteArrayOutputStream to) {
      var reader =
          new Thread(
              () -> {
                try {
                  from.transferTo(to);
                } catch (IOException closed) {
                  // The process was destroyed.
                }
              });
      reader.setDaemon(true);
      reader.start();
      return reader;
    }

    /** Waits until standard error shows the pattern. */
    public Matcher awaitMessage(String regex) {
      Pattern pattern = Pattern.compile(regex);
      await(() -> pattern.matcher(err.toString(UTF_8)).find() || !readers.get(1).isAlive());
      Matcher found = pattern.matcher(err.toString(UTF_8));
      assertThat(found.find()).as("'%s' in: %s", regex, err.toString(UTF_8)).isTrue();
      return found;
    }

    public Exit awaitExit() {
      try {
        await(() -> !process.isAlive() && readers.stream().noneMatch(Thread::isAlive));
      } finally {
        process.toHandle().destroyForcibly();
      }
      return new Exit(process.exitValue(), out.toString(UTF_8), err.toString(UTF_8));
    }
  }

  /** Waits for a condition, and fails if it never comes. */
  public static void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadline).as("still waiting").isNegative();
      LockSupport.parkNanos(10_000_000);
    }
  }

  /** The command, for a test to give its folder and environment before it starts. */
  public static ProcessBuilder command(Object... arguments) {
    List<String> words = new ArrayList<>(List.of(HOME.resolve("bin/hearsay").toString()));
    Arrays.stream(arguments).map(String::valueOf).forEach(words::add);
    var command = new ProcessBuilder(words);
    command.environment().put("XDG_CACHE_HOME", CHECKOUT.resolve("target/test-cache").toString());
    return command;
  }

  public static Running start(ProcessBuilder command) {
    // A shell's background job ignores Ctrl-C, and its children would inherit that.
    List<String> words = command.command();
    try {
      Stream<String> prefix = Stream.of("env", "--default-signal=INT");
      return new Running(command.command(Stream.concat(prefix, words.stream()).toList()).start());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      command.command(words);
    }
  }

  public static void signal(String name, ProcessHandle process) {
    var kill = new ProcessBuilder("bash", "-c", "kill -" + name + " " + process.pid());
    assertThat(start(kill).awaitExit().status()).isZero();
  }

  public static Exit exec(Object... arguments) {
    return start(command(arguments)).awaitExit();
  }

  /** The result file of a run. A word such as {@code radio.range=230m} becomes a {@code --set}. */
  public static JsonNode run(Object scenario, String... words) {
    return exec(runArguments(scenario, words)).json();
  }

  public static Object[] runArguments(Object scenario, String... words) {
    List<Object> arguments = new ArrayList<>(List.of("run", scenario, "--json"));
    Arrays.stream(words)
        .map(w -> w.matches("[^-][^/]*=.*") ? "--set=" + w : w)
        .forEach(arguments::add);
    return arguments.toArray();
  }

  /** A metric, which must exist. */
  public static double metric(JsonNode result, String name) {
    JsonNode value = result.path("metrics").path(name);
    assertThat(value.isNumber()).as("%s in %s", name, result.path("metrics")).isTrue();
    return value.asDouble();
  }
}
