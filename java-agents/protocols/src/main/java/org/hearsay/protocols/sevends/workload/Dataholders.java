package org.hearsay.protocols.sevends.workload;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Metrics;
import org.hearsay.api.workload.World;
import org.hearsay.protocols.sevends.SevenDsAgent;

/** Counts, at intervals, the share of the peers that have each page in their buffer. */
final class Dataholders {
  private record Sample(Duration time, int rank, double share) {}

  private final World world;
  private final List<Member> peers;
  private final SortedSet<Integer> watchedRanks;
  private final List<Sample> samples = new ArrayList<>();
  private final long[] measuredCopies;
  private long measuredBuffers;

  Dataholders(World world, List<Member> peers, WebBrowsing.Settings settings) {
    this.world = world;
    this.peers = peers;
    watchedRanks = new TreeSet<>(settings.watchedRanks());
    measuredCopies = new long[settings.items()];
    world.every(Duration.ZERO, settings.sampleInterval(), this::count);
  }

  private void count() {
    List<Member> present = peers.stream().filter(Member::isPresent).toList();
    if (present.isEmpty()) {
      return;
    }
    int[] copies = new int[measuredCopies.length];
    for (Member peer : present) {
      peer.agent(SevenDsAgent.class).bufferedItems().forEach(item -> copies[item]++);
    }
    for (int rank : watchedRanks) {
      samples.add(new Sample(world.now(), rank, (double) copies[rank - 1] / present.size()));
    }
    if (world.measuring()) {
      measuredBuffers += present.size();
      Arrays.setAll(measuredCopies, item -> measuredCopies[item] + copies[item]);
    }
  }

  void report(Metrics metrics) {
    metrics.declareShare("dataholders_by_rank");
    for (Sample sample : samples) {
      metrics.declareShare("dataholders_rank_" + sample.rank());
      metrics.point("dataholders_rank_" + sample.rank(), Seconds.of(sample.time()), sample.share());
    }
    for (int item = 0; measuredBuffers > 0 && item < measuredCopies.length; item++) {
      metrics.point(
          "dataholders_by_rank", item + 1, (double) measuredCopies[item] / measuredBuffers);
    }
  }
}
