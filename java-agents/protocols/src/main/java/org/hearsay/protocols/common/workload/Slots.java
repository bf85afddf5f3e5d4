package org.hearsay.protocols.common.workload;

import java.util.List;
import org.hearsay.api.RandomStream;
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
    if (slot >= world.members().size()) {
      throw new SettingException(
          key,
          "there is no node %s; the %s nodes count from 0, whatever ids a trace has"
              .formatted(slot, world.members().size()));
    }
    if (world.participants().stream().noneMatch(node -> node.slot() == slot)) {
      throw new SettingException(key, "the protocol does not run on node " + slot);
    }
  }

  /** Two different ones of these nodes, each pair and order as likely as any other. */
  public static List<Member> drawPair(List<Member> nodes, RandomStream random) {
    int first = random.nextInt(nodes.size());
    int second = (first + 1 + random.nextInt(nodes.size() - 1)) % nodes.size();
    return List.of(nodes.get(first), nodes.get(second));
  }
}
