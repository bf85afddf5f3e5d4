package org.hearsay.experiments.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hearsay.host.Warning;

/** Finds the radio's keys that its loss model ignores. */
final class PropagationWarnings {
  private static final Set<String> WITHOUT_PATH_LOSS =
      Set.of("FixedRss", "Jakes", "Matrix", "Nakagami", "Random");
  private static final Set<String> WITHOUT_FREQUENCY = Set.of("disk", "Kun2600Mhz", "Range");
  private static final Set<String> WITHOUT_HEIGHT =
      Set.of("disk", "Friis", "Kun2600Mhz", "LogDistance", "Range", "ThreeLogDistance");

  private PropagationWarnings() {}

  static List<Warning> of(Radio radio) {
    List<Warning> warnings = new ArrayList<>();
    if (radio.model() != Radio.Model.WIFI) {
      return warnings;
    }
    String model = radio.propagation().replaceAll("^ns3::|(Propagation)?LossModel$", "");
    if (WITHOUT_PATH_LOSS.contains(model)) {
      warnings.add(
          new Warning(
              "no_path_loss",
              "radio.propagation: %s has no path loss, so a frame carries as well over 50 km as over 50 m"
                  .formatted(radio.propagation())));
      return warnings;
    }
    if (!radio.hasRange() && radio.range() != Radio.USUAL_RANGE) {
      warnings.add(ignored("range", radio, "; radio.tx_power decides how far a frame carries"));
    }
    if (WITHOUT_FREQUENCY.contains(model) && radio.frequency().isPresent()) {
      warnings.add(ignored("frequency", radio, ""));
    }
    if (WITHOUT_HEIGHT.contains(model) && radio.antennaHeight() != Radio.USUAL_HEIGHT) {
      warnings.add(ignored("antenna_height", radio, ""));
    }
    return warnings;
  }

  private static Warning ignored(String key, Radio radio, String advice) {
    return new Warning(
        Warning.WITHOUT_EFFECT,
        "radio.%s has no effect under the propagation %s%s"
            .formatted(key, radio.propagation(), advice));
  }
}
