package org.hearsay.experiments.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hearsay.api.SettingException;
import org.hearsay.api.model.ScenarioKeys;

/** A scenario as a model sees it. */
public final class ResolvedKeys implements ScenarioKeys {
  private final Map<String, Object> values = new LinkedHashMap<>();
  private final List<String> groups = new ArrayList<>();

  public ResolvedKeys(Scenario scenario) {
    values.putAll(flatten(scenario.resolved()));
    Map<String, Object> shared = new LinkedHashMap<>(values);
    shared.keySet().removeIf(key -> !key.startsWith("protocol."));
    for (Population group : scenario.populations()) {
      String path = "groups." + group.name() + ".";
      groups.add(group.name());
      values.put(path + "count", group.message().getCount());
      shared.forEach((key, value) -> values.putIfAbsent(path + key, value));
    }
  }

  /** Nested sections become dotted paths, and so do those in a list, by their places. */
  public static Map<String, Object> flatten(Map<?, ?> section) {
    Map<String, Object> flat = new LinkedHashMap<>();
    section.forEach(
        (key, value) -> {
          if (value instanceof Map<?, ?> inner) {
            flatten(inner).forEach((path, leaf) -> flat.put(key + "." + path, leaf));
          } else {
            flat.put(key.toString(), value);
            List<?> items = value instanceof List<?> list ? list : List.of();
            for (int i = 0; i < items.size() && items.get(i) instanceof Map; i++) {
              flat.putAll(flatten(Map.of(key + "." + i, items.get(i))));
            }
          }
        });
    return flat;
  }

  private Object value(String key) {
    Object value = values.get(key);
    if (value == null) {
      throw new SettingException(key, "the model reads this key, which the scenario does not have");
    }
    return value;
  }

  @Override
  public String text(String key) {
    return value(key).toString();
  }

  @Override
  public double number(String key) {
    return inBaseUnit(key, value(key));
  }

  @Override
  public List<Double> numbers(String key) {
    List<?> items = value(key) instanceof List<?> list ? list : List.of(value(key));
    return items.stream().map(item -> inBaseUnit(key, item)).toList();
  }

  private static double inBaseUnit(String key, Object value) {
    try {
      return Double.parseDouble(value.toString().replaceFirst("(?<=\\d)[A-Za-z/]+$", ""));
    } catch (NumberFormatException e) {
      throw new SettingException(key, "is '" + value + "', but the model needs a number");
    }
  }

  @Override
  public List<String> groups() {
    return List.copyOf(groups);
  }
}
