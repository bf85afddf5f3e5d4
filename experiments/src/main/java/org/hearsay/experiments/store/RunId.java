package org.hearsay.experiments.store;

/**
 * One simulated run.
 *
 * @param scenario the hash of the resolved scenario, its input files and the code
 */
public record RunId(String scenario, int seed) implements ResultId {
  @Override
  public String name() {
    return scenario + "-" + seed;
  }
}
