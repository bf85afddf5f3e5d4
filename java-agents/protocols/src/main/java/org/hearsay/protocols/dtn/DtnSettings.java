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
            doc = "For the bundles that a node carries, its own too.",
            unit = Unit.BYTES)
        Optional<Long> buffer,
    @Key(
            value = "oldest",
            doc =
                "What a full buffer gives up: the longest held, the first to expire, or the newcomer.")
        Drop drop,
    @Key(
            value = "1s",
            doc = "A neighbour has gone after three and a half without a word.",
            min = 0.001)
        Duration beaconInterval,
    @Key(
            doc =
                "Further networks on which a node looks for neighbours, if it is on them. It prefers them to its first.")
        List<String> links) {
  public DtnSettings(Optional<Long> buffer, Drop drop, Duration beaconInterval) {
    this(buffer, drop, beaconInterval, List.of());
  }

  public enum Drop {
    OLDEST,
    EXPIRING,
    NEWEST
  }
}
