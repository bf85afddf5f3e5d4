package org.hearsay.protocols.dtn.workload;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Metrics;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;
import org.hearsay.protocols.common.workload.Slots;
import org.hearsay.protocols.dtn.Bundle;
import org.hearsay.protocols.dtn.Courier;

/** Nodes send bundles to single others. Measures how many arrive, when, and at what cost. */
public final class Bundles implements Workload<Bundles.Settings> {
  public record Listed(
      @Key(doc = "When the bundle is made.") Duration at,
      @Key(doc = "The number of its source. Nodes count from 0.") int from,
      @Key(doc = "The number of its destination.") int to) {
    public Listed {
      if (from == to) {
        throw new SettingException("to", "is the sender itself");
      }
    }
  }

  public record Settings(
      @Key(value = "10KB", doc = "The size of a bundle.", unit = Unit.BYTES) int size,
      @Key(
              value = "5h",
              doc = "How long a bundle lives. With `off` it never expires.",
              positive = true)
          Optional<Duration> ttl,
      @Key(doc = "The bundles, listed one by one. If there are any, no random ones are made.")
          List<Listed> messages,
      @Key(
              value = "30s",
              doc = "The mean time between two bundles of random pairs, in the whole network.",
              positive = true)
          Duration interval,
      @Key(value = "0s", doc = "No random bundle is made this close to the end.") Duration cooldown,
      @Key(
              doc =
                  "The sizes of bundles are uniform between size and this. With `off` all have size.",
              unit = Unit.BYTES)
          Optional<Integer> maxSize,
      @Key(
              doc =
                  "A file of the ONE's message events, which gives the bundles and their sizes. With `off`, messages or chance gives them.")
          Optional<Path> file) {
    public Settings {
      if (file.isPresent() && !messages.isEmpty()) {
        throw new SettingException("file", "cannot go with messages; keep one of them");
      }
      if (maxSize.orElse(size) < size) {
        throw new SettingException("max_size", "must not be below size");
      }
    }
  }

  @Override
  public String name() {
    return "bundles";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public boolean handlesChurn() {
    return true;
  }

  @Override
  public Driver start(World world, Settings settings) {
    world.participants().forEach(member -> member.agent(Courier.class));
    var run = new Run(world, settings);
    for (Listed message : settings.messages()) {
      check(message, world);
      // A source that is away sends when it is back.
      world.after(
          message.at(),
          () ->
              run.create(
                  Slots.holder(world, message.from()),
                  Slots.holder(world, message.to()).id(),
                  run.drawSize()));
    }
    if (settings.file().isPresent()) {
      for (MessageEvents.Creation event : MessageEvents.read(world, settings.file().get())) {
        world.after(
            event.at(),
            () ->
                run.create(
                    Slots.holder(world, event.from()),
                    Slots.holder(world, event.to()).id(),
                    event.size()));
      }
    } else if (settings.messages().isEmpty()) {
      if (world.warmup().plus(settings.cooldown()).compareTo(world.duration()) >= 0) {
        throw new SettingException(
            "workload.cooldown",
            "leaves no time for a bundle between the warm-up and the end of the duration");
      }
      world.repeat(
          () -> world.random("times").exponential(settings.interval()), run::createAtRandom);
    }
    return run;
  }

  private static void check(Listed message, World world) {
    List.of(message.from(), message.to())
        .forEach(node -> Slots.require(world, node, "workload.messages"));
    if (message.at().compareTo(world.duration()) >= 0) {
      throw new SettingException(
          "workload.messages",
          "the one at %ss is not within the duration".formatted(message.at().toSeconds()));
    }
  }

  private static final class Run implements Driver {
    private final World world;
    private final Settings settings;

    /** Of the bundles made after the warm-up. */
    private final Map<Integer, Duration> created = new HashMap<>();

    private final BitSet arrived = new BitSet();
    private final DoubleList delays = new DoubleArrayList();
    private int nextId;
    private long transfers;
    private long hops;

    Run(World world, Settings settings) {
      this.world = world;
      this.settings = settings;
    }

    @Override
    public void enter(Member member) {
      member.agent(Courier.class).onTransfer(bundle -> transferred(member, bundle));
    }

    /** Draws among all nodes, so that the pairs do not depend on who is present. */
    void createAtRandom() {
      List<Member> members = world.participants();
      if (members.size() < 2) {
        throw new SettingException("groups", "the workload bundles needs two nodes");
      }
      List<Member> pair = Slots.drawPair(members, world.random("pairs"));
      if (pair.get(0).isPresent()
          && world.now().plus(settings.cooldown()).compareTo(world.duration()) <= 0) {
        create(pair.get(0), pair.get(1).id(), drawSize());
      }
    }

    int drawSize() {
      return settings.size()
          + settings
              .maxSize()
              .map(
                  most ->
                      (int) (world.random("sizes").nextDouble() * (most - settings.size() + 1.0)))
              .orElse(0);
    }

    void create(Member source, int destination, int size) {
      long expires = settings.ttl().map(ttl -> world.now().plus(ttl).toNanos()).orElse(0L);
      var bundle = new Bundle(nextId++, source.id(), destination, size, expires, 0, 1);
      if (world.measuring()) {
        created.put(bundle.id(), world.now());
      }
      source.after(Duration.ZERO, () -> source.agent(Courier.class).send(bundle));
    }

    private void transferred(Member receiver, Bundle bundle) {
      Duration made = created.get(bundle.id());
      if (made == null) {
        return;
      }
      transfers++;
      if (receiver.id() == bundle.destination() && !arrived.get(bundle.id())) {
        arrived.set(bundle.id());
        delays.add((double) world.now().minus(made).toNanos() / 1e9);
        hops += bundle.hops();
      }
    }

    @Override
    public void report(Metrics metrics) {
      metrics.ratio("delivery_rate", delays.size(), created.size());
      metrics.ratio("delay_s", delays.doubleStream().sum(), delays.size());
      metrics.distribution("delay_s", delays.toDoubleArray());
      metrics.ratio("overhead", (double) (transfers - delays.size()), delays.size());
      metrics.ratio("hops", (double) hops, delays.size());
      metrics.put("bundles", created.size());
    }
  }
}
