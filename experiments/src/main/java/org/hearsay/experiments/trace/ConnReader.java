package org.hearsay.experiments.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * The connection events of the ONE simulator: {@code time CONN a b up}, or {@code down}, and
 * perhaps an interface. A pair is linked while any of its interfaces is.
 */
final class ConnReader {
  /** The ONE's events of messages, by how many hosts follow the message's id. */
  private static final Map<String, Integer> OTHER_EVENTS =
      Map.of("C", 2, "S", 2, "DE", 2, "A", 2, "DR", 1, "R", 1);

  /** The ONE then takes the host's first interface, whose name the file does not tell. */
  private static final String UNNAMED = "";

  private record Event(long time, String a, String b, boolean up, String device) {}

  private final ParseContext context;
  private final List<Event> events = new ArrayList<>();

  /** Interns the names, so that each is kept once however many events have it. */
  private final Map<String, String> names = new LinkedHashMap<>();

  private final Map<String, String> devices = new LinkedHashMap<>();

  ConnReader(ParseContext context) {
    this.context = context;
  }

  static boolean recognises(String line) {
    List<String> cells = Cells.of(line).split(line);
    return cells.size() > 1 && cells.get(1).equalsIgnoreCase("CONN");
  }

  Trace read(Lines lines) throws IOException {
    var times = new Times(context);
    Cells cells = Cells.of(lines.peek(0));
    for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
      context.countRecord();
      List<String> row = cells.split(line);
      String state = row.size() < 5 ? "" : row.get(4).toLowerCase(Locale.ROOT);
      if (row.size() > 1 && OTHER_EVENTS.containsKey(row.get(1))) {
        context.note("events of messages are passed over; the workload makes the messages");
        row.stream()
            .skip(3)
            .limit(OTHER_EVENTS.get(row.get(1)))
            .filter(name -> Hosts.number(name) >= 0)
            .forEach(this::kept);
      } else if (row.size() <= 6
          && Set.of("up", "down").contains(state)
          && row.get(1).equalsIgnoreCase("CONN")) {
        events.add(
            new Event(
                times.read(row.get(0), ""),
                kept(row.get(2)),
                kept(row.get(3)),
                state.equals("up"),
                devices.computeIfAbsent(row.size() == 6 ? row.get(5) : UNNAMED, name -> name)));
      } else {
        throw context.fault(
            "expected 'time CONN id id up' or 'down', not " + ParseContext.quote(line));
      }
    }
    context.at(0);
    long origin = times.origin();
    var contacts = new ContactList(context);
    List<String> ids;
    if (areHosts()) {
      ids = Hosts.all(names.keySet(), context);
      link(contacts, Hosts::number);
    } else {
      context.note("not all ids are hosts of the ONE, such as 5 or p5, so none keeps its number");
      ids = List.copyOf(names.keySet());
      Map<String, Integer> numbers = new LinkedHashMap<>();
      ids.forEach(id -> numbers.put(id, numbers.size()));
      link(contacts, id -> numbers.getOrDefault(id, -1));
    }
    return contacts.finish("the ONE's CONN events", ids, origin);
  }

  private String kept(String name) {
    if (!names.containsKey(name)) {
      context.countNode(name);
    }
    return names.computeIfAbsent(name, first -> first);
  }

  /** A link from car1 to bus1 shows that the numbers are not those of hosts. */
  private boolean areHosts() {
    return names.keySet().stream().allMatch(name -> Hosts.number(name) >= 0)
        && events.stream()
            .allMatch(e -> e.a().equals(e.b()) || Hosts.number(e.a()) != Hosts.number(e.b()));
  }

  private void link(ContactList contacts, ToIntFunction<String> numbers) {
    events.sort(Comparator.comparingLong(Event::time));
    Map<List<Integer>, Map<String, Long>> open = new LinkedHashMap<>();
    for (Event event : events) {
      int a = numbers.applyAsInt(event.a());
      int b = numbers.applyAsInt(event.b());
      List<Integer> pair = List.of(Math.min(a, b), Math.max(a, b));
      Map<String, Long> ups = open.computeIfAbsent(pair, unused -> new LinkedHashMap<>());
      Long since =
          event.up()
              ? ups.putIfAbsent(event.device(), event.time())
              : ups.remove(goingDown(event.device(), ups.keySet()));
      if (!event.up() && since != null) {
        contacts.add(a, b, since, event.time());
      } else if (!event.up() || since != null) {
        context.note(
            "as in the ONE, an event that finds its link in that state already changes nothing");
      }
      if (ups.isEmpty()) {
        open.remove(pair);
      }
    }
    open.forEach(
        (pair, ups) -> {
          ups.values()
              .forEach(since -> contacts.add(pair.get(0), pair.get(1), since, ContactList.ENDLESS));
          context.note("links that never go down last to the end of the run");
        });
  }

  /** A link may go up with its interface's name and down without it, or the other way round. */
  private static String goingDown(String device, Set<String> up) {
    if (up.contains(device) || up.isEmpty()) {
      return device;
    }
    return device.equals(UNNAMED) ? up.iterator().next() : UNNAMED;
  }
}
