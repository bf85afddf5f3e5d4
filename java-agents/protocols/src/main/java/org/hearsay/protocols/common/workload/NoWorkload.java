package org.hearsay.protocols.common.workload;

import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;

/** For agents that act by themselves. What they count becomes the result's counters. */
public final class NoWorkload implements Workload<NoWorkload.Settings> {
  public record Settings() {}

  @Override
  public String name() {
    return "none";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public boolean handlesChurn() {
    return true;
  }

  @Override
  public Driver start(World world, Settings settings) {
    return metrics -> {};
  }
}
