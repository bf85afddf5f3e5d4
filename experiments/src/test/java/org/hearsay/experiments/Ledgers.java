package org.hearsay.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** What holds for the ledger of every result. */
final class Ledgers {
  private Ledgers() {}

  /** Passes over what is no result, and over runs on a program's own nodes, which keep no books. */
  static void assertBalanced(JsonNode result) {
    if (!result.has("digest") || result.at("/provenance/own_nodes").asBoolean()) {
      return;
    }
    for (String name : List.of("messages", "frames", "receptions")) {
      JsonNode book = result.required("ledger").required(name);
      long fates =
          book.required("delivered").asLong()
              + book.path("broadcast").asLong()
              + sum(book.required("dropped"))
              + book.required("under_way").asLong();
      assertThat(fates).as("the fates of %s: %s", name, book).isEqualTo(book.get("total").asLong());
    }
    assertThat(result.at("/ledger/messages/total")).isEqualTo(result.at("/network/messages_sent"));
    assertThat(result.at("/network/drops").fieldNames())
        .toIterable()
        .noneMatch(cause -> cause.endsWith("_other"));
  }

  static long sum(JsonNode counts) {
    return counts.valueStream().mapToLong(JsonNode::asLong).sum();
  }
}
