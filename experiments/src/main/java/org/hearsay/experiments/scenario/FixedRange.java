package org.hearsay.experiments.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.hearsay.cosim.v1.Contacts;
import org.hearsay.host.Feed;
import org.hearsay.host.Reach;

/** Knows when {@code radio.range} is how far every frame carries. */
public final class FixedRange {
  private static final Pattern LINK_BUDGET =
      Pattern.compile(
          "ns3::(WifiPhy::(TxPower(Start|End)|[TR]xGain|RxSensitivity|RxNoiseFigure)"
              + "|ThresholdPreambleDetectionModel::.*"
              + "|ConstantRateWifiManager::DataMode|WifiRemoteStationManager::NonUnicastMode)");

  private FixedRange() {}

  /** In metres. Empty if there is none, or if an attribute or an agent may change it. */
  public static OptionalDouble of(Scenario scenario, Radio radio) {
    return !scenario.hasContacts() && isKept(scenario, radio)
        ? OptionalDouble.of(radio.range())
        : OptionalDouble.empty();
  }

  private static boolean isKept(Scenario scenario, Radio radio) {
    Settings settings = scenario.settings();
    boolean disk =
        radio.isDisk()
            && !radio.propagation().sets("MaxRange")
            && !settings.ns3().containsKey("ns3::RangePropagationLossModel::MaxRange");
    boolean keptOnWifi =
        (disk || radio.propagation().followsRange())
            && budgetAttributes(settings.ns3().keySet()).isEmpty()
            && !scenario.feeds().contains(Feed.RADIO);
    return radio.model() == Radio.Model.IDEAL || keptOnWifi;
  }

  /** What tells the host who is in range of whom. */
  static Reach reachOf(Scenario scenario, Network network) {
    if (network.radio().isEmpty()) {
      return new Reach.Unknown(
          scenario.program().isPresent() ? "is built by the ns-3 program" : "is switched");
    }
    if (network.hasAccessPoints()) {
      return new Reach.Unknown("has access points");
    }
    int first = 0;
    for (Population group : scenario.populations()) {
      if (group.hasContacts() && network.members().containsKey(group.name())) {
        int offset = first;
        return new Reach.Listed(() -> changes(group.message().getContacts(), offset));
      }
      first += group.message().getCount();
    }
    Radio radio = network.radio().orElseThrow();
    boolean uneven =
        radio.model() == Radio.Model.WIFI
            && !radio.isDisk()
            && network.members().values().stream()
                .map(Network.Member::own)
                .anyMatch(
                    own ->
                        own.txPower().isPresent()
                            || own.rate().isPresent()
                            || own.antennaHeight().isPresent());
    Settings.Area area = scenario.settings().area();
    return !uneven && isKept(scenario, radio)
        ? new Reach.Disk(radio.range(), area.width(), area.height(), area.torus())
        : new Reach.Unknown(
            "has none, by its propagation or as radios differ in what they send with; use the model ideal, or the propagation disk");
  }

  private static List<Reach.Change> changes(Contacts contacts, int offset) {
    List<Reach.Change> changes = new ArrayList<>();
    for (int i = 0; i < contacts.getStartsCount(); i++) {
      int first = offset + contacts.getFirsts(i);
      int second = offset + contacts.getSeconds(i);
      changes.add(new Reach.Change(contacts.getStarts(i), first, second, true));
      changes.add(new Reach.Change(contacts.getEnds(i), first, second, false));
    }
    return changes;
  }

  /** The scenario's attributes of ns-3 that change what signal a frame has or needs. */
  static List<String> budgetAttributes(Set<String> attributes) {
    return attributes.stream().filter(LINK_BUDGET.asMatchPredicate()).sorted().toList();
  }
}
