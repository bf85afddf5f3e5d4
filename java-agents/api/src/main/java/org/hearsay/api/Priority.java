package org.hearsay.api;

/** 802.11's access categories, from the one that waits longest for the channel to the quickest. */
public enum Priority {
  BACKGROUND,
  BEST_EFFORT,
  VIDEO,
  VOICE
}
