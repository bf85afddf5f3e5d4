package org.hearsay.experiments.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.hearsay.experiments.files.Json;

/** Gives a stored plan the fields that were added since, with the values that keep its meaning. */
final class PlanUpgrade {
  private PlanUpgrade() {}

  static void apply(JsonNode plan) {
    add(plan, "keysBeyondGrids", List.of());
    add(plan.path("heading"), "findings", List.of());
    add(plan.path("heading"), "untested", List.of());
    for (JsonNode point : plan.path("points")) {
      add(point, "beyondGrids", point.path("experiment").asText().startsWith(Plan.CLAIM));
    }
    for (JsonNode claim : plan.path("claims")) {
      add(claim, "group", "");
      add(claim, "like", "");
      add(claim, "fit", false);
      for (JsonNode check : claim.path("checks")) {
        add(check, "definedOnly", false);
        add(check, "negligible", 0);
      }
    }
    for (JsonNode figure : plan.path("figures")) {
      add(figure, "look", Figure.Look.USUAL);
      add(figure, "paper", "");
      add(figure, "confidence", plan.path("confidence").asDouble());
      for (JsonNode panel : figure.path("panels")) {
        add(panel, "stylesAlongX", Map.of());
        add(panel, "levels", List.of());
        add(panel, "spotChecks", "");
        // A CDF's rows were percentages, and are now the values that occurred.
        if (panel.path("kind").asText().equals(Figure.Kind.CDF.name())
            && panel.path("x") instanceof ObjectNode axis
            && axis.path("column").asText().equals("percent")) {
          axis.put("column", "value");
        }
      }
    }
    plan.findParents("firstSeed").forEach(runs -> add(runs, "looks", 1));
  }

  private static void add(JsonNode section, String field, Object value) {
    if (section instanceof ObjectNode object && !object.has(field)) {
      object.set(field, Json.tree(value));
    }
  }
}
