package org.hearsay.experiments.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hearsay.cosim.v1.Contacts;

/** Collects contacts. They hold both ways, and those of a pair that touch or overlap are one. */
final class ContactList {
  /** The end of a link that never goes down. */
  static final long ENDLESS = Long.MAX_VALUE;

  private record Contact(int a, int b, long start, long end) {}

  private final ParseContext context;
  private final List<Contact> contacts = new ArrayList<>();

  ContactList(ParseContext context) {
    this.context = context;
  }

  /** The nodes are places in the list of ids that {@link #finish} is given. */
  void add(int a, int b, long start, long end) {
    if (a == b) {
      context.note("contacts of a node with itself are passed over");
    } else {
      contacts.add(new Contact(Math.min(a, b), Math.max(a, b), start, end));
    }
  }

  /** The time {@code origin} becomes 0, and no contact begins before it. */
  Trace finish(String format, List<String> unordered, long origin) {
    List<Integer> order =
        context.ordered(IntStream.range(0, unordered.size()).boxed().toList(), unordered::get);
    List<String> ids = order.stream().map(unordered::get).toList();
    int[] places = new int[ids.size()];
    IntStream.range(0, ids.size()).forEach(place -> places[order.get(place)] = place);
    contacts.replaceAll(
        contact ->
            new Contact(
                Math.min(places[contact.a()], places[contact.b()]),
                Math.max(places[contact.a()], places[contact.b()]),
                Math.max(0, contact.start() - origin),
                contact.end() == ENDLESS ? ENDLESS : contact.end() - origin));
    contacts.sort(
        Comparator.comparingInt(Contact::a)
            .thenComparingInt(Contact::b)
            .thenComparingLong(Contact::start));

    Contacts.Builder merged = Contacts.newBuilder();
    for (Contact next : contacts) {
      int last = merged.getStartsCount() - 1;
      if (last >= 0
          && merged.getFirsts(last) == next.a()
          && merged.getSeconds(last) == next.b()
          && next.start() <= merged.getEnds(last)) {
        merged.setEnds(last, Math.max(merged.getEnds(last), next.end()));
      } else {
        merged.addFirsts(next.a()).addSeconds(next.b()).addStarts(next.start()).addEnds(next.end());
      }
    }
    long instants =
        IntStream.range(0, merged.getStartsCount())
            .filter(i -> merged.getStarts(i) == merged.getEnds(i))
            .count();
    if (instants > 0) {
      context.note("contacts without a length carry nothing; there are " + instants);
    }
    var standing = new Course();
    standing.reach(new Waypoint(0, 0, 0));
    return context.finish(
        format, ids.stream().map(standing::finish).toList(), Optional.of(merged.build()));
  }

  /** Those among the first {@code nodes}, with times counted from {@code start}. */
  static Contacts excerpt(Contacts all, int nodes, long start) {
    Contacts.Builder kept = Contacts.newBuilder();
    for (int i = 0; i < all.getStartsCount(); i++) {
      if (all.getSeconds(i) < nodes && all.getEnds(i) > Math.max(start, all.getStarts(i))) {
        kept.addFirsts(all.getFirsts(i))
            .addSeconds(all.getSeconds(i))
            .addStarts(Math.max(0, all.getStarts(i) - start))
            .addEnds(all.getEnds(i) == ENDLESS ? ENDLESS : all.getEnds(i) - start);
      }
    }
    return kept.build();
  }

  static long lastChange(Contacts all) {
    return IntStream.range(0, all.getStartsCount())
        .mapToLong(i -> all.getEnds(i) == ENDLESS ? all.getStarts(i) : all.getEnds(i))
        .max()
        .orElse(0);
  }
}
