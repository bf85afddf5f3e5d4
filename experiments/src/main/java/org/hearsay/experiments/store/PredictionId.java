package org.hearsay.experiments.store;

/** What the analytical model gives for a scenario, whatever the seed. */
public record PredictionId(String scenario) implements ResultId {
  @Override
  public String name() {
    return scenario + "-model";
  }
}
