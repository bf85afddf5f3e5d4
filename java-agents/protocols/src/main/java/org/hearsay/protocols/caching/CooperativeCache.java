package org.hearsay.protocols.caching;

import java.time.Duration;
import java.util.Optional;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Key;
import org.hearsay.api.Node;
import org.hearsay.api.Protocol;
import org.hearsay.api.SettingException;
import org.hearsay.protocols.common.Replacement;

/** The protocol {@code cooperative-cache}: see {@link CacheAgent}. */
public class CooperativeCache implements Protocol<CooperativeCache.Settings, CacheMessage> {
  public record Settings(
      @Key(value = "100", doc = "How many items a node's cache holds.") int cache,
      @Key(
              value = "lru",
              doc =
                  "Which item a full cache gives up: the least recently used, the least frequently used, the one that came first, or any.")
          Policy policy,
      @Key(
              value = "1",
              doc = "How many hops a query for an item travels. With 0 a node asks no neighbour.",
              max = 255)
          int hops,
      @Key(
              value = "30ms",
              doc =
                  "How long a node waits for offers, for each of the hops, before it turns to the origin.",
              positive = true,
              max = 3600)
          Duration hopTime,
      @Key(
              value = "10ms",
              doc = "The longest random wait before a node answers or repeats a query.")
          Duration jitter,
      @Key(
              value = "500ms",
              doc =
                  "How long a node waits for an item before it asks the origin, or asks it again. The wait doubles each time.",
              positive = true,
              max = 86_400)
          Duration timeout,
      @Key(
              doc =
                  "How long a copy is used after it has left the origin. With `off` it is used for ever.",
              positive = true)
          Optional<Duration> ttl,
      @Key(
              value = "false",
              doc =
                  "Whether the node offers to fetch from the origin what its neighbours ask for, as a roadside unit does.")
          boolean proxy,
      @Key(
              value = "false",
              doc =
                  "Whether the node also caches the items that it overhears on their way to others.")
          boolean overhear) {
    public Settings {
      if (jitter.multipliedBy(2).compareTo(hopTime) > 0) {
        throw new SettingException(
            "jitter", "must be at most half of hop_time, or offers come too late");
      }
    }
  }

  public enum Policy {
    LRU,
    LFU,
    FIFO,
    RANDOM
  }

  @Override
  public String name() {
    return "cooperative-cache";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Codec<CacheMessage> codec() {
    return Codec.ofRecord(
        CacheMessage.class,
        message -> message instanceof CacheMessage.Data data ? data.copy().bytes() : 0);
  }

  /**
   * Makes the replacement policy of one node's cache, whose keys are items. Override it for your
   * own.
   */
  protected Replacement createReplacement(Node<CacheMessage> node, Settings settings) {
    return switch (settings.policy()) {
      case LRU -> Replacement.lru();
      case LFU -> Replacement.lfu();
      case FIFO -> Replacement.fifo();
      case RANDOM -> Replacement.random(node.random());
    };
  }

  @Override
  public Agent<CacheMessage> createAgent(Node<CacheMessage> node, Settings settings) {
    Replacement replacement = createReplacement(node, settings);
    if (!settings.overhear()) {
      return new CacheAgent(node, settings, replacement);
    }
    // A class of its own, as a run pays for overhearing once any agent overrides the method.
    return new CacheAgent(node, settings, replacement) {
      @Override
      public void overhear(int sender, int destination, CacheMessage message) {
        if (message instanceof CacheMessage.Data data) {
          take(data);
        }
      }
    };
  }
}
