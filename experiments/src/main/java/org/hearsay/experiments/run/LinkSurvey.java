package org.hearsay.experiments.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Node;
import org.hearsay.api.Signal;
import org.hearsay.bridge.Actions;
import org.hearsay.bridge.Conversation;
import org.hearsay.bridge.Supervisor;
import org.hearsay.bridge.Transport;
import org.hearsay.cosim.v1.Group;
import org.hearsay.experiments.scenario.Ns3Scenario;
import org.hearsay.experiments.scenario.Population;
import org.hearsay.experiments.scenario.Radio;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.host.Experiment;
import org.hearsay.host.Host;

/** One node broadcasts on a scenario's radio, and nodes along a line listen. Nothing else sends. */
public record LinkSurvey(
    Scenario scenario,
    Population from,
    Population to,
    int bytes,
    long seed,
    Supplier<Transport> transports) {
  private static final int SURVEY_FRAMES = 200;
  private static final int SURVEY_STEPS_PER_DECADE = 20;
  private static final int SURVEY_DECADES = 6;

  /** More than any 802.11 frame's headers, preamble and backoff take. */
  private static final int OVERHEAD_BYTES = 100;

  private static final Duration GAP = Duration.ofMillis(30);

  /** Long enough for all receptions of a frame to cross in one batch. */
  private static final Duration REACTION = Duration.ofMillis(10);

  /** What arrived at one distance. The signal is the mean in dBm of those frames, or NaN. */
  public record Point(double metres, int sent, int received, double rssiDbm) {
    public double delivery() {
      return (double) received / sent;
    }
  }

  /** The distance, to within an eighth, from which on hardly a frame arrives. */
  public double reach() {
    double[] distances =
        IntStream.rangeClosed(0, SURVEY_DECADES * SURVEY_STEPS_PER_DECADE)
            .mapToDouble(LinkSurvey::surveyed)
            .toArray();
    List<Point> points = measure(distances, SURVEY_FRAMES);
    return surveyed(
        1
            + IntStream.range(0, points.size())
                .filter(i -> points.get(i).received() > 0)
                .max()
                .orElse(0));
  }

  private static double surveyed(int step) {
    return StrictMath.pow(10, (double) step / SURVEY_STEPS_PER_DECADE);
  }

  public List<Point> measure(double[] distances, int frames) {
    Radio radio = scenario.settings().radio();
    double rate =
        from.message().getTuning().getBitsPerSecond() > 0
            ? from.message().getTuning().getBitsPerSecond()
            : radio.rate();
    // Each frame meets a shadowing of its own.
    Duration interval =
        GAP.plusNanos(Math.round((bytes + OVERHEAD_BYTES) * 8e9 / rate))
            .plus(radio.propagation().longestHold());
    Duration end = interval.multipliedBy(frames + 1L);

    List<Experiment.NodePlan<byte[]>> nodes = new ArrayList<>();
    nodes.add(plan(node -> sender(node, interval)));
    List<Listener> listeners = Stream.generate(Listener::new).limit(distances.length).toList();
    listeners.forEach(listener -> nodes.add(plan(node -> listener)));
    var actions = new Actions();
    var experiment =
        new Experiment<>(
            Codec.of(same -> same, same -> same),
            Set.of(),
            nodes,
            world -> metrics -> {},
            seed,
            end,
            Duration.ZERO,
            REACTION,
            end,
            radio.frameCapacity());
    var conversation =
        new Conversation(
            network(distances, end), new Host<>(experiment, actions, List.of()), actions);
    new Supervisor(Optional.empty(), nanos -> {}).run(conversation, transports.get());
    return IntStream.range(0, distances.length)
        .mapToObj(
            i ->
                new Point(
                    distances[i],
                    frames,
                    listeners.get(i).received,
                    listeners.get(i).sumOfDbm / listeners.get(i).received))
        .toList();
  }

  private static Experiment.NodePlan<byte[]> plan(Function<Node<byte[]>, Agent<byte[]>> agent) {
    return new Experiment.NodePlan<>("link", agent, Experiment.NodePlan.ALWAYS_PRESENT, false);
  }

  private Agent<byte[]> sender(Node<byte[]> node, Duration interval) {
    return new Agent<>() {
      @Override
      public void start() {
        node.repeat(() -> interval, () -> node.broadcast(new byte[bytes]));
      }
    };
  }

  private static final class Listener implements Agent<byte[]> {
    int received;
    double sumOfDbm;

    @Override
    public void receive(int sender, byte[] message, Signal signal) {
      received++;
      sumOfDbm += signal.rssiDbm();
    }
  }

  private org.hearsay.cosim.v1.Scenario network(double[] distances, Duration end) {
    var network =
        Ns3Scenario.of(scenario, seed)
            .setDuration(end.toNanos())
            .clearWarmup()
            .setReactionDelay(REACTION.toNanos())
            .setBatching(true)
            .setReportSignals(true)
            .clearOpenRadios()
            .clearEnergy()
            .clearBackground()
            .clearGroups()
            .addGroups(standing(from, 0))
            .addGroups(standing(to, distances));
    network.getAreaBuilder().clearTorus();
    network.getRadioBuilder().clearAodv().clearRouting();
    return network.build();
  }

  private static Group standing(Population like, double... distances) {
    Group.Builder group =
        like.message().toBuilder()
            .clearAccessPoint()
            .clearBatteryJoules()
            .clearMobility()
            .setCount(distances.length);
    for (double x : distances) {
      group.getTracksBuilder().addTracksBuilder().addTimes(0).addXs(x).addYs(0);
    }
    return group.build();
  }
}
