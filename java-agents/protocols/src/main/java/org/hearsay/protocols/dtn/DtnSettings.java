package org.hearsay.protocols.dtn;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.Unit;

/** The keys that all routers have. */
public record DtnSettings(
    @Key(
            value = "5MB",
            doc =
                "How many bytes of bundles a node can carry, its own included. With `off` there is no limit.",
            unit = Unit.BYTES)
        Optional<Long> buffer,
    @Key(
            value = "oldest",
            doc =
                "Which bundle a full buffer gives up: the one held longest, the first to expire, or the one that has just come.")
        Drop drop,
    @Key(
            value = "1s",
            doc =
                "The time between a node's beacons. A neighbour has gone after three and a half of these without a message. Under discovery by geometry it only sets how soon a lost question is repeated.",
            min = 0.001)
        Duration beaconInterval,
    @Key(
            doc =
                "The further networks on which a node looks for neighbours, if it is on them. It prefers them to its first.")
        List<String> links,
    @Key(
            value = "beacons",
            doc =
                "How a node learns of its neighbours. With geometry it is told of each contact at no cost, which needs a fixed range or a trace of contacts.")
        Discovery discovery) {
  /** With beacons, on the node's first network. */
  public DtnSettings(Optional<Long> buffer, Drop drop, Duration beaconInterval) {
    this(buffer, drop, beaconInterval, List.of(), Discovery.BEACONS);
  }

  public enum Drop {
    OLDEST,
    EXPIRING,
    NEWEST
  }

  public enum Discovery {
    BEACONS,
    GEOMETRY
  }
}
