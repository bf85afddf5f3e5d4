package org.hearsay.bridge;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hearsay.cosim.v1.Hello;
import org.hearsay.cosim.v1.Scenario;
import org.hearsay.settings.BadInput;

/**
 * An older ns-3 module passes over the fields that it does not know, and would run something else.
 */
final class Revisions {
  /** The highest field number in revision 0 of each message that has grown since. */
  private static final Map<String, Integer> LAST_KNOWN =
      Map.of("Scenario", 13, "Radio", 13, "Group", 9, "RandomWaypoint", 1);

  /** What a program with its own nodes does not ignore anyway. */
  private static final Set<String> OF_AGENTS =
      Set.of("report_signals", "report_receipts", "open_radios", "battery_joules");

  private Revisions() {}

  static void check(Hello hello, Scenario scenario) {
    if (hello.getRevision() > 0) {
      return;
    }
    List<String> unknown =
        laterFields(scenario)
            .filter(name -> hello.getOwnNodes() == 0 || OF_AGENTS.contains(name))
            .distinct()
            .toList();
    if (!unknown.isEmpty()) {
      throw new BadInput(
          "this run needs %s, which the ns-3 program's copy of the module lacks; copy ns3-module again"
              .formatted(String.join(", ", unknown)));
    }
  }

  private static Stream<String> laterFields(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().flatMap(Revisions::laterFields);
    }
    if (!(value instanceof Message message)) {
      return Stream.empty();
    }
    Integer last = LAST_KNOWN.get(message.getDescriptorForType().getName());
    Map<FieldDescriptor, Object> fields = last == null ? Map.of() : message.getAllFields();
    return fields.entrySet().stream()
        .flatMap(
            field ->
                field.getKey().getNumber() > requireNonNull(last)
                    ? Stream.of(field.getKey().getName())
                    : laterFields(field.getValue()));
  }
}
