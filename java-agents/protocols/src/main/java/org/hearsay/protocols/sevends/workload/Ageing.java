package org.hearsay.protocols.sevends.workload;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hearsay.api.RandomStream;
import org.hearsay.api.SettingException;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.World;
import org.hearsay.protocols.sevends.Progress;
import org.hearsay.protocols.sevends.SevenDsAgent;

/**
 * Brings the buffers to their steady state, which would take days of simulated time.
 *
 * <p>For the first half of the warm-up it notes who heard each query. Then, in an instant and with
 * no frame, it plays fresh requests on the agents' own buffers, each heard by the audience of one
 * of its inquirer's real queries. So range, movement, sleep and lost queries shape the buffers;
 * lost reports and failed downloads do not. The second half lets the peers move on from those
 * audiences.
 */
final class Ageing {
  private static final double MOST_REQUESTS = 1e9;

  /** A smaller share of the peers lowers the hit rate by less than about 0.01. */
  private static final double MOST_UNHEARD = 0.05;

  private final World world;
  private final Catalogue catalogue;
  private final WebBrowsing.Settings settings;
  private final int peers;

  /** By inquirer, those who heard each of its queries. */
  private final SortedMap<Integer, List<List<SevenDsAgent>>> audiences = new TreeMap<>();

  private boolean noting;
  private long replayed;

  Ageing(World world, Catalogue catalogue, WebBrowsing.Settings settings, int peers) {
    this.world = world;
    this.peers = peers;
    this.catalogue = catalogue;
    this.settings = settings;
    settings.ageing().ifPresent(this::plan);
  }

  private void plan(Duration time) {
    double rounds = Seconds.of(time) / Seconds.of(settings.queryInterval());
    if (rounds * world.participants().size() > MOST_REQUESTS) {
      throw new SettingException(
          "workload.ageing", "would replay over 10^9 requests; shorten it, or set it to off");
    }
    noting = true;
    for (Member member : world.participants()) {
      SevenDsAgent hearer = member.agent(SevenDsAgent.class);
      hearer.onQuery(inquirer -> heard(inquirer, hearer));
    }
    world.after(world.warmup().dividedBy(2), () -> replay(Math.round(rounds)));
  }

  /** Follows a request that is not measured. */
  Progress follow(int inquirer) {
    return new Progress() {
      @Override
      public void tried() {
        if (noting) {
          audiences.computeIfAbsent(inquirer, unused -> new ArrayList<>()).add(new ArrayList<>());
        }
      }
    };
  }

  private void heard(int inquirer, SevenDsAgent hearer) {
    List<List<SevenDsAgent>> queries = audiences.get(inquirer);
    if (queries != null) {
      queries.get(queries.size() - 1).add(hearer);
    }
  }

  private void replay(long rounds) {
    noting = false;
    warnOfUnheardPeers();
    RandomStream random = world.random("ageing");
    List<Inquirer> inquirers = new ArrayList<>();
    audiences.forEach(
        (id, own) ->
            inquirers.add(new Inquirer(world.members().get(id).agent(SevenDsAgent.class), own)));
    audiences.clear();
    for (; replayed < rounds * inquirers.size(); replayed++) {
      request(random.pick(inquirers), catalogue.draw(random), random);
    }
  }

  private void warnOfUnheardPeers() {
    long heard =
        audiences.values().stream()
            .filter(queries -> !queries.stream().allMatch(List::isEmpty))
            .count();
    if (peers - heard > MOST_UNHEARD * peers) {
      world.warn(
          "peers_not_aged",
          "nobody heard %s of the %s peers in the first half of the warm-up, so ageing brought them no pages and the hit rate may be too low; lengthen the warm-up"
              .formatted(peers - heard, peers));
    }
  }

  /** How many requests were replayed. It is 0 if the warm-up was too short for any query. */
  long replayed() {
    return replayed;
  }

  private record Inquirer(SevenDsAgent agent, List<List<SevenDsAgent>> audiences) {}

  private void request(Inquirer inquirer, int item, RandomStream random) {
    boolean local = inquirer.agent().lookUp(item);
    for (int tries = inquirer.agent().settings().tries(); tries > 0; tries--) {
      boolean reported = false;
      for (SevenDsAgent hearer : random.pick(inquirer.audiences())) {
        reported |= hearer.lookUp(item);
      }
      if (local) {
        return;
      }
      if (reported) {
        inquirer.agent().preload(item, settings.pageSize());
        return;
      }
    }
  }
}
