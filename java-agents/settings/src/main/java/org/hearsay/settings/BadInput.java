package org.hearsay.settings;

/** What the user gave is wrong. The message says where and why, and the exit status is 2. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInput(String message) {
    super(message);
  }

  public BadInput(String message, Throwable cause) {
    super(message, cause);
  }

  public BadInput(Origin origin, String key, String problem) {
    super(origin + ": " + (key.isEmpty() ? "" : key + ": ") + problem);
  }
}
