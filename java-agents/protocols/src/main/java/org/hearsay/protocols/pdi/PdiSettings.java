package org.hearsay.protocols.pdi;

import java.time.Duration;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;

/** The keys of PDI. */
public record PdiSettings(
    @Key(value = "2048", doc = "Entries, each a key and a value.") int indexCache,
    @Key(value = "4", doc = "Hops of a query and of a response.", min = 1, max = 255) int ttl,
    @Key(doc = "A value is dropped this long after its origin last supplied it.", positive = true)
        Optional<Duration> valueTimeout,
    @Key(value = "global", doc = "per-value: a value carries the timeout that its origin gave it.")
        TimeoutScope timeoutScope,
    @Key(
            value = "none",
            doc = "What follows a withdrawal: nothing, a flood, or a flood and caches.")
        Invalidation invalidation,
    @Key(value = "128", doc = "Values that a lazy invalidation cache holds.") int invalidationCache,
    @Key(value = "2", doc = "Hops of an invalidation from a cache.", min = 1, max = 255)
        int invalidationTtl,
    @Key(doc = "An origin floods its latest 256 withdrawals again this often.", positive = true)
        Optional<Duration> refloodInterval,
    @Key(value = "10ms", doc = "The longest wait before answering or relaying.") Duration jitter,
    @Key(value = "2s", doc = "How long an inquirer collects results.") Duration resultWindow,
    @Key(value = "1024", doc = "Messages remembered, to suppress duplicates.", min = 16)
        int rememberedMessages,
    @Key(
            min = 1,
            max = 1000,
            doc = "Each withdrawal is flooded again only so often, after reflood_interval each.")
        Optional<Integer> refloods,
    @Key(value = "0B", unit = Unit.BYTES, max = 256, doc = "What a key's text adds on the air.")
        int keySize,
    @Key(value = "0B", unit = Unit.BYTES, max = 1024, doc = "What a value's text adds on the air.")
        int valueSize) {

  public PdiSettings {
    if (refloods.isPresent() && refloodInterval.isEmpty()) {
      throw new SettingException("refloods", "needs a reflood_interval");
    }
  }

  /** With no limit on refloods, and with bare numbers for keys and values. */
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

  public enum Invalidation {
    NONE,
    FLOOD,
    LAZY
  }
}
