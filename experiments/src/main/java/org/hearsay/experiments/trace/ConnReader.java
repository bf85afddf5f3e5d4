package org.hearsay.experiments.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The connection events of the ONE simulator: {@code time CONN a b up}, or {@code down}. */
final class ConnReader {
  /** The ONE's events of messages. */
  private static final Set<String> OTHER_EVENTS = Set.of("C", "S", "DE", "A", "DR", "R");

  private record Event(long time, int a, int b, boolean up) {}

  private final Reading reading;

  ConnReader(Reading reading) {
    this.reading = reading;
  }

  static boolean recognises(String line) {
    List<String> cells = Cells.of(line).split(line);
    return cells.size() > 1 && cells.get(1).equalsIgnoreCase("CONN");
  }

  Trace read(Lines lines) throws IOException {
    var contacts = new ContactList(reading);
    var times = new Times(reading);
    List<Event> events = new ArrayList<>();
    Cells cells = Cells.of(lines.peek(0));
    for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
      reading.countRecord();
      List<String> row = cells.split(line);
      String state = row.size() < 5 ? "" : row.get(4).toLowerCase(Locale.ROOT);
      if (row.size() > 1 && OTHER_EVENTS.contains(row.get(1))) {
        reading.note("events of messages are passed over; the workload makes the messages");
      } else if (row.size() <= 6
          && List.of("up", "down").contains(state)
          && row.get(1).equalsIgnoreCase("CONN")) {
        int a = contacts.numberOf(row.get(2));
        int b = contacts.numberOf(row.get(3));
        events.add(
            new Event(
                times.read(row.get(0), ""), Math.min(a, b), Math.max(a, b), state.equals("up")));
      } else {
        throw reading.fault("expected 'time CONN id id up' or 'down', not " + Reading.quote(line));
      }
    }
    reading.at(0);
    events.sort(Comparator.comparingLong(Event::time));
    Map<List<Integer>, Event> open = new LinkedHashMap<>();
    for (Event event : events) {
      List<Integer> pair = List.of(event.a(), event.b());
      Event up = event.up() ? open.putIfAbsent(pair, event) : open.remove(pair);
      if (!event.up() && up != null) {
        contacts.add(up.a(), up.b(), up.time(), event.time());
      } else if (!event.up() || up != null) {
        reading.note(
            "as in the ONE, an event that finds its link in that state already changes nothing");
      }
    }
    for (Event up : open.values()) {
      contacts.add(up.a(), up.b(), up.time(), ContactList.ENDLESS);
      reading.note("links that never go down last to the end of the run");
    }
    return contacts.finish("the ONE's CONN events", times.origin(), 0);
  }
}
