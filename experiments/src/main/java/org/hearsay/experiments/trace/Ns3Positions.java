package org.hearsay.experiments.trace;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.workload.Member;
import org.hearsay.bridge.Actions;
import org.hearsay.bridge.Conversation;
import org.hearsay.bridge.Supervisor;
import org.hearsay.bridge.Transport;
import org.hearsay.cosim.v1.Area;
import org.hearsay.cosim.v1.Contract;
import org.hearsay.cosim.v1.Group;
import org.hearsay.cosim.v1.Radio;
import org.hearsay.cosim.v1.Scenario;
import org.hearsay.host.Experiment;
import org.hearsay.host.Host;
import org.hearsay.host.Motion;
import org.hearsay.host.Observer;

/** Plays a trace in ns-3, with silent agents, and asks where it has the nodes. */
public final class Ns3Positions {
  /** A value that has no effect: no node sends, and the area does not confine a track. */
  private static final int UNUSED = 1000;

  /** A node that is absent still has a place. */
  public record Place(int node, String id, boolean present, double x, double y) {}

  private Ns3Positions() {}

  public static List<Place> at(Trace trace, Duration time, Transport transport) {
    Duration end = time.plusNanos(1);
    Map<Integer, Motion> reported = new HashMap<>();
    var observer =
        new Observer() {
          @Override
          public void moved(long when, int node, Motion motion) {
            reported.put(node, motion);
          }
        };
    var actions = new Actions();
    var host = new Host(silentRun(trace, end), actions, List.of(observer));
    for (int node = 0; node < trace.nodes().size(); node++) {
      actions.locate(time.toNanos(), node);
    }
    new Supervisor(Optional.empty(), nanos -> {})
        .run(new Conversation(network(trace, end), host, actions), transport);
    List<Place> places = new ArrayList<>();
    for (Member member : host.world(0).members()) {
      Motion motion = requireNonNull(reported.get(member.id()), "ns-3 left out a node");
      String id = trace.nodes().get(member.id()).id();
      places.add(new Place(member.id(), id, member.isPresent(), motion.x(), motion.y()));
    }
    return places;
  }

  private static Experiment silentRun(Trace trace, Duration end) {
    Agent<byte[]> silent = new Agent<>() {};
    Codec<byte[]> codec = Codec.of(bytes -> bytes, bytes -> bytes);
    return Experiment.probe(codec, node -> silent, trace.toggles(), 0, end, Duration.ZERO, UNUSED);
  }

  private static Scenario network(Trace trace, Duration end) {
    return Scenario.newBuilder()
        .setContractVersion(Contract.CONTRACT_VERSION_VALUE)
        .setDuration(end.toNanos())
        .setBatching(true)
        .setArea(Area.newBuilder().setWidth(UNUSED).setHeight(UNUSED))
        .setRadio(Radio.newBuilder().setRange(UNUSED).setBitsPerSecond(UNUSED))
        .addGroups(Group.newBuilder().setCount(trace.nodes().size()).setTracks(trace.tracks()))
        .build();
  }
}
