package org.hearsay.protocols.consens.workload;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.hearsay.protocols.consens.Answer;
import org.hearsay.protocols.consens.ConsensSettings;

/**
 * Works out when the queries of a {@link WarmStart} are answered. A client that waited less there
 * than in the run would ask more often, and so start with too fresh a cache.
 */
final class Waits {
  private final ConsensSettings server;
  private final Duration reportInterval;
  private final Duration itemAirtime;
  private final ObjIntConsumer<Duration> answered;

  /** The next batch: its items, and the clients that wait for each. */
  private final Map<Integer, List<Integer>> requested = new LinkedHashMap<>();

  /** When clients can use each item of the batches so far. */
  private final Map<Integer, Duration> usable = new HashMap<>();

  private Duration nextIr = Duration.ZERO;
  private Duration linkFree = Duration.ZERO;

  /** {@code answered} gets the time of each answer and its client, as soon as the time is known. */
  Waits(ConsensSettings server, ObjIntConsumer<Duration> answered) {
    this.server = server;
    this.answered = answered;
    int uirs = server.reports() == ConsensSettings.Reports.UIR ? server.uirsPerInterval() : 0;
    reportInterval = server.broadcastInterval().dividedBy(uirs + 1);
    itemAirtime = Duration.ofNanos(Math.round(8e9 * server.itemSize() / server.broadcastRate()));
  }

  /** Takes a query. Call {@link #advanceTo} with its time first. */
  void add(Duration asked, int client, int item, Answer.Source source) {
    switch (source) {
      case OPPORTUNISTIC, LAZY -> answered.accept(asked, client);
      case VALIDATED -> answered.accept(next(reportInterval, asked), client);
      case DOWNLOADED -> request(asked, client, item);
    }
  }

  private void request(Duration asked, int client, int item) {
    Duration onItsWay = usable.getOrDefault(item, Duration.ZERO);
    if (onItsWay.compareTo(asked) > 0) {
      answered.accept(onItsWay, client);
      return;
    }
    if (requested.isEmpty()) {
      nextIr = next(server.broadcastInterval(), asked);
    }
    requested.computeIfAbsent(item, unused -> new ArrayList<>()).add(client);
  }

  /** Sends the next batch, if its IR is due by then. */
  void advanceTo(Duration time) {
    if (requested.isEmpty() || nextIr.compareTo(time) > 0) {
      return;
    }
    if (linkFree.compareTo(nextIr) < 0) {
      linkFree = nextIr;
    }
    Duration batchEnd = linkFree.plus(itemAirtime.multipliedBy(requested.size()));
    requested.forEach(
        (item, clients) -> {
          linkFree = linkFree.plus(itemAirtime);
          Duration arrival = server.mdt() ? linkFree : batchEnd;
          usable.put(item, arrival);
          clients.forEach(client -> answered.accept(arrival, client));
        });
    requested.clear();
  }

  private static Duration next(Duration period, Duration time) {
    return period.multipliedBy(time.dividedBy(period) + 1);
  }
}
