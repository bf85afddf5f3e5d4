package org.hearsay.experiments.sweep;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Numbers the looks of one figure's series. A variant has the same in all figures of its file. */
final class Styles {
  private final Map<String, Integer> ofVariants = new HashMap<>();
  private final Map<String, Integer> ofLabels = new HashMap<>();

  /** Variants that never meet in an experiment may share a number, as there are few colours. */
  Styles(Collection<ExperimentGrid> grids) {
    List<List<String>> groups =
        grids.stream().map(grid -> grid.valuesAtAnyScale(Assignments.VARIANT)).toList();
    for (String variant : groups.stream().flatMap(List::stream).distinct().toList()) {
      ofVariants.put(
          variant,
          firstFree(
              groups.stream()
                  .filter(group -> group.contains(variant))
                  .flatMap(List::stream)
                  .map(other -> ofVariants.getOrDefault(other, -1))
                  .toList()));
    }
  }

  /**
   * A different number for each label of a panel.
   *
   * @param variants by label, in the panel's order; empty for a series that has none
   */
  Map<String, Integer> inPanel(Map<String, String> variants) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    variants.forEach(
        (label, variant) -> {
          // A variant with several series cannot give its look to all of them.
          Integer own = ofVariants.get(variant);
          if (own != null
              && Collections.frequency(variants.values(), variant) == 1
              && !numbers.containsValue(own)) {
            numbers.put(label, own);
          }
        });
    for (String label : variants.keySet()) {
      Integer earlier = ofLabels.get(label);
      if (earlier != null && !numbers.containsValue(earlier)) {
        numbers.putIfAbsent(label, earlier);
      }
    }
    Set<Integer> taken = new HashSet<>(ofLabels.values());
    for (String label : variants.keySet()) {
      taken.addAll(numbers.values());
      numbers.putIfAbsent(label, firstFree(taken));
    }
    numbers.forEach(ofLabels::putIfAbsent);
    return numbers;
  }

  private static int firstFree(Collection<Integer> taken) {
    return IntStream.iterate(0, i -> i + 1)
        .filter(i -> !taken.contains(i))
        .findFirst()
        .orElseThrow();
  }
}
