package org.hearsay.bridge;

/** Cleans up if the JVM exits before this is closed, as it does on Ctrl-C. */
public final class ExitHook implements AutoCloseable {
  private final Thread hook;

  /** Make it before what it cleans up: it throws if the JVM is exiting already. */
  public ExitHook(Runnable cleanUp) {
    hook = new Thread(cleanUp);
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      throw new RunFailed("interrupted", exiting);
    }
  }

  /** The clean-up may still run afterwards, so it must bear having nothing to do. */
  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // It is too late to call the clean-up off.
    }
  }
}
