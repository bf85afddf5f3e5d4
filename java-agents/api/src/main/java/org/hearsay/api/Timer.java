package org.hearsay.api;

/** An action that is waiting for its time. */
public interface Timer {
  /** Keeps the action from running, or from running again if it is periodic. */
  void cancel();
}
