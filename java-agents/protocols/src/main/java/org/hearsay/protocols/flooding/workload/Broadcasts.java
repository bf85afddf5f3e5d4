package org.hearsay.protocols.flooding.workload;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Metrics;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;
import org.hearsay.protocols.common.workload.Slots;
import org.hearsay.protocols.flooding.Broadcaster;

/** Random nodes publish messages. Measures how many of the others each one reaches, and when. */
public final class Broadcasts implements Workload<Broadcasts.Settings> {
  public record Settings(
      @Key(
              value = "1s",
              doc = "The time between two new messages in the whole network.",
              positive = true)
          Duration interval,
      @Key(
              doc =
                  "The number of the node that publishes every message. With `auto`, a node is picked at random for each message.",
              auto = true)
          Optional<Integer> source,
      @Key(
              value = "1s",
              doc =
                  "No message is published during this last part of the run, so that earlier ones have time to arrive.")
          Duration cooldown) {}

  private record Published(Duration time, BitSet awaiting) {}

  @Override
  public String name() {
    return "broadcasts";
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
    if (settings.source().orElse(0) >= world.members().size()) {
      throw new SettingException("workload.source", "there is no such node; they count from 0");
    }
    settings.source().ifPresent(node -> Slots.require(world, node, "workload.source"));
    world.participants().forEach(member -> member.agent(Broadcaster.class));
    var run = new Run(world, settings);
    world.repeat(settings::interval, run::publish);
    return run;
  }

  private static final class Run implements Driver {
    private final World world;
    private final Settings settings;
    private final Int2ObjectMap<Published> measured = new Int2ObjectOpenHashMap<>();
    private int sequence;
    private long possible;
    private double delaySeconds;
    private final DoubleList delays = new DoubleArrayList();

    Run(World world, Settings settings) {
      this.world = world;
      this.settings = settings;
    }

    @Override
    public void enter(Member member) {
      member.agent(Broadcaster.class).listen((origin, number) -> delivered(member, number));
    }

    void publish() {
      List<Member> members = world.participants();
      Member source =
          settings
              .source()
              .map(slot -> Slots.holder(world, slot))
              .orElseGet(() -> world.random("source").pick(members));
      if (!source.isPresent()
          || world.now().plus(settings.cooldown()).compareTo(world.duration()) > 0) {
        return;
      }
      sequence++;
      if (world.measuring()) {
        var awaiting = new BitSet();
        members.forEach(m -> awaiting.set(m.id(), m.id() != source.id() && m.isPresent()));
        measured.put(sequence, new Published(world.now(), awaiting));
        possible += awaiting.cardinality();
      }
      source.agent(Broadcaster.class).publish(sequence);
    }

    private void delivered(Member member, int number) {
      Published message = measured.get(number);
      if (message != null && message.awaiting().get(member.id())) {
        message.awaiting().clear(member.id());
        double delay = world.now().minus(message.time()).toNanos() / 1e9;
        delays.add(delay);
        delaySeconds += delay;
      }
    }

    @Override
    public String state(Member member) {
      Published latest = measured.get(sequence);
      return latest != null && !latest.awaiting().get(member.id()) ? "has the latest message" : "";
    }

    @Override
    public void report(Metrics metrics) {
      metrics.ratio("delivery_rate", delays.size(), (double) possible);
      metrics.ratio("delay_s", delaySeconds, delays.size());
      metrics.distribution("delay_s", delays.toDoubleArray());
      metrics.put("messages", measured.size());
    }
  }
}
