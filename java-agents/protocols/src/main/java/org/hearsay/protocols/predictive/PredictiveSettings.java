package org.hearsay.protocols.predictive;

import java.time.Duration;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.Unit;

/** The keys of {@code protocol} for predictive caching. */
public record PredictiveSettings(
    @Key(value = "vehicle", doc = "What the nodes of a group are.") Role role,
    @Key(value = "priority", doc = "How a vehicle keeps answers that it did not ask for.")
        Cache cache,
    @Key(
            value = "5",
            doc = "How many answers a fifo or priority cache holds besides the vehicle's own.")
        int cacheSize,
    @Key(
            value = "3%",
            unit = Unit.FRACTION,
            doc = "The estimated frequency from which an answer is pushed; off never pushes.")
        Optional<Double> pushThreshold,
    @Key(value = "2", min = 1, doc = "How many distinct peers must agree to validate an answer.")
        int agreement,
    @Key(value = "5min", positive = true, doc = "How long an answer may wait for validation.")
        Duration validationTimeout,
    @Key(value = "1min", min = 0.001, doc = "How often a vehicle broadcasts its queries.")
        Duration queryInterval,
    @Key(value = "1min", min = 0.001, doc = "How often a vehicle pushes.") Duration pushInterval,
    @Key(value = "2min", min = 0.001, doc = "How often an anchor broadcasts one of its answers.")
        Duration seedInterval,
    @Key(value = "100ms", doc = "The longest random wait before a vehicle sends a segment.")
        Duration jitter,
    @Key(value = "256B", unit = Unit.BYTES, max = 16e6, doc = "The size of an answer's content.")
        int segmentSize,
    @Key(
            value = "in-cache",
            doc = "Where an answer awaits validation. In the cache it can evict a validated one.")
        Unvalidated unvalidated) {

  /** With answers that await validation in the cache. */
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
