package org.hearsay.experiments.execution;

import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.hearsay.bridge.ExitGuard;

/** Follows the first seconds of a run in its process, prints its projected cost, and exits. */
final class Pilot implements DoubleConsumer {

  /** Seconds of the run's own work. Before the first the JVM is still warming up. */
  private static final double MEASURE_FROM = 2.5;

  private static final double MEASURE_UNTIL = 4.5;

  private final PrintWriter out;
  private double firstSeconds = Double.NaN;
  private double firstShare;

  /** Of an ns-3 program, when it was last seen. */
  private double childSeconds;

  Pilot(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void accept(double share) {
    childSeconds =
        Math.max(
            childSeconds,
            ProcessHandle.current().descendants().mapToDouble(Pilot::secondsOf).sum());
    double seconds = workingSeconds() + childSeconds;
    if (Double.isNaN(firstSeconds)) {
      if (seconds >= MEASURE_FROM && share > 0) {
        firstSeconds = seconds;
        firstShare = share;
      }
    } else if (seconds >= firstSeconds + MEASURE_UNTIL - MEASURE_FROM && share > firstShare) {
      end(processorSeconds() + (seconds - firstSeconds) * (1 - share) / (share - firstShare));
    }
  }

  /** The run has reached its end sooner. */
  void finish() {
    end(processorSeconds());
  }

  private void end(double seconds) {
    out.println(seconds);
    out.flush();
    ExitGuard.exit(0);
  }

  /** Without the JIT compiler, whose early work does not go on. */
  private static double workingSeconds() {
    var threads = ManagementFactory.getThreadMXBean();
    return Arrays.stream(threads.getAllThreadIds())
            .map(threads::getThreadCpuTime)
            .filter(nanos -> nanos > 0)
            .sum()
        / 1e9;
  }

  private double processorSeconds() {
    return secondsOf(ProcessHandle.current()) + childSeconds;
  }

  private static double secondsOf(ProcessHandle process) {
    return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
  }
}
