package org.hearsay.experiments.plan;

import com.fasterxml.jackson.annotation.JsonValue;
import org.hearsay.settings.Names;

/**
 * Where a point's numbers come from: a simulated radio, an ns-3 program, or the analytical model.
 */
public enum Source {
  IDEAL,
  WIFI,
  PROGRAM,
  MODEL;

  @JsonValue
  public String text() {
    return Names.choice(this);
  }

  /** As a sweep file's key {@code source} says it. */
  public String method() {
    return this == MODEL ? text() : "simulation";
  }
}
