package org.hearsay.experiments.trace;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearsay.cosim.v1.Contacts;
import org.hearsay.cosim.v1.Track;
import org.hearsay.cosim.v1.Tracks;

/**
 * The movement in a trace file, or its contacts.
 *
 * @param columns of a table; else empty
 * @param contacts by the nodes' places in the list. With them all nodes stand at the origin.
 * @param nodes by number if all ids are whole numbers, else as they first appear in the file
 * @param notes what the reader did that the file's author may not expect
 */
public record Trace(
    String format,
    String columns,
    List<Mover> nodes,
    Optional<Contacts> contacts,
    List<String> notes) {
  Trace(String format, List<Mover> nodes) {
    this(format, "", nodes, Optional.empty(), List.of());
  }

  /**
   * One node of a trace.
   *
   * @param toggles the rising times at which it comes, goes, comes again and so on
   */
  public record Mover(String id, Track track, List<Duration> toggles) {
    public boolean isPresentAt(Duration time) {
      return toggles.stream().filter(toggle -> toggle.compareTo(time) <= 0).count() % 2 == 1;
    }

    /** What is left from {@code start} on, with times counted from there. */
    Mover from(Duration start) {
      long shift = start.toNanos();
      int next = 0;
      while (next < track.getTimesCount() && track.getTimes(next) <= shift) {
        next++;
      }
      var rest = new Course();
      if (next == track.getTimesCount()) {
        rest.reach(stop(next - 1, track.getTimes(next - 1)));
      } else if (next > 0) {
        rest.reach(stop(next - 1, shift).towards(stop(next, shift), 0));
      }
      for (int i = next; i < track.getTimesCount(); i++) {
        rest.reach(stop(i, shift));
      }
      rest.setPresent(0, false);
      for (int i = 0; i < toggles.size(); i++) {
        rest.setPresent(Math.max(0, toggles.get(i).toNanos() - shift), i % 2 == 0);
      }
      return rest.finish(id);
    }

    private Waypoint stop(int index, long shift) {
      return new Waypoint(track.getTimes(index) - shift, track.getXs(index), track.getYs(index));
    }
  }

  /** The first {@code count} nodes, from the time {@code start} on. */
  public Trace excerpt(int count, Duration start) {
    Stream<Mover> first = nodes.stream().limit(count);
    return new Trace(
        format,
        columns,
        (start.isZero() ? first : first.map(node -> node.from(start))).toList(),
        contacts.map(all -> ContactList.excerpt(all, count, start.toNanos())),
        notes);
  }

  /** The time of the last waypoint, arrival, departure or change of a link. */
  public Duration end() {
    if (contacts.isPresent()) {
      return Duration.ofNanos(ContactList.lastChange(contacts.get()));
    }
    return nodes.stream()
        .flatMap(
            node ->
                Stream.concat(
                    node.toggles().stream(),
                    Stream.of(
                        Duration.ofNanos(node.track().getTimes(node.track().getTimesCount() - 1)))))
        .max(Duration::compareTo)
        .orElse(Duration.ZERO);
  }

  public Tracks tracks() {
    return Tracks.newBuilder().addAllTracks(nodes.stream().map(Mover::track).toList()).build();
  }

  public List<List<Duration>> toggles() {
    return nodes.stream().map(Mover::toggles).toList();
  }
}
