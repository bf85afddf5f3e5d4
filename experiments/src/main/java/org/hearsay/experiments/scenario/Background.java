package org.hearsay.experiments.scenario;

import java.time.Duration;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;

/** UDP at a constant rate, which loads the channel and which no agent sees. */
public record Background(
    @Key(doc = "The sending node.") int from,
    @Key(doc = "The receiving node; off broadcasts.") Optional<Integer> to,
    @Key(doc = "Of the payload.", unit = Unit.BITS_PER_SECOND, min = 1, max = 1e10) double rate,
    @Key(value = "1000B", doc = "The payload of each datagram.", unit = Unit.BYTES, min = 1)
        int size,
    @Key(value = "0s", doc = "The first datagram leaves within one interval of this.")
        Duration start,
    @Key(doc = "off is the end of the run.") Optional<Duration> stop) {
  /** Far beyond what any radio can send. */
  private static final int MOST_PER_SECOND = 1_000_000;

  public Background {
    if (to.equals(Optional.of(from))) {
      throw new SettingException("to", "is the sender itself");
    }
    if (stop.isPresent() && stop.get().compareTo(start) <= 0) {
      throw new SettingException("stop", "must be after start");
    }
    if (rate / (8.0 * size) > MOST_PER_SECOND) {
      throw new SettingException("rate", "gives over a million datagrams of this size a second");
    }
  }

  /** Throws SettingException with the whole path of the key. */
  void check(String key, long nodes, Settings settings) {
    if (from >= nodes || to.orElse(0) >= nodes) {
      throw new SettingException(
          key + (from >= nodes ? ".from" : ".to"),
          "there is no such node; the groups have %s, counted from 0".formatted(nodes));
    }
    if (size > settings.radio().frameCapacity()) {
      throw new SettingException(
          key + ".size",
          "exceeds the %sB that radio.mtu leaves".formatted(settings.radio().frameCapacity()));
    }
    if (start.compareTo(settings.duration()) >= 0) {
      throw new SettingException(key + ".start", "is not within the duration");
    }
  }

  org.hearsay.cosim.v1.Background message(Duration duration) {
    var message =
        org.hearsay.cosim.v1.Background.newBuilder()
            .setFrom(from)
            .setBytes(size)
            .setInterval(Math.round(size * 8e9 / rate))
            .setStart(start.toNanos())
            .setStop(stop.orElse(duration).toNanos());
    to.ifPresent(message::setTo);
    return message.build();
  }
}
