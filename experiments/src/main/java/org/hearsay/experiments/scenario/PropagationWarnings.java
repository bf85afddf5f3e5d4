package org.hearsay.experiments.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.hearsay.host.Warning;

/** Finds where the loss models do not do what the scenario says. */
final class PropagationWarnings {
  private static final String DOPPLER = "ns3::JakesProcess::DopplerFrequencyHz";

  private PropagationWarnings() {}

  /** The texts name the keys of {@code radio}, whichever network it is. */
  static List<Warning> of(Network network, Set<String> attributes) {
    if (!network.isRadio()) {
      return List.of();
    }
    Radio radio = network.radio().orElseThrow();
    List<Warning> warnings = new ArrayList<>();
    network
        .members()
        .forEach(
            (name, group) -> {
              if (radio.isDisk() && group.own().txPower().isPresent()) {
                warnings.add(
                    new Warning(
                        "power_without_reach",
                        "groups.%s.radio.tx_power does not change how far a frame carries, which is radio.range"
                            .formatted(name)));
              }
              if (radio.isDisk()
                  && radio.model() == Radio.Model.WIFI
                  && group.own().antennaHeight().isPresent()) {
                warnings.add(ignored("groups." + name + ".radio.antenna_height", radio, ""));
              }
            });
    if (radio.model() != Radio.Model.WIFI) {
      return warnings;
    }
    if (!radio.aggregation() && radio.megahertz() == 0) {
      warnings.add(
          new Warning(Warning.WITHOUT_EFFECT, "radio.aggregation has no effect before 802.11n"));
    }
    if (radio.ocb() && !network.isOutsideBss()) {
      warnings.add(
          new Warning(
              Warning.WITHOUT_EFFECT,
              "radio.ocb has an effect only on 802.11p without access points"));
    }
    warnings.addAll(unkeptRange(radio, attributes));
    warnings.addAll(blindToMovement(radio, attributes));
    List<LossTraits> models =
        radio.propagation().traits().stream().filter(LossTraits::losesDistance).toList();
    if (models.isEmpty()) {
      warnings.add(
          new Warning(
              "no_path_loss",
              "radio.propagation: %s has no path loss, so a frame carries as well over 50 km as over 50 m"
                  .formatted(radio.propagation())));
      return warnings;
    }
    if (models.size() - Collections.frequency(radio.propagation().kinds(), "Range") > 1) {
      warnings.add(
          new Warning(
              "two_path_losses",
              "radio.propagation: %s loses the distance more than once; most chains have one such model, and fading"
                  .formatted(radio.propagation())));
    }
    if (!radio.hasRange() && radio.range() != Radio.USUAL_RANGE) {
      warnings.add(
          ignored("radio.range", radio, "; radio.tx_power decides how far a frame carries"));
    }
    // The later standards take their band from it.
    if (models.stream().noneMatch(LossTraits::readsFrequency)
        && radio.frequency().isPresent()
        && radio.megahertz() == 0) {
      warnings.add(ignored("radio.frequency", radio, ""));
    }
    boolean level =
        network.members().values().stream()
            .allMatch(group -> group.own().antennaHeight().isEmpty());
    if (models.stream().noneMatch(LossTraits::readsHeight)
        && level
        && radio.antennaHeight() != Radio.USUAL_HEIGHT) {
      warnings.add(ignored("radio.antenna_height", radio, ""));
    }
    return warnings;
  }

  private static List<Warning> unkeptRange(Radio radio, Set<String> attributes) {
    if (!radio.propagation().followsRange()) {
      return List.of();
    }
    return FixedRange.budgetAttributes(attributes).stream()
        .map(
            attribute ->
                new Warning(
                    "range_not_kept",
                    "radio.propagation two-ray sets the power for radio.range without regard to ns3.%s; `hearsay link` shows how far a broadcast carries"
                        .formatted(attribute)))
        .toList();
  }

  private static List<Warning> blindToMovement(Radio radio, Set<String> attributes) {
    List<String> kinds = radio.propagation().kinds();
    List<Warning> warnings = new ArrayList<>();
    if (kinds.contains("Jakes") && !attributes.contains(DOPPLER)) {
      warnings.add(
          new Warning(
              "loss_ignores_movement",
              "radio.propagation: ns-3's Jakes model fades every link at 80 Hz, whether its nodes stand or move; set ns3.%s to their speed divided by the wavelength"
                  .formatted(DOPPLER)));
    }
    if (kinds.contains("Matrix")) {
      warnings.add(
          new Warning(
              "loss_ignores_movement",
              "radio.propagation: a scenario cannot fill ns-3's Matrix model, so every link has its DefaultLoss"));
    }
    return warnings;
  }

  private static Warning ignored(String key, Radio radio, String advice) {
    return new Warning(
        Warning.WITHOUT_EFFECT,
        "%s has no effect under the propagation %s%s".formatted(key, radio.propagation(), advice));
  }
}
