package org.hearsay.experiments.scenario;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hearsay.api.SettingException;
import org.hearsay.host.Experiment;
import org.hearsay.host.Warning;

/**
 * A network that some group is on.
 *
 * @param keys one of the records in {@link NetworkKeys}
 * @param members by the names of their groups, in the scenario's order
 */
public record Network(String name, int number, Record keys, Map<String, Member> members) {
  private static final int IP_AND_UDP_BYTES = 28;

  /** One group's own settings on this network. */
  public record Member(Radio.OfGroup own, boolean accessPoint) {}

  /** Empty if it is switched, or an ns-3 program's own. */
  public Optional<Radio> radio() {
    return keys instanceof NetworkKeys.Wireless wireless
        ? Optional.of(wireless.radio())
        : Optional.empty();
  }

  boolean hasAccessPoints() {
    return members.values().stream().anyMatch(Member::accessPoint);
  }

  boolean needsBuildings() {
    return propagation().filter(Propagation::hasBuildings).isPresent();
  }

  /** Empty unless it is one of Hearsay's own 802.11 networks. */
  Optional<Propagation> propagation() {
    return radio().filter(radio -> radio.model() == Radio.Model.WIFI).map(Radio::propagation);
  }

  /** Whether {@code radio.ocb} acts. */
  boolean isOutsideBss() {
    return radio().filter(radio -> radio.ocb() && radio.standard().equals("802.11p")).isPresent()
        && !hasAccessPoints();
  }

  public boolean isRadio() {
    return keys instanceof NetworkKeys.Own own ? own.isRadio() : radio().isPresent();
  }

  Settings.Routing routing() {
    return keys instanceof NetworkKeys.Wireless wireless
        ? wireless.routingAndEnergy().routing()
        : Settings.Routing.NONE;
  }

  int mtu() {
    if (keys instanceof NetworkKeys.Own own) {
      return own.mtu();
    }
    return radio().map(Radio::mtu).orElseGet(() -> ((NetworkKeys.Switched) keys).mtu());
  }

  /** The most UDP payload that one frame carries. */
  public int frameCapacity() {
    return mtu() - IP_AND_UDP_BYTES;
  }

  /** Where the scenario has its keys. */
  public String key() {
    return name.equals(Experiment.RADIO) ? name : "networks." + name;
  }

  /** Puts a text that names keys of {@code radio} in this network's terms. */
  public String inOwnTerms(String text) {
    return text.replace("radio.", key() + ".");
  }

  Warning inOwnTerms(Warning warning) {
    return new Warning(warning.kind(), inOwnTerms(warning.text()));
  }

  SettingException inOwnTerms(SettingException wrong) {
    return new SettingException(
        inOwnTerms(wrong.key()), inOwnTerms(String.valueOf(wrong.getMessage())));
  }

  /** Names ns-3's mode for a rate, or blames the standard. Only {@code wifi} has modes. */
  public DoubleFunction<String> wifiModes() {
    return radio().map(radio -> radio.wifiModes(key() + ".standard")).orElse(any -> "");
  }
}
