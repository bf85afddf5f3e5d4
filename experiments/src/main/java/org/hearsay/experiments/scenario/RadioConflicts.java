package org.hearsay.experiments.scenario;

import java.util.Map;
import java.util.Set;
import org.hearsay.api.SettingException;

/** Refuses keys of the radio that cannot hold together. */
final class RadioConflicts {
  private RadioConflicts() {}

  /** Throws SettingException with the whole path of the key. */
  static void check(Network network, Set<String> attributes) {
    try {
      network
          .radio()
          .filter(radio -> radio.model() == Radio.Model.WIFI)
          .ifPresent(radio -> check(radio, network.members(), attributes));
    } catch (SettingException e) {
      throw network.inOwnTerms(e);
    }
  }

  private static void check(
      Radio radio, Map<String, Network.Member> groups, Set<String> attributes) {
    radio.checkWifi();
    if (!radio.rateManager().isEmpty()) {
      refuseBeside("radio.rate_control", attributes, "WifiNetDevice::RemoteStationManager");
    }
    groups.forEach(
        (name, group) -> check(radio, "groups." + name + ".radio.", group.own(), attributes));
  }

  private static void check(Radio radio, String path, Radio.OfGroup own, Set<String> attributes) {
    if (own.txPower().isPresent()) {
      if (radio.propagation().followsRange()) {
        throw new SettingException(path + "tx_power", Radio.FOLLOWS_RANGE);
      }
      refuseBeside(path + "tx_power", attributes, "WifiPhy::TxPower");
    }
    if (own.rate().isPresent()) {
      var unused = radio.wifiModes(path + "rate").apply(own.rate().get());
      refuseBeside(path + "rate", attributes, "ConstantRateWifiManager::DataMode");
      refuseBeside(path + "rate", attributes, "WifiRemoteStationManager::NonUnicastMode");
    }
    if (radio.propagation().followsRange()
        && (own.rate().isPresent() || own.antennaHeight().isPresent())) {
      throw new SettingException(
          path + (own.rate().isPresent() ? "rate" : "antenna_height"),
          "would change the range, which radio.propagation two-ray keeps for all; use the list [two-ray] with radio.tx_power");
    }
  }

  private static void refuseBeside(String key, Set<String> attributes, String prefix) {
    for (String attribute : attributes) {
      if (attribute.startsWith("ns3::" + prefix)) {
        throw new SettingException(
            key, "would be overridden by ns3." + attribute + "; give only one");
      }
    }
  }
}
