package org.hearsay.protocols.predictive;

import java.time.Duration;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.Unit;

/** The keys of {@code protocol} for predictive caching. */
public record PredictiveSettings(
    @Key(
            value = "vehicle",
            doc =
                "Whether the nodes are vehicles, which ask queries, or anchors, which are trusted sources of answers by the road. Set it for each group.")
        Role role,
    @Key(
            value = "priority",
            doc =
                "How a vehicle caches answers to queries that are not its own. It keeps `none`, the latest (`fifo`), those of the most frequent queries (`priority`), or all (`infinite`).")
        Cache cache,
    @Key(
            value = "5",
            doc =
                "How many answers a `fifo` or `priority` cache holds. The answers to the vehicle's own queries do not count.")
        int cacheSize,
    @Key(
            value = "3%",
            unit = Unit.FRACTION,
            doc =
                "A vehicle pushes an answer, which means broadcasting it unasked, if its query makes up at least this share of the queries that the vehicle has seen. `off` disables pushing.")
        Optional<Double> pushThreshold,
    @Key(
            value = "2",
            min = 1,
            doc =
                "How many different vehicles must send the same answer before it counts as valid. An anchor's answer is valid at once.")
        int agreement,
    @Key(
            value = "5min",
            positive = true,
            doc = "How long a vehicle keeps an answer that has not yet become valid.")
        Duration validationTimeout,
    @Key(
            value = "1min",
            min = 0.001,
            doc = "The time between two broadcasts of a vehicle's list of queries.")
        Duration queryInterval,
    @Key(
            value = "1min",
            min = 0.001,
            doc =
                "The time between two rounds in which a vehicle broadcasts the answers that reach `push_threshold`.")
        Duration pushInterval,
    @Key(
            value = "2min",
            min = 0.001,
            doc =
                "The time between two broadcasts of an anchor, each of which carries one of its answers.")
        Duration seedInterval,
    @Key(value = "100ms", doc = "The longest random wait before a vehicle sends an answer.")
        Duration jitter,
    @Key(
            value = "256B",
            unit = Unit.BYTES,
            max = 16e6,
            doc = "The size of the content of one answer, which the paper calls a segment.")
        int segmentSize,
    @Key(
            value = "in-cache",
            doc =
                "Where a vehicle keeps an answer that is not yet valid. With `in-cache` it takes a place in the cache at once, and can evict a valid answer. With `beside-cache` it competes for a place only once it is valid.")
        Unvalidated unvalidated,
    @Key(
            value = "true",
            doc =
                "Whether a vehicle sends an answer to a neighbour whose query is still open. With `false` and without pushing, only anchors give answers.")
        boolean replies) {

  /** The settings with {@code replies: true}. */
  public PredictiveSettings(
      Role role,
      Cache cache,
      int cacheSize,
      Optional<Double> pushThreshold,
      int agreement,
      Duration validationTimeout,
      Duration queryInterval,
      Duration pushInterval,
      Duration seedInterval,
      Duration jitter,
      int segmentSize,
      Unvalidated unvalidated) {
    this(
        role,
        cache,
        cacheSize,
        pushThreshold,
        agreement,
        validationTimeout,
        queryInterval,
        pushInterval,
        seedInterval,
        jitter,
        segmentSize,
        unvalidated,
        true);
  }

  /** The settings with {@code unvalidated: in-cache} and {@code replies: true}. */
  public PredictiveSettings(
      Role role,
      Cache cache,
      int cacheSize,
      Optional<Double> pushThreshold,
      int agreement,
      Duration validationTimeout,
      Duration queryInterval,
      Duration pushInterval,
      Duration seedInterval,
      Duration jitter,
      int segmentSize) {
    this(
        role,
        cache,
        cacheSize,
        pushThreshold,
        agreement,
        validationTimeout,
        queryInterval,
        pushInterval,
        seedInterval,
        jitter,
        segmentSize,
        Unvalidated.IN_CACHE);
  }

  public enum Role {
    VEHICLE,
    ANCHOR
  }

  public enum Cache {
    NONE,
    FIFO,
    PRIORITY,
    INFINITE
  }

  public enum Unvalidated {
    IN_CACHE,
    BESIDE_CACHE
  }
}
