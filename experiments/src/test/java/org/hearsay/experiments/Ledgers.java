package org.hearsay.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** What holds for the ledger of every result. */
public final class Ledgers {
  private Ledgers() {}

  /** Passes over what is no result. */
  public static void assertBalanced(JsonNode result) {
    if (!result.has("digest")) {
      return;
    }
    assertBalanced(result.required("ledger"), result.required("network"));
    JsonNode networks = result.required("networks");
    networks.forEach(network -> assertBalanced(network.required("ledger"), network));
    for (String count : List.of("frames_sent", "messages_sent", "messages_received")) {
      assertThat(networks.valueStream().mapToLong(one -> one.required(count).asLong()).sum())
          .as(count)
          .isEqualTo(result.at("/network/" + count).asLong());
    }
  }

  private static void assertBalanced(JsonNode ledger, JsonNode network) {
    boolean showsFrames = !network.required("frames_sent").isNull();
    for (String name :
        showsFrames ? List.of("messages", "frames", "receptions") : List.of("messages")) {
      JsonNode book = ledger.required(name);
      long fates =
          book.required("delivered").asLong()
              + book.path("broadcast").asLong()
              + sum(book.required("dropped"))
              + book.required("under_way").asLong();
      assertThat(fates).as("the fates of %s: %s", name, book).isEqualTo(book.get("total").asLong());
    }
    assertThat(ledger.at("/messages/total")).isEqualTo(network.get("messages_sent"));
    assertThat(network.get("drops").fieldNames())
        .toIterable()
        .noneMatch(cause -> cause.endsWith("_other"));
  }

  public static long sum(JsonNode counts) {
    return counts.valueStream().mapToLong(JsonNode::asLong).sum();
  }
}
