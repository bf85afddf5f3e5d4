package org.hearsay.protocols.pdi;

import java.time.Duration;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;

/** The keys of PDI. */
public record PdiSettings(
    @Key(
            value = "2048",
            doc =
                "How many entries a node's index cache holds. An entry is a pair of a key and a value that the node has overheard.")
        int indexCache,
    @Key(
            value = "4",
            doc = "The largest number of hops that a query or a response travels.",
            min = 1,
            max = 255)
        int ttl,
    @Key(
            doc =
                "A cached value is dropped this long after its origin, the node that supplies it, last sent it in a response. `off` disables value timeouts.",
            positive = true)
        Optional<Duration> valueTimeout,
    @Key(
            value = "global",
            doc =
                "Whose timeout applies to a cached value. With `global`, a node applies its own `value_timeout` to all values. With `per-value`, each value carries the timeout that its origin gave it.")
        TimeoutScope timeoutScope,
    @Key(
            value = "none",
            doc =
                "What happens when a node withdraws a value. With `none` nothing is sent, and with `flood` it floods an invalidation. With `lazy` the nodes also cache that invalidation, and send it again when they overhear the stale value.")
        Invalidation invalidation,
    @Key(
            value = "128",
            doc =
                "How many withdrawn values a node's invalidation cache holds, while `invalidation` is `lazy`.")
        int invalidationCache,
    @Key(
            value = "2",
            doc =
                "The largest number of hops that an invalidation travels when a node sends it from its invalidation cache.",
            min = 1,
            max = 255)
        int invalidationTtl,
    @Key(
            doc =
                "How often a node floods the invalidations of its latest 256 withdrawn values again. `off` disables these repetitions.",
            positive = true)
        Optional<Duration> refloodInterval,
    @Key(value = "10ms", doc = "The longest random wait before a node answers or relays a message.")
        Duration jitter,
    @Key(value = "2s", doc = "How long a node collects results after it has sent a query.")
        Duration resultWindow,
    @Key(
            value = "1024",
            doc =
                "How many recent messages a node remembers, so that it answers or relays each only once.",
            min = 16)
        int rememberedMessages,
    @Key(
            min = 1,
            max = 1000,
            doc =
                "How many times each invalidation is flooded again, at intervals of `reflood_interval`. `off` disables this limit.")
        Optional<Integer> refloods,
    @Key(
            value = "0B",
            unit = Unit.BYTES,
            max = 256,
            doc =
                "How many bytes are added to a message for each key in it, to stand for the text of a keyword.")
        int keySize,
    @Key(
            value = "0B",
            unit = Unit.BYTES,
            max = 1024,
            doc =
                "How many bytes are added to a message for each value in it, to stand for the text of a URI.")
        int valueSize,
    @Key(
            value = "uncached",
            doc =
                "Which values a node keeps when it relays a response. With `uncached`, as in the paper, it keeps those that it had not cached. With `fresher` it also keeps those whose origin has supplied them over a second later than the cached copy says.")
        Forwarding forwarding) {

  public PdiSettings {
    if (refloods.isPresent() && refloodInterval.isEmpty()) {
      throw new SettingException("refloods", "needs a reflood_interval");
    }
  }

  /** The settings with {@code forwarding: uncached}. */
  public PdiSettings(
      int indexCache,
      int ttl,
      Optional<Duration> valueTimeout,
      TimeoutScope timeoutScope,
      Invalidation invalidation,
      int invalidationCache,
      int invalidationTtl,
      Optional<Duration> refloodInterval,
      Duration jitter,
      Duration resultWindow,
      int rememberedMessages,
      Optional<Integer> refloods,
      int keySize,
      int valueSize) {
    this(
        indexCache,
        ttl,
        valueTimeout,
        timeoutScope,
        invalidation,
        invalidationCache,
        invalidationTtl,
        refloodInterval,
        jitter,
        resultWindow,
        rememberedMessages,
        refloods,
        keySize,
        valueSize,
        Forwarding.UNCACHED);
  }

  /**
   * The same with no limit on {@code refloods}, and a {@code key_size} and {@code value_size} of 0.
   */
  public PdiSettings(
      int indexCache,
      int ttl,
      Optional<Duration> valueTimeout,
      TimeoutScope timeoutScope,
      Invalidation invalidation,
      int invalidationCache,
      int invalidationTtl,
      Optional<Duration> refloodInterval,
      Duration jitter,
      Duration resultWindow,
      int rememberedMessages) {
    this(
        indexCache,
        ttl,
        valueTimeout,
        timeoutScope,
        invalidation,
        invalidationCache,
        invalidationTtl,
        refloodInterval,
        jitter,
        resultWindow,
        rememberedMessages,
        Optional.empty(),
        0,
        0);
  }

  public enum TimeoutScope {
    GLOBAL,
    PER_VALUE
  }

  public enum Forwarding {
    UNCACHED,
    FRESHER
  }

  public enum Invalidation {
    NONE,
    FLOOD,
    LAZY
  }
}
