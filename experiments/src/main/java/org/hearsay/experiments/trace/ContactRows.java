package org.hearsay.experiments.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hearsay.experiments.trace.Column.Role;
import org.hearsay.settings.BadInput;

/** Reads a table whose rows are contacts, or sightings. */
final class ContactRows {
  /** What a script makes of whole numbers in a column that has an empty cell. */
  private static final Pattern WHOLE_WITH_POINT = Pattern.compile("\\d+\\.0");

  private static final long DAY = 86_400_000_000_000L;

  private final Table table;
  private final ParseContext context;
  private final Times times;
  private final ContactList contacts;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private long rows;
  private long reversed;
  private long firstReversed;
  private boolean endsCouldBeLengths = true;

  ContactRows(Table table, ParseContext context) {
    this.table = table;
    this.context = context;
    times = new Times(context);
    contacts = new ContactList(context);
  }

  Trace read(String format) throws IOException {
    Role from = table.has(Role.START) ? Role.START : table.clock();
    boolean areSightings = !table.has(Role.END) && !table.has(Role.DURATION);
    if (areSightings && (from == Role.START || table.has(Role.UNKNOWN))) {
      throw table.doubt(
          "the contacts have no column that is known as their end or duration",
          table.layouts().ofContacts());
    }
    var sightings = new Sightings(context);
    for (; table.next(); rows++) {
      context.countRecord();
      long start = table.time(from, times);
      int a = number(Role.A);
      int b = number(Role.B);
      if (areSightings) {
        sightings.add(a, b, start);
      } else if (table.has(Role.END)) {
        add(a, b, start, end(start));
      } else {
        String length = table.decimal(table.text(Role.DURATION));
        add(a, b, start, start + times.length(length, table.unit(Role.DURATION)));
      }
    }
    long origin = times.origin();
    judgeReversed();
    if (areSightings) {
      sightings.addTo(contacts, format.equals(FormatDetector.SOCIOPATTERNS));
    }
    return contacts.finish(format, List.copyOf(numbers.keySet()), origin);
  }

  /** The number of the node in this column. Nodes are numbered as they first appear. */
  private int number(Role role) {
    String text = table.id(role);
    String id =
        text.endsWith(".0") && WHOLE_WITH_POINT.matcher(text).matches()
            ? text.substring(0, text.length() - 2)
            : text;
    if (!numbers.containsKey(id)) {
      context.countNode(id);
    }
    return numbers.computeIfAbsent(id, unused -> numbers.size());
  }

  private long end(long start) {
    String text = table.text(Role.END);
    long end;
    try {
      end = table.time(Role.END, times);
    } catch (BadInput fault) {
      throw new AmbiguousTrace(
          String.valueOf(fault.getMessage()), context.line(), List.of(asLengths()));
    }
    endsCouldBeLengths &= text.indexOf(':') < 0 && end <= Times.LONGEST;
    boolean passesMidnight =
        start - end > DAY / 2 && table.has(Role.DATE) && Dates.isTimeOfDay(text);
    return passesMidnight ? end + DAY : end;
  }

  private void add(int a, int b, long start, long end) {
    if (end >= start) {
      contacts.add(a, b, start, end);
    } else if (reversed++ == 0) {
      firstReversed = context.line();
    }
  }

  /** Real lists have a few such rows, where a clock was set back. More show the wrong columns. */
  private void judgeReversed() {
    if (reversed == 0) {
      return;
    }
    if ((endsCouldBeLengths ? 100 : 2) * reversed < rows) {
      context.note(
          "contacts that end before they start are passed over; there are %s, the first on line %s"
              .formatted(reversed, firstReversed));
      return;
    }
    List<Suggestion> suggestions = new ArrayList<>(List.of(asLengths()));
    if (table.has(Role.START) && 2 * reversed > rows) {
      suggestions.add(
          context
              .offer("the end before the start")
              .with(Column.swapped(context.columns(), Role.START, Role.END)));
    }
    context.at(firstReversed);
    throw context.doubt(
        "the contact ends before it starts, as %s of the %s do".formatted(reversed, rows),
        suggestions);
  }

  private Suggestion asLengths() {
    return context
        .offer("contacts with a length")
        .with(Column.recast(context.columns(), Role.END, Role.DURATION));
  }
}
