package org.hearsay.experiments.plan;

/** How much of a sweep is run: a reduced grid, or the whole. */
public enum Scale {
  QUICK,
  PAPER
}
