package org.hearsay.bridge;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Fails the command if a researcher's code calls {@code System.exit}, whose status could pass for
 * that of a finished run. It is a shutdown hook, as newer JDKs have no security manager.
 */
public final class ExitGuard {
  private static final int FAILED = 1;

  /** Static, as a process has one exit. */
  private static final AtomicReference<@Nullable Conversation> WATCHED = new AtomicReference<>();

  private ExitGuard() {}

  /** From now on only {@link #exit} and signals end the process with a status of their own. */
  public static void install() {
    Runtime.getRuntime().addShutdownHook(new Hook());
  }

  public static void exit(int status) {
    System.exit(status);
  }

  /** Lets the message name the node and the simulated time. */
  static void watch(Conversation conversation) {
    WATCHED.set(conversation);
  }

  private static final class Hook extends Thread {
    /**
     * The JVM calls this on the thread that exits, whose stack shows the cause: a signal does not
     * pass through {@link Runtime#exit}. So the work is done here, and no thread is started.
     */
    @Override
    public synchronized void start() {
      List<StackTraceElement> callers =
          Arrays.stream(Thread.currentThread().getStackTrace())
              .dropWhile(frame -> !isExit(frame, Runtime.class))
              .toList();
      if (!callers.isEmpty()
          && callers.stream().noneMatch(frame -> isExit(frame, ExitGuard.class))) {
        fail(callers);
      }
    }
  }

  private static boolean isExit(StackTraceElement frame, Class<?> type) {
    return frame.getClassName().equals(type.getName()) && frame.getMethodName().equals("exit");
  }

  private static void fail(List<StackTraceElement> callers) {
    try {
      System.err.println(
          "hearsay: "
              + culprit()
              + " called System.exit, so the run has no result"
              + callers.stream()
                  .takeWhile(frame -> !frame.getClassName().equals(Conversation.class.getName()))
                  .map(frame -> "\n\tat " + frame)
                  .collect(joining()));
      ExitHook.runAll();
    } finally {
      Runtime.getRuntime().halt(FAILED); // nothing else changes the status of an exit under way
    }
  }

  private static String culprit() {
    Conversation conversation = WATCHED.get();
    Thread thread = Thread.currentThread();
    return conversation != null && thread.equals(conversation.answering())
        ? conversation.whoIsRunning()
        : "an agent or the workload"
            + (thread.getName().isEmpty() ? "" : ", on the thread '" + thread.getName() + "',");
  }
}
