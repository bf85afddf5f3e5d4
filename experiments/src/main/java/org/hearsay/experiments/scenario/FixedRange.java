package org.hearsay.experiments.scenario;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.hearsay.host.Feed;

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
    Settings settings = scenario.settings();
    boolean disk =
        radio.isDisk()
            && !radio.propagation().sets("MaxRange")
            && !settings.ns3().containsKey("ns3::RangePropagationLossModel::MaxRange");
    boolean keptOnWifi =
        (disk || radio.propagation().followsRange())
            && budgetAttributes(settings.ns3().keySet()).isEmpty()
            && !scenario.feeds().contains(Feed.RADIO);
    return !scenario.hasContacts() && (radio.model() == Radio.Model.IDEAL || keptOnWifi)
        ? OptionalDouble.of(radio.range())
        : OptionalDouble.empty();
  }

  /** The scenario's attributes of ns-3 that change what signal a frame has or needs. */
  static List<String> budgetAttributes(Set<String> attributes) {
    return attributes.stream().filter(LINK_BUDGET.asMatchPredicate()).sorted().toList();
  }
}
