package org.hearsay.experiments.scenario;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;

/** UDP at a constant rate, which loads the channel and which no agent sees. */
public record Background(
    @Key(
            doc =
                "The number of the node that sends this background flow, which is UDP traffic that no agent sees. Nodes are numbered from 0 through the groups.")
        int from,
    @Key(
            doc =
                "The number of the node that receives the flow. `off` disables unicast, so that the flow is broadcast.")
        Optional<Integer> to,
    @Key(
            doc = "The constant bit rate of the flow, counting only its UDP payload.",
            unit = Unit.BITS_PER_SECOND,
            min = 1,
            max = 1e10)
        double rate,
    @Key(
            value = "1000B",
            doc = "The size of the UDP payload of each datagram.",
            unit = Unit.BYTES,
            min = 1)
        int size,
    @Key(
            value = "0s",
            doc =
                "The time at which the flow starts. Its first datagram leaves after a random wait of up to the time between two datagrams.")
        Duration start,
    @Key(
            doc =
                "The time at which the flow stops. `off` disables this, so that it lasts until the run ends.")
        Optional<Duration> stop,
    @Key(
            doc =
                "The name of the network that carries the flow. With `off`, it is inherited from the sender's group, as the first of its `networks`.")
        Optional<String> network) {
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

  /**
   * Returns the network that it loads. Throws SettingException with the whole path of the key.
   *
   * @param groups the group of each node
   */
  Network check(String key, List<String> groups, Networks networks, Duration duration) {
    if (from >= groups.size() || to.orElse(0) >= groups.size()) {
      throw new SettingException(
          key + (from >= groups.size() ? ".from" : ".to"),
          "there is no such node; the groups have %s, counted from 0".formatted(groups.size()));
    }
    Optional<String> named = network.map(name -> networks.declaredAs(name, key + ".network"));
    Network loaded =
        networks.of(groups.get(from)).stream()
            .filter(own -> named.isEmpty() || own.name().equals(named.get()))
            .findFirst()
            .orElseThrow(
                () ->
                    new SettingException(
                        key + ".network",
                        "node %s of the group %s is not on it".formatted(from, groups.get(from))));
    if (to.isPresent() && !networks.reaches(loaded, groups.get(to.get()))) {
      throw new SettingException(
          key + ".to",
          "is in the group %s, which the network %s does not reach"
              .formatted(groups.get(to.get()), loaded.name()));
    }
    if (size > loaded.frameCapacity()) {
      throw new SettingException(
          key + ".size",
          "exceeds the %sB that %s.mtu leaves".formatted(loaded.frameCapacity(), loaded.key()));
    }
    if (start.compareTo(duration) >= 0) {
      throw new SettingException(key + ".start", "is not within the duration");
    }
    return loaded;
  }

  org.hearsay.cosim.v1.Background message(Network loaded, Duration duration) {
    var message =
        org.hearsay.cosim.v1.Background.newBuilder()
            .setFrom(from)
            .setNetwork(loaded.number())
            .setBytes(size)
            .setInterval(Math.round(size * 8e9 / rate))
            .setStart(start.toNanos())
            .setStop(stop.orElse(duration).toNanos());
    to.ifPresent(message::setTo);
    return message.build();
  }
}
