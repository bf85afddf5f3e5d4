package org.hearsay.bridge;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Cleans up if the JVM exits before this is closed, as it does on Ctrl-C. */
public final class ExitHook implements AutoCloseable {
  /** Mirrors the JVM's own list, which it neither shows nor finishes when it is halted. */
  private static final Set<ExitHook> OPEN = ConcurrentHashMap.newKeySet();

  private final Runnable cleanUp;
  private final Thread hook;

  /**
   * Make it before what it cleans up: it throws if the JVM is exiting already. The clean-up may run
   * on two threads at once.
   */
  public ExitHook(Runnable cleanUp) {
    this.cleanUp = cleanUp;
    hook = new Thread(cleanUp);
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      throw new RunFailed("interrupted", exiting);
    }
    OPEN.add(this);
  }

  /** Returns when all is cleaned up. */
  static void runAll() {
    OPEN.forEach(open -> open.cleanUp.run());
  }

  /** The clean-up may still run afterwards, so it must bear having nothing to do. */
  @Override
  public void close() {
    OPEN.remove(this);
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // It is too late to call the clean-up off.
    }
  }
}
