package org.hearsay.api.model;

import org.hearsay.api.SettingException;

/**
 * Works out by analysis what a protocol's simulation would measure. {@code hearsay model} prints
 * it, and a sweep's {@code source: model} sets it beside the runs.
 *
 * <p>An implementation is a public class with a public constructor that takes no arguments. One
 * that is given with {@code --agents} takes the place of a shipped model of the same protocol.
 */
public interface Model {
  /** The name of the protocol that it describes. */
  String protocol();

  /** Throws {@link SettingException} for a scenario that it cannot describe. */
  void predict(ScenarioKeys scenario, Prediction prediction);
}
