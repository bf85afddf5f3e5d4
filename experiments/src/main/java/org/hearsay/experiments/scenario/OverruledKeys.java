package org.hearsay.experiments.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Written;
import org.hearsay.settings.Written.Section;

/**
 * A scenario without the keys that its ns-3 program decides. Those that it has inherited from below
 * the program go in silence, and the others are named.
 */
final class OverruledKeys {
  private static final String GROUPS = "groups";
  private static final String RADIO = "radio";
  private static final String COUNT = "count";

  /** It also sets the size at which messages are split. */
  private static final String MTU = "mtu";

  private static final List<String> OF_SCENARIO =
      List.of("routing", "area", "map", "networks", "background", "ns3");
  private static final List<String> OF_GROUP =
      List.of("mobility", "access_point", "networks", RADIO);

  private final Section rest;
  private final List<String> named = new ArrayList<>();

  OverruledKeys(Section scenario) {
    Section kept =
        change(
            drop(scenario, OF_SCENARIO, ""),
            RADIO,
            (key, radio) -> drop(radio, List.copyOf(radio.without(MTU).entries().keySet()), key));
    rest =
        openInheritedCount(
            eachGroup(kept, (name, group) -> drop(counted(group), OF_GROUP, GROUPS + "." + name)));
  }

  Section rest() {
    return rest;
  }

  /** The paths of the keys that were written beside or above the program. */
  List<String> named() {
    return named;
  }

  static boolean hasProgram(Section scenario) {
    return scenario.get(Program.KEY).filter(Section.class::isInstance).isPresent();
  }

  /** Marks the keys of a scenario over which a program is about to be laid. */
  static Section inherited(Section scenario) {
    Section marked = change(scenario, RADIO, (key, radio) -> supersede(radio));
    return supersede(eachGroup(marked, (name, group) -> supersede(group)));
  }

  /** Takes them out of a resolved scenario, which has their defaults. */
  static void leaveOut(Map<String, Object> scenario, List<Map<String, Object>> groups, int mtu) {
    scenario.keySet().removeAll(OF_SCENARIO);
    scenario.compute(RADIO, (key, all) -> mtu == Radio.USUAL_MTU ? null : Map.of(MTU, mtu + "B"));
    groups.forEach(group -> group.keySet().removeAll(OF_GROUP));
  }

  private static Section supersede(Section section) {
    return new Section(section.entries(), section.entries().keySet(), section.origin());
  }

  private static boolean isInherited(Section section, String key) {
    return section.spelling(key).filter(section.superseded()::contains).isPresent();
  }

  private Section drop(Section section, List<String> keys, String path) {
    keys.stream()
        .filter(key -> section.get(key).isPresent() && !isInherited(section, key))
        .forEach(key -> named.add(Binder.join(path, key)));
    return section.without(keys);
  }

  /** A list of places still says how many nodes a group has. */
  private static Section counted(Section group) {
    if (countOf(group).isEmpty()
        && group.get("mobility").orElse(null) instanceof Section mobility
        && mobility.get("positions").orElse(null) instanceof Written.Items places
        && !places.items().isEmpty()) {
      return group.overriddenBy(
          Section.of(
              COUNT, new Written.Text(Integer.toString(places.items().size()), places.origin())));
    }
    return group;
  }

  private static Optional<String> countOf(Section group) {
    return group
        .get(COUNT)
        .map(count -> count.inline().strip())
        .filter(
            count -> !count.equalsIgnoreCase(Binder.OFF) && !count.equalsIgnoreCase(Binder.AUTO));
  }

  /**
   * If only one group may have several nodes and its count comes from the base scenario, drops that
   * count so that the program decides it. Groups of one node, such as a server, keep theirs.
   */
  private static Section openInheritedCount(Section scenario) {
    List<Section> crowds = new ArrayList<>();
    var unused =
        eachGroup(
            scenario,
            (name, group) -> {
              if (countOf(group).filter(count -> count.matches("[01]")).isEmpty()) {
                crowds.add(group);
              }
              return group;
            });
    return eachGroup(
        scenario,
        (name, group) ->
            crowds.equals(List.of(group)) && isInherited(group, COUNT)
                ? group.without(COUNT)
                : group);
  }

  private static Section eachGroup(Section scenario, BiFunction<String, Section, Section> how) {
    return change(
        scenario,
        GROUPS,
        (key, groups) -> {
          Section changed = groups;
          for (String name : groups.entries().keySet()) {
            changed = change(changed, name, how);
          }
          return changed;
        });
  }

  /** Changes the section under a key. Any other value stays, so that the binder can refuse it. */
  private static Section change(
      Section outer, String key, BiFunction<String, Section, Section> how) {
    if (!(outer.get(key).orElse(null) instanceof Section inner)) {
      return outer;
    }
    Map<String, Written> entries = new LinkedHashMap<>(outer.entries());
    entries.put(outer.spelling(key).orElseThrow(), how.apply(key, inner));
    return new Section(entries, outer.superseded(), outer.origin());
  }
}
