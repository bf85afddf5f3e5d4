package org.hearsay.experiments.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hearsay.cosim.v1.Counts;
import org.hearsay.cosim.v1.Drops;
import org.hearsay.cosim.v1.Summary;
import org.hearsay.host.Book;
import org.hearsay.host.Outcome;

/** What ns-3 and the host have counted, put together. */
record Accounts(Summary summary, Outcome outcome) {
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

  /** As measures of a sweep. */
  static Stream<String> names() {
    return Stream.of("network.", "network.measured.")
        .flatMap(window -> COUNTS.stream().map(window::concat));
  }

  SortedMap<String, Long> drops() {
    return sum(outcome.whole().drops(), summary.getDropsList());
  }

  /** The result file's {@code network}. */
  Map<String, Object> network() {
    Counts whole =
        Counts.newBuilder()
            .setFramesSent(summary.getFramesSent())
            .setFramesReceived(summary.getFramesReceived())
            .setControlFramesSent(summary.getControlFramesSent())
            .setBytesSent(summary.getBytesSent())
            .addAllDrops(summary.getDropsList())
            .build();
    Map<String, Object> network = window(whole, outcome.whole());
    if (summary.hasMeasured()) { // an older ns-3 module has none
      network.put("measured", window(summary.getMeasured(), outcome.measured()));
    }
    return network;
  }

  private static Map<String, Object> window(Counts counts, Outcome.Traffic traffic) {
    List<Number> values =
        List.of(
            counts.getFramesSent(),
            counts.getFramesReceived(),
            counts.getControlFramesSent(),
            counts.getBytesSent(),
            traffic.messagesSent(),
            traffic.messagesReceived());
    Map<String, Object> window = new LinkedHashMap<>();
    COUNTS.forEach(name -> window.put(name, values.get(window.size())));
    window.put("drops", sum(traffic.drops(), counts.getDropsList()));
    return window;
  }

  /** By name. There are none if the ns-3 program has its own nodes. */
  Map<String, Book> books() {
    Map<String, Book> books = new LinkedHashMap<>();
    if (summary.hasLedger()) {
      Book hosts = outcome.messages();
      org.hearsay.cosim.v1.Book networks = summary.getLedger().getMessages();
      books.put(
          MESSAGES,
          new Book(
              hosts.total(),
              hosts.delivered(),
              networks.getBroadcast(),
              sum(hosts.dropped(), networks.getDroppedList()),
              hosts.underWay() + networks.getUnderWay()));
      books.put(FRAMES, book(summary.getLedger().getFrames()));
      books.put(RECEPTIONS, book(summary.getLedger().getReceptions()));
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

  private static Book book(org.hearsay.cosim.v1.Book wire) {
    return new Book(
        wire.getTotal(),
        wire.getDelivered(),
        wire.getBroadcast(),
        sum(Map.of(), wire.getDroppedList()),
        wire.getUnderWay());
  }

  private static SortedMap<String, Long> sum(Map<String, Long> some, List<Drops> more) {
    SortedMap<String, Long> sum = new TreeMap<>(some);
    more.forEach(drops -> sum.merge(drops.getCause(), drops.getCount(), Long::sum));
    return sum;
  }
}
