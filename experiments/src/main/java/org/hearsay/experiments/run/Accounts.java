package org.hearsay.experiments.run;

import com.fasterxml.jackson.databind.node.NullNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.hearsay.cosim.v1.Counts;
import org.hearsay.cosim.v1.Drops;
import org.hearsay.cosim.v1.Summary;
import org.hearsay.host.Book;
import org.hearsay.host.Outcome;

/** What ns-3 and the host have counted on some networks, put together. */
record Accounts(List<Part> parts) {
  /** One network. */
  record Part(Summary summary, Outcome.Share host) {}

  static final String MESSAGES = "messages";
  static final String FRAMES = "frames";
  private static final String RECEPTIONS = "receptions";

  private static final List<String> COUNTS =
      List.of(
          "frames_sent",
          "frames_received",
          "control_frames_sent",
          "bytes_sent",
          "messages_sent",
          "messages_received");

  /** The accounts of all networks, in the order of their numbers. */
  static Accounts of(Summary summary, Outcome outcome) {
    List<Part> parts = new ArrayList<>();
    for (Outcome.Share share : outcome.networks()) {
      parts.add(
          new Part(
              parts.isEmpty() ? summary : summary.getFurtherNetworks(parts.size() - 1), share));
    }
    return new Accounts(parts);
  }

  Accounts only(int network) {
    return new Accounts(List.of(parts.get(network)));
  }

  /** The names under which a sweep can measure the counts in a section of the result file. */
  static Stream<String> names(String section) {
    return Stream.of(section + ".", section + ".measured.")
        .flatMap(window -> COUNTS.stream().map(window::concat));
  }

  long sum(ToLongFunction<Part> count) {
    return parts.stream().mapToLong(count).sum();
  }

  SortedMap<String, Long> drops() {
    return byCause(part -> part.host().whole().drops(), part -> part.summary().getDropsList());
  }

  /**
   * Whether any frames were counted. Of an ns-3 program's own devices, only 802.11 ones report
   * them.
   */
  boolean showsFrames() {
    return !parts.stream().allMatch(part -> part.summary().getFramesUnobserved());
  }

  /** One count of the whole run, for a reader. */
  String count(String name) {
    return network().get(name) instanceof Long known ? known.toString() : "undefined";
  }

  /** The messages that have no known fate, if there are any. */
  Optional<Long> unobserved() {
    return Optional.ofNullable(books().get(MESSAGES))
        .map(book -> book.dropped("unobserved"))
        .filter(count -> count > 0);
  }

  /** The result file's {@code network}. */
  Map<String, Object> network() {
    Map<String, Object> network = window(Accounts::wholeRun, Outcome.Share::whole);
    if (parts.get(0).summary().hasMeasured()) { // an older ns-3 module has none
      network.put("measured", window(Summary::getMeasured, Outcome.Share::measured));
    }
    return network;
  }

  private static Counts wholeRun(Summary summary) {
    return Counts.newBuilder()
        .setFramesSent(summary.getFramesSent())
        .setFramesReceived(summary.getFramesReceived())
        .setControlFramesSent(summary.getControlFramesSent())
        .setBytesSent(summary.getBytesSent())
        .addAllDrops(summary.getDropsList())
        .build();
  }

  private Map<String, Object> window(
      Function<Summary, Counts> ofNs3, Function<Outcome.Share, Outcome.Traffic> ofHost) {
    Function<Part, Counts> counts = ofNs3.compose(Part::summary);
    Function<Part, Outcome.Traffic> traffic = ofHost.compose(Part::host);
    List<Long> values =
        List.of(
            sum(part -> counts.apply(part).getFramesSent()),
            sum(part -> counts.apply(part).getFramesReceived()),
            sum(part -> counts.apply(part).getControlFramesSent()),
            sum(part -> counts.apply(part).getBytesSent()),
            sum(part -> traffic.apply(part).messagesSent()),
            sum(part -> traffic.apply(part).messagesReceived()));
    Map<String, Object> window = new LinkedHashMap<>();
    for (String name : COUNTS) {
      boolean known = showsFrames() || name.startsWith(MESSAGES);
      window.put(name, known ? values.get(window.size()) : NullNode.getInstance());
    }
    window.put(
        "drops",
        byCause(traffic.andThen(Outcome.Traffic::drops), counts.andThen(Counts::getDropsList)));
    return window;
  }

  /** The ledger's books, by name. An older module keeps none for a program's own nodes. */
  Map<String, Book> books() {
    Map<String, Book> books = new LinkedHashMap<>();
    if (parts.get(0).summary().hasLedger()) {
      Function<Part, org.hearsay.cosim.v1.Book> carried =
          part -> part.summary().getLedger().getMessages();
      books.put(
          MESSAGES,
          new Book(
              sum(part -> part.host().messages().total()),
              sum(part -> part.host().messages().delivered()),
              sum(part -> carried.apply(part).getBroadcast()),
              byCause(
                  part -> part.host().messages().dropped(),
                  part -> carried.apply(part).getDroppedList()),
              sum(part -> part.host().messages().underWay() + carried.apply(part).getUnderWay())));
    }
    if (!books.isEmpty() && showsFrames()) {
      books.put(FRAMES, book(part -> part.summary().getLedger().getFrames()));
      books.put(RECEPTIONS, book(part -> part.summary().getLedger().getReceptions()));
    }
    return books;
  }

  /** The result file's {@code ledger}. */
  Map<String, Object> ledger() {
    Map<String, Object> ledger = new LinkedHashMap<>();
    books()
        .forEach(
            (name, book) -> {
              Map<String, Object> fates = new LinkedHashMap<>();
              fates.put("total", book.total());
              fates.put("delivered", book.delivered());
              if (!name.equals(RECEPTIONS)) {
                fates.put("broadcast", book.broadcast());
              }
              fates.put("dropped", book.dropped());
              fates.put("under_way", book.underWay());
              ledger.put(name, fates);
            });
    return ledger;
  }

  private Book book(Function<Part, org.hearsay.cosim.v1.Book> wire) {
    return new Book(
        sum(part -> wire.apply(part).getTotal()),
        sum(part -> wire.apply(part).getDelivered()),
        sum(part -> wire.apply(part).getBroadcast()),
        byCause(part -> Map.of(), part -> wire.apply(part).getDroppedList()),
        sum(part -> wire.apply(part).getUnderWay()));
  }

  private SortedMap<String, Long> byCause(
      Function<Part, Map<String, Long>> ofHost, Function<Part, List<Drops>> ofNs3) {
    SortedMap<String, Long> sum = new TreeMap<>();
    for (Part part : parts) {
      ofHost.apply(part).forEach((cause, count) -> sum.merge(cause, count, Long::sum));
      ofNs3.apply(part).forEach(drops -> sum.merge(drops.getCause(), drops.getCount(), Long::sum));
    }
    return sum;
  }
}
