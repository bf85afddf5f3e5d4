package org.hearsay.experiments.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hearsay.experiments.scenario.Network;
import org.hearsay.host.Envelope;
import org.hearsay.host.Simulator;
import org.hearsay.host.Step;

/** The messages of a replay: all are counted, and a bounded number is drawn and followed. */
final class ReplayTraffic {
  /** Sends and receptions that are drawn. */
  static final long MOST_MARKS = 300_000;

  /** Messages whose steps a click on a node shows. */
  private static final long MOST_FOLLOWED = 10_000;

  private static final int MOST_TYPES = 30;
  private static final int NO_RECEIVER = -1;

  /** What the page can filter by, with its counts by step. */
  private record Kind(
      String type, String network, boolean wired, LongList sent, LongList received) {}

  /**
   * A message that is followed.
   *
   * @param head its id, kind, sender, destination, bytes, and for a broadcast its receivers
   * @param steps each has its time in seconds, its event, its node and its cause
   */
  private record Followed(LongList head, List<List<Object>> steps) {}

  private static final int RECEIVERS = 5;

  private final List<Network> networks;
  private final long duration;
  private final long step;
  private final Set<String> types = new HashSet<>();
  private final List<Kind> kinds = new ArrayList<>();
  private final Map<List<String>, Integer> kindNumbers = new HashMap<>();

  /** By step: sender, receiver and kind, in turn. */
  private final List<IntList> marks = new ArrayList<>();

  private final Map<Long, Followed> followed = new LinkedHashMap<>();
  private long drawn;

  ReplayTraffic(List<Network> networks, long duration, long step, int steps) {
    this.networks = networks;
    this.duration = duration;
    this.step = step;
    Stream.generate(IntArrayList::new).limit(steps).forEach(marks::add);
  }

  void add(Step next) {
    Envelope envelope = next.envelope();
    boolean sends = next.kind() == Step.Kind.SEND;
    if ((sends || next.kind() == Step.Kind.RECEIVE) && next.time() < duration) {
      int index = (int) (next.time() / step);
      int kind = kindOf(next);
      increment(sends ? kinds.get(kind).sent() : kinds.get(kind).received(), index);
      if (hasRoom(drawn, MOST_MARKS, index)) {
        drawn++;
        marks
            .get(index)
            .addAll(
                IntList.of(envelope.from().node(), sends ? NO_RECEIVER : next.at().node(), kind));
      }
      if (sends && hasRoom(followed.size(), MOST_FOLLOWED, index)) {
        LongList head =
            LongArrayList.of(
                envelope.id(),
                kind,
                envelope.from().node(),
                envelope.destination(),
                envelope.bytes(),
                0);
        followed.put(envelope.id(), new Followed(head, new ArrayList<>()));
      }
    }
    Followed message = followed.get(envelope.id());
    if (message == null || next.kind() == Step.Kind.OVERHEAR) {
      return;
    }
    if (next.kind() == Step.Kind.RECEIVE && envelope.destination() == Simulator.BROADCAST) {
      increment(message.head(), RECEIVERS);
    } else {
      double seconds = (double) Math.round((double) next.time() / 1e3) / 1e6;
      message.steps().add(List.of(seconds, next.kind().word(), next.at().node(), next.cause()));
    }
  }

  private static void increment(LongList counts, int index) {
    counts.set(index, counts.getLong(index) + 1);
  }

  /** Room is dealt out evenly over the run, but for a twentieth that a first burst may take. */
  private boolean hasRoom(long taken, long most, int index) {
    return taken < most / 20 + (most - most / 20) * (index + 1) / marks.size();
  }

  private int kindOf(Step next) {
    String type = MessageTypes.of(next.envelope().message());
    if (types.size() < MOST_TYPES) {
      types.add(type);
    }
    String shown = types.contains(type) ? type : "further types";
    Network network = networks.get(next.at().network());
    return kindNumbers.computeIfAbsent(
        List.of(shown, network.name()),
        unused -> {
          kinds.add(
              new Kind(
                  shown,
                  network.name(),
                  !network.isRadio(),
                  LongArrayList.wrap(new long[marks.size()]),
                  LongArrayList.wrap(new long[marks.size()])));
          return kinds.size() - 1;
        });
  }

  void addTo(Map<String, Object> page) {
    page.put(
        "kinds",
        kinds.stream()
            .map(
                kind ->
                    List.of(
                        kind.type(), kind.network(), kind.wired(), kind.sent(), kind.received()))
            .toList());
    page.put("marks", marks);
    page.put(
        "messages",
        followed.values().stream().map(one -> List.of(one.head(), one.steps())).toList());
  }
}
