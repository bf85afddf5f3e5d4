package org.hearsay.protocols.common.workload;

import org.hearsay.api.SettingException;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.World;

/** Internal. A node that a workload's settings name stands for its successors too. */
public final class Slots {
  private Slots() {}

  /** The first node of this number, or its latest successor. */
  public static Member holder(World world, int slot) {
    Member latest = world.members().get(world.members().size() - 1);
    if (latest.slot() == latest.id()) {
      return world.members().get(slot); // no node has been replaced
    }
    return world.participants().stream()
        .filter(node -> node.slot() == slot)
        .findAny()
        .orElseThrow();
  }

  /** Refuses the setting at {@code key} unless the protocol runs on that node. */
  public static void require(World world, int slot, String key) {
    if (world.participants().stream().noneMatch(node -> node.slot() == slot)) {
      throw new SettingException(key, "the protocol does not run on node " + slot);
    }
  }
}
