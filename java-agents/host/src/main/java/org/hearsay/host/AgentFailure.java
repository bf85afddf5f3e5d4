package org.hearsay.host;

import java.util.Arrays;

/** An agent or the workload has failed. The cause has the stack trace of that code. */
public final class AgentFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  AgentFailure(String who, Throwable cause) {
    super(who + " failed: " + cause, cause);
    // What lies below the call is the host's and the transport's, and tells a researcher nothing.
    cause.setStackTrace(
        Arrays.stream(cause.getStackTrace())
            .takeWhile(frame -> !frame.getClassName().equals(Calls.class.getName()))
            .toArray(StackTraceElement[]::new));
  }
}
