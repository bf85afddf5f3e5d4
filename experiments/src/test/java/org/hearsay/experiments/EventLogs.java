package org.hearsay.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hearsay.experiments.files.Json;

/** Reads a run's events.jsonl. */
public final class EventLogs {
  private EventLogs() {}

  public static List<JsonNode> read(Path out) throws IOException {
    List<JsonNode> events = new ArrayList<>();
    for (String line : Files.readAllLines(out.resolve("events.jsonl"))) {
      events.add(Json.read(line));
    }
    return events;
  }

  /** Each message that was sent has one fate in the log, and the fates are the ledger's. */
  public static void assertFatesAddUp(Path out, JsonNode result) throws IOException {
    Set<Long> sent = new HashSet<>();
    Set<Long> settled = new HashSet<>();
    Map<String, Long> fates = new TreeMap<>();
    double time = 0;
    for (JsonNode line : read(out)) {
      assertThat(line.get("time").asDouble()).isGreaterThanOrEqualTo(time);
      time = line.get("time").asDouble();
      String event = line.get("event").asText();
      String fate =
          switch (event) {
            case "receive" -> line.has("to") ? "delivered" : "";
            case "drop" -> line.get("cause").asText();
            case "broadcast", "under_way" -> event;
            default -> "";
          };
      if (event.equals("send")) {
        sent.add(line.get("id").asLong());
      } else if (!fate.isEmpty()) {
        assertThat(settled.add(line.get("id").asLong())).as("a first fate: %s", line).isTrue();
        fates.merge(fate, 1L, Long::sum);
      }
    }
    JsonNode book = result.at("/ledger/messages");
    Map<String, Long> booked = new TreeMap<>();
    List.of("delivered", "broadcast", "under_way")
        .forEach(fate -> booked.put(fate, book.get(fate).asLong()));
    book.get("dropped")
        .properties()
        .forEach(cause -> booked.put(cause.getKey(), cause.getValue().asLong()));
    booked.values().removeIf(count -> count == 0);
    assertThat(fates).isEqualTo(booked);
    assertThat(settled.equals(sent)).as("the ids of sends are those of fates").isTrue();
  }
}
