package org.hearsay.experiments.store;

/**
 * One simulated run.
 *
 * @param scenario the text of its {@link ScenarioKey}
 */
public record RunId(String scenario, int seed) implements ResultId {
  @Override
  public String name() {
    return scenario + "-" + seed;
  }
}
