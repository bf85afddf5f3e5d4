package org.hearsay.settings;

/** A setting that reads itself, in a constructor that takes the {@link Written} and its key. */
public interface OwnForm {
  /** As {@link Resolver} would write it. */
  Object resolved();
}
