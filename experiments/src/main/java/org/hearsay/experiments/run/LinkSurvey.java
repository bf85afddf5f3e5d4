package org.hearsay.experiments.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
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
import org.hearsay.cosim.v1.Loss;
import org.hearsay.cosim.v1.Membership;
import org.hearsay.experiments.scenario.Network;
import org.hearsay.experiments.scenario.Ns3Scenario;
import org.hearsay.experiments.scenario.Radio;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.host.Experiment;
import org.hearsay.host.Experiment.NodePlan;
import org.hearsay.host.Host;

/**
 * Broadcasts on one of a scenario's radio networks from one place, while nodes along a line listen.
 * Nothing else sends. The frames that are counted at a distance are independent draws.
 *
 * @param from the group whose radio sends
 */
public record LinkSurvey(
    Scenario scenario,
    Network network,
    String from,
    String to,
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

  /** Bounds the nodes of one run of ns-3, and the pairs that its models remember. */
  private static final int MOST_PAIRS = 2000;

  /** Keeps the seeds of a survey's runs apart from those of other surveys. */
  private static final long SEED_STRIDE = 1L << 32;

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
    List<Tally> tallies = Stream.generate(Tally::new).limit(distances.length).toList();
    if (radio().propagation().mayRememberPairs()) {
      for (int run = 0; run * MOST_PAIRS < frames; run++) {
        int pairs = Math.min(MOST_PAIRS, frames - run * MOST_PAIRS);
        sendOverFreshPairs(distances, pairs, tallies, seed + run * SEED_STRIDE);
      }
    } else {
      sendFromOneNode(distances, frames, tallies);
    }
    return IntStream.range(0, distances.length)
        .mapToObj(i -> tallies.get(i).toPoint(distances[i], frames))
        .toList();
  }

  private void sendFromOneNode(double[] distances, int frames, List<Tally> tallies) {
    Duration interval = interval();
    List<Part> nodes = new ArrayList<>();
    nodes.add(
        sender(
            NodePlan.ALWAYS_PRESENT,
            node -> node.repeat(() -> interval, () -> node.broadcast(new byte[bytes]))));
    tallies.forEach(tally -> nodes.add(listener(tally, sender -> true)));
    run(nodes, distances, interval.multipliedBy(frames + 1L), seed);
  }

  /** Senders come in turn for one frame each, and several nodes listen at each distance. */
  private void sendOverFreshPairs(double[] distances, int pairs, List<Tally> tallies, long seed) {
    // This many listeners at a distance make for the fewest nodes.
    int listeners = Math.max(1, (int) Math.sqrt((double) pairs / distances.length));
    int senders = (pairs + listeners - 1) / listeners;
    Duration interval = interval();
    List<Part> nodes = new ArrayList<>();
    for (long turn = 1; turn <= senders; turn++) {
      nodes.add(
          sender(
              List.of(interval.multipliedBy(turn), interval.multipliedBy(turn + 1)),
              node -> node.broadcast(new byte[bytes])));
    }
    for (Tally tally : tallies) {
      IntStream.range(0, listeners)
          .forEach(i -> nodes.add(listener(tally, sender -> sender * listeners + i < pairs)));
    }
    double[] places =
        DoubleStream.of(distances)
            .flatMap(metres -> DoubleStream.generate(() -> metres).limit(listeners))
            .toArray();
    run(nodes, places, interval.multipliedBy(senders + 2L), seed);
  }

  private Radio radio() {
    return network.radio().orElseThrow();
  }

  /** The time from one frame to the next. */
  private Duration interval() {
    double rate = requireNonNull(network.members().get(from)).own().rate().orElse(radio().rate());
    return GAP.plusNanos(Math.round((bytes + OVERHEAD_BYTES) * 8e9 / rate));
  }

  /** The last of the nodes listen, at these places. */
  private void run(List<Part> nodes, double[] places, Duration end, long seed) {
    var actions = new Actions();
    var experiment =
        Experiment.probe(
            Codec.of(same -> same, same -> same),
            node -> nodes.get(node.id()).agent().apply(node),
            nodes.stream().map(Part::toggles).toList(),
            seed,
            end,
            REACTION,
            network.frameCapacity());
    var conversation =
        new Conversation(
            describe(nodes.size() - places.length, places, end, seed),
            new Host(experiment, actions, List.of()),
            actions);
    new Supervisor(Optional.empty(), nanos -> {}).run(conversation, transports.get());
  }

  /** What one node does, and when it is there. */
  private record Part(Function<Node<byte[]>, Agent<byte[]>> agent, List<Duration> toggles) {}

  private static Part sender(List<Duration> toggles, Consumer<Node<byte[]>> onStart) {
    return new Part(node -> new Sender(node, onStart), toggles);
  }

  private static Part listener(Tally tally, IntPredicate countsSender) {
    return new Part(node -> new Listener(tally, countsSender), NodePlan.ALWAYS_PRESENT);
  }

  private record Sender(Node<byte[]> node, Consumer<Node<byte[]>> onStart)
      implements Agent<byte[]> {
    @Override
    public void start() {
      onStart.accept(node);
    }
  }

  private record Listener(Tally tally, IntPredicate countsSender) implements Agent<byte[]> {
    @Override
    public void receive(int sender, byte[] message, Signal signal) {
      if (countsSender.test(sender)) {
        tally.received++;
        tally.sumOfDbm += signal.rssiDbm();
      }
    }
  }

  private static final class Tally {
    int received;
    double sumOfDbm;

    Point toPoint(double metres, int sent) {
      return new Point(metres, sent, received, sumOfDbm / received);
    }
  }

  private org.hearsay.cosim.v1.Scenario describe(
      int senders, double[] places, Duration end, long seed) {
    var whole = Ns3Scenario.of(scenario, seed);
    var radio = whole.getNetworks(network.number()).toBuilder().clearEnergy().clearDistribution();
    List<Membership> members = List.copyOf(radio.getMembersList());
    List<String> groups = List.copyOf(network.members().keySet());
    radio.clearMembers().getRadioBuilder().clearAodv().clearRouting();
    // In the open, and with the shadowing of all places and not of the few that are tried.
    for (Loss.Builder loss : radio.getRadioBuilder().getLossesBuilderList()) {
      if (loss.hasShadowing()) {
        loss.getShadowingBuilder().clearDecorrelation();
      }
    }
    for (String group : List.of(from, to)) {
      radio.addMembers(
          members.get(groups.indexOf(group)).toBuilder()
              .clearAccessPoint()
              .setGroup(radio.getMembersCount()));
    }
    whole.getAreaBuilder().clearTorus();
    return whole
        .setDuration(end.toNanos())
        .clearWarmup()
        .setReactionDelay(REACTION.toNanos())
        .setBatching(true)
        .setReportSignals(true)
        .clearOpenRadios()
        .clearBackground()
        .clearBuildings()
        .clearFurtherServices()
        .clearNetworks()
        .addNetworks(radio)
        .clearGroups()
        .addGroups(standing(new double[senders]))
        .addGroups(standing(places))
        .build();
  }

  private static Group standing(double[] distances) {
    Group.Builder group = Group.newBuilder().setCount(distances.length);
    for (double x : distances) {
      group.getTracksBuilder().addTracksBuilder().addTimes(0).addXs(x).addYs(0);
    }
    return group.build();
  }
}
