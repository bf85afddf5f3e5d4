package org.hearsay.protocols.sevends.workload;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.hearsay.api.RandomStream;
import org.hearsay.api.SettingException;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Metrics;
import org.hearsay.api.workload.World;
import org.hearsay.protocols.sevends.SevenDsAgent;

/** The workload {@code web-browsing} during one run. */
final class Browsing implements Driver {
  private final World world;
  private final WebBrowsing.Settings settings;
  private final Catalogue catalogue;
  private final Requests requests;
  private final Dataholders dataholders;
  private final Ageing ageing;

  /** A later request could still be answered after the run, and would pass for a miss. */
  private final Duration lastMeasured;

  Browsing(World world, WebBrowsing.Settings settings) {
    this.world = world;
    this.settings = settings;
    List<Member> peers = world.participants().stream().filter(Browsing::isPeer).toList();
    checkRoles(peers.size(), world.participants().size() - peers.size());
    lastMeasured = world.duration().minus(longestPatience(peers));
    catalogue = new Catalogue(settings);
    catalogue.dealOrigins(peers, world.random("origins"));
    for (Member member : world.participants()) {
      if (isPeer(member)) {
        catalogue.fillBuffer(member);
      } else {
        catalogue.supplyAll(member);
      }
    }
    requests = new Requests(world, catalogue, settings);
    dataholders = new Dataholders(world, peers, settings);
    ageing = new Ageing(world, catalogue, settings, peers.size());
  }

  private static boolean isPeer(Member member) {
    return !member.agent(SevenDsAgent.class).settings().infostation();
  }

  private void checkRoles(int peers, int infostations) {
    if (peers == 0) {
      throw new SettingException(
          "protocol.infostation", "every node is an infostation, so nobody asks for a page");
    }
    if (infostations == 0 && settings.origins() == WebBrowsing.Origins.NONE) {
      throw new SettingException(
          "workload.origins",
          "'none' needs a group with protocol.infostation, or the pages have no source");
    }
  }

  private Duration longestPatience(List<Member> peers) {
    Duration patience =
        Collections.max(
            peers.stream().map(peer -> peer.agent(SevenDsAgent.class).patience()).toList());
    if (world.warmup().plus(patience).compareTo(world.duration()) >= 0) {
      throw new SettingException(
          "duration",
          "a query's tries take up to %s s, so the run must go on for longer than that after the warm-up"
              .formatted(Seconds.of(patience)));
    }
    return patience;
  }

  @Override
  public void enter(Member member) {
    if (isPeer(member)) {
      RandomStream random = member.random("requests");
      member.repeat(
          () -> random.exponential(settings.queryInterval()),
          () -> request(member, catalogue.draw(random)));
    }
  }

  private void request(Member peer, int item) {
    boolean measured = world.measuring() && world.now().compareTo(lastMeasured) < 0;
    peer.agent(SevenDsAgent.class)
        .request(item, measured ? requests.follow(peer.id(), item) : ageing.follow(peer.id()));
  }

  @Override
  public void report(Metrics metrics) {
    requests.report(metrics);
    metrics.put("ageing_requests", (double) ageing.replayed());
    dataholders.report(metrics);
  }
}
