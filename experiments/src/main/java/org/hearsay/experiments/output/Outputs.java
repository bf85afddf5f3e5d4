package org.hearsay.experiments.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hearsay.api.workload.Member;
import org.hearsay.experiments.run.Run;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.experiments.scenario.Settings;
import org.hearsay.host.Host;
import org.hearsay.host.Motion;
import org.hearsay.host.Observer;
import org.hearsay.host.Step;

/** Records a run in the files that were asked for. None of them changes the run. */
public final class Outputs implements Observer, AutoCloseable {
  private static final int MOST_SAMPLES = 4000;

  /** Samples times nodes. It bounds the replay page. */
  private static final int MOST_SIGHTINGS = 300_000;

  private static final long SHORTEST_STEP = 1_000_000;

  /** An agent announces a delayed send at once, ahead of its time. */
  private record Send(long time, long order, Step step) {}

  private final List<Output> outputs = new ArrayList<>();
  private final Queue<Send> ahead =
      new PriorityQueue<>(Comparator.comparingLong(Send::time).thenComparingLong(Send::order));
  private final Map<Integer, Motion> motions = new HashMap<>();
  private final List<Motion> circle = new ArrayList<>();
  private final long step;
  private final boolean samples;
  private long sends;

  /**
   * Begins the files in {@code folder}, and attaches them to the run.
   *
   * @param title names the run on the replay page
   */
  public Outputs(Scenario scenario, boolean replay, String title, Path folder, Run run) {
    Settings.Output wanted = scenario.settings().output();
    step = step(scenario);
    samples = replay || wanted.netanim();
    try {
      if (wanted.pcap()) {
        outputs.add(
            new Capture(folder, Schema.of(scenario.protocol()), scenario.networks().all(), run));
      }
      if (wanted.events()) {
        outputs.add(new EventLog(folder, scenario));
      }
      if (wanted.netanim()) {
        outputs.add(new NetAnim(folder, scenario.settings().radio().range()));
      }
      if (replay) {
        outputs.add(new Replay(folder, title, scenario, step));
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    if (scenario.hasContacts()) {
      if (samples) {
        layOut(scenario);
      }
    } else if (samples || wanted.events()) {
      run.reportMovement();
    }
    if (samples || wanted.events()) {
      run.observe(this);
    }
  }

  /** Contacts give no places, so the pictures have the nodes on a circle. */
  private void layOut(Scenario scenario) {
    int nodes = scenario.populations().stream().mapToInt(group -> group.message().getCount()).sum();
    double radius = 4 * scenario.settings().radio().range();
    for (int slot = 0; slot < nodes; slot++) {
      double angle = 2 * Math.PI * slot / nodes;
      circle.add(
          new Motion(
              0, radius * (1 + StrictMath.sin(angle)), radius * (1 + StrictMath.cos(angle)), 0, 0));
    }
  }

  /** The shortest of 1, 2 and 5 times a power of ten that keeps within the bounds. */
  private static long step(Scenario scenario) {
    int nodes = scenario.populations().stream().mapToInt(g -> g.message().getCount()).sum();
    long least =
        scenario.settings().duration().toNanos() / Math.min(MOST_SAMPLES, MOST_SIGHTINGS / nodes);
    for (long power = SHORTEST_STEP; ; power *= 10) {
      for (int factor : new int[] {1, 2, 5}) {
        if (factor * power >= least) {
          return factor * power;
        }
      }
    }
  }

  @Override
  public void begin(Host host) {
    if (samples) {
      host.sampleEvery(step, time -> sample(host, time));
    }
  }

  private void sample(Host host, long time) {
    List<Sighting> nodes = new ArrayList<>();
    for (Member member : host.world(0).members()) {
      if (!circle.isEmpty()
          && motions.putIfAbsent(member.id(), circle.get(member.slot())) == null) {
        outputs.stream()
            .filter(NetAnim.class::isInstance)
            .forEach(output -> output.moved(time, member.id(), circle.get(member.slot())));
      }
      Motion motion = motions.get(member.id());
      if (motion != null) {
        boolean present = host.isPresent(member.id());
        String state = present ? host.stateOf(member.id()) : "";
        nodes.add(new Sighting(member.id(), present, motion, state));
      }
    }
    tell(time, output -> output.sample(time, nodes));
  }

  @Override
  public boolean followsFates() {
    return outputs.stream().anyMatch(Output::followsFates);
  }

  @Override
  public void step(Step next) {
    if (next.kind() == Step.Kind.SEND) {
      ahead.add(new Send(next.time(), sends++, next));
    } else {
      tell(next.time(), output -> output.step(next));
    }
  }

  @Override
  public void counted(long time, int node, String counter, long amount) {
    tell(time, output -> output.counted(time, node, counter, amount));
  }

  @Override
  public void presence(long time, int node, boolean present) {
    tell(time, output -> output.presence(time, node, present));
  }

  @Override
  public void moved(long time, int node, Motion motion) {
    if (!motion.equals(motions.put(node, motion))) {
      tell(time, output -> output.moved(time, node, motion));
    }
  }

  @Override
  public void logged(long time, int node, Supplier<String> line) {
    tell(time, output -> output.logged(time, node, line));
  }

  private void tell(long time, Consumer<Output> event) {
    releaseSends(time);
    outputs.forEach(event);
  }

  private void releaseSends(long until) {
    while (!ahead.isEmpty() && ahead.element().time() <= until) {
      Send send = ahead.remove();
      outputs.forEach(out -> out.step(send.step()));
    }
  }

  /** Call when the run has ended well. Reports each file once it is in place. */
  public void finish(Consumer<Path> written) {
    releaseSends(Long.MAX_VALUE);
    outputs.forEach(output -> output.finish().forEach(written));
  }

  @Override
  public void close() {
    outputs.forEach(Output::close);
  }
}
