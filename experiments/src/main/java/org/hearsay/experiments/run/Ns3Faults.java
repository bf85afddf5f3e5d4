package org.hearsay.experiments.run;

import static org.hearsay.experiments.run.Ns3Fault.Releases.ALL;
import static org.hearsay.experiments.run.Ns3Fault.Releases.upTo;
import static org.hearsay.experiments.run.Ns3Fault.Remedy.REFUSED;
import static org.hearsay.experiments.run.Ns3Fault.Remedy.WARNED_OF;
import static org.hearsay.experiments.run.Ns3Fault.Remedy.WORKED_ROUND;
import static org.hearsay.experiments.run.Ns3Fault.leftToModule;

import java.util.List;
import org.hearsay.experiments.run.Ns3Fault.Releases;

/** The faults of ns-3 that a scenario can reach. docs/ns3-faults.md shows this table. */
final class Ns3Faults {
  private static final String AODV = "aodv::RoutingProtocol::";
  private static final String BLOCK_ACK_RULES =
      "Hearsay adds [rules for block acknowledgement](radio.md#block-acknowledgement).";
  private static final String OTHER_TCP = "Choose another `SocketType`.";

  static final List<Ns3Fault> TABLE =
      List.of(
          // Propagation
          new Ns3Fault(
              upTo(48),
              "`ItuR1411NlosOverRooftopPropagationLossModel` and a link below the roofs, 2 GHz or less, or streets at 55 degrees or more",
              "Three coefficients are wrong (ns-3's issue 1164). Between low antennas the loss can fall to that of free space.",
              WARNED_OF,
              "Choose another model.",
              use -> use.lossModels("ItuR1411Nlos").anyMatch(Ns3Faults::hasWrongCoefficient)),
          new Ns3Fault(
              upTo(43),
              "`OkumuraHataPropagationLossModel` in `OpenAreas`, at 1.5 GHz or less",
              "A coefficient is wrong, so the loss is 0.7 dB too high at 900 MHz.",
              WARNED_OF,
              "Raise `radio.tx_power` to make up for it.",
              use ->
                  use.lossModels("OkumuraHata")
                      .anyMatch(
                          hata ->
                              hata.text("Environment").equals("OpenAreas")
                                  && hata.hertz() <= 1.5e9)),
          new Ns3Fault(
              upTo(38),
              "`ThreeGppUmiStreetCanyonPropagationLossModel` and two antenna heights of which neither is 10 m",
              "The sender's height is taken for the terminal's, so a link loses less downwards than upwards.",
              WARNED_OF,
              "Put the base station at 10 m, as the model assumes.",
              use ->
                  use.lossModels("ThreeGppUmi").findAny().isPresent()
                      && use.heights().stream().filter(metres -> metres != 10).distinct().count()
                          > 1),
          new Ns3Fault(
              upTo(46),
              "a 3GPP model and indoor terminals (`O2iThreshold` or `LinkO2iConditionToAntennaHeight`)",
              "The loss through walls varies too little, as its standard deviation is taken for its variance.",
              WARNED_OF,
              "Use a later release.",
              use -> use.lossModels("ThreeGpp").anyMatch(Ns3Faults::hasIndoorTerminals)),

          // 802.11
          leftToModule(
              new Releases(41, 42),
              "802.11b at 5.5 or 11 Mbit/s",
              "A radio takes these frames for noise (ns-3's issue 1095).",
              WORKED_ROUND,
              "Hearsay tells each radio that it has these rates."),
          leftToModule(
              upTo(42),
              "an agent that reads the signal of a frame in an A-MPDU",
              "The signal-to-noise ratio is the quotient of two values in dBm.",
              WORKED_ROUND,
              "Hearsay works out the true ratio."),
          leftToModule(
              upTo(40),
              "a radio that falls asleep during a preamble",
              "The run aborts.",
              WORKED_ROUND,
              "The radio falls asleep once it is idle."),
          leftToModule(
              upTo(40),
              "a station of an access point that sleeps",
              "The run aborts when the station loses its access point.",
              REFUSED,
              "The run ends when a station first tries to sleep."),
          leftToModule(
              upTo(40),
              "a station that loses its access point during a preamble",
              "The radio remembers that signal, and takes no weaker one until it has sent.",
              WORKED_ROUND,
              "The radio forgets it."),
          leftToModule(
              upTo(38),
              "a station that loses its access point while it associates",
              "The repeated request aborts the run (ns-3's issue 862).",
              WORKED_ROUND,
              "The station scans again instead, unless you set `AssocRequestTimeout` yourself."),
          leftToModule(
              ALL,
              "802.11n or later, and an ADDBA request that expires or that an old timer resets",
              "The sender waits for a response for ever, and the link is dead.",
              WORKED_ROUND,
              BLOCK_ACK_RULES),
          leftToModule(
              ALL,
              "802.11n or later, and a peer that leaves or sleeps",
              "BlockAckRequests are repeated without limit, ahead of all other frames.",
              WORKED_ROUND,
              BLOCK_ACK_RULES),
          leftToModule(
              ALL,
              "802.11n or later, and a late or lost ADDBA response",
              "The receiver holds frames back until a window's worth of others has come. On 3.37 it may also lack the agreement that the sender uses.",
              WORKED_ROUND,
              BLOCK_ACK_RULES),
          leftToModule(
              ALL,
              "802.11n or later, and a frame that leaves its queue unacknowledged",
              "The sender's window may stay at that frame, and then stops the link.",
              WORKED_ROUND,
              BLOCK_ACK_RULES),
          leftToModule(
              new Releases(43, 43),
              "802.11n or later with RTS, and a frame whose last try ends at its RTS",
              "The frame leaves its queue, and no drop is reported.",
              WORKED_ROUND,
              "Hearsay counts it as `mac_retry_limit`, on every release."),
          leftToModule(
              ALL,
              "an access point that hears no acknowledgement of its association response",
              "It discards the frames of a station that takes itself for associated, for the rest of the run.",
              WORKED_ROUND,
              "The access point accepts the station."),
          new Ns3Fault(
              new Releases(44, 48),
              "`ShortGuardIntervalSupported` or `HeConfiguration::GuardInterval`",
              "Broadcasts keep a guard interval of 800 ns.",
              WARNED_OF,
              "Unicasts have the interval that you set, also those of an agent that uses its radio.",
              use ->
                  isTrue(use.text("HtConfiguration::ShortGuardIntervalSupported"))
                      || !List.of("", "800ns")
                          .contains(use.text("HeConfiguration::GuardInterval"))),
          leftToModule(
              upTo(41),
              "`MinCw`, `MaxCw`, `Aifsn` or `TxopLimit` of `ns3::Txop`",
              "The standard's values overwrite them when the device is installed (ns-3's issue 1072).",
              WORKED_ROUND,
              "Hearsay sets them again afterwards."),
          leftToModule(
              ALL,
              "`FragmentationThreshold`",
              "A split frame that expires, or that another overtakes, is corrupted or aborts the run.",
              REFUSED,
              "The run ends when that happens. `radio.mtu` has no such limit."),
          new Ns3Fault(
              upTo(38),
              "`RraaWifiManager` and lost frames",
              "The share of lost frames is rounded down to a whole number, so the rate stays too high.",
              WARNED_OF,
              "Choose another `radio.rate_control`.",
              use -> use.hasRateManager("Rraa") && use.hadUnicastsAndLosses()),
          new Ns3Fault(
              upTo(40),
              "Minstrel or Thompson sampling, A-MPDUs and lost frames",
              "An A-MPDU whose block acknowledgement is missed is reported twice to the rate control, first as wholly lost.",
              WARNED_OF,
              "Set `radio.rate_control` to `ideal`, or `radio.aggregation` to `off`.",
              use ->
                  (use.hasRateManager("MinstrelHt") || use.hasRateManager("ThompsonSampling"))
                      && sendsBlockAckRequests(use)),
          new Ns3Fault(
              new Releases(39, 40),
              "A-MPDUs and lost frames",
              "A BlockAckRequest goes at the rate of data, and not at that of control frames.",
              WARNED_OF,
              "Set `radio.aggregation` to `off`.",
              Ns3Faults::sendsBlockAckRequests),
          new Ns3Fault(
              upTo(40),
              "`BE_BlockAckInactivityTimeout`",
              "An idle block-ack agreement is not always torn down at both ends.",
              WARNED_OF,
              "Leave the attribute out.",
              use -> use.hasAmpdus() && use.number("WifiMac::BE_BlockAckInactivityTimeout", 0) > 0),
          new Ns3Fault(
              upTo(42),
              "a `BaThreshold` above 0",
              "A sender whose window is full may not ask for the acknowledgement that would free it. On 3.37 the run can also abort.",
              WARNED_OF,
              "Leave the attribute out.",
              use -> use.hasAmpdus() && use.number("WifiDefaultAckManager::BaThreshold", 0) > 0),
          new Ns3Fault(
              upTo(37),
              "`BE_MaxAmsduSize` and the rates of 802.11ax at 2.4 GHz",
              "The first unicast aborts the run.",
              REFUSED,
              "Leave the attribute out, or use 5 GHz.",
              use -> use.hasAmsdus() && use.hasAxRatesInLowBand()),
          new Ns3Fault(
              upTo(37),
              "`BE_MaxAmsduSize` and an access point",
              "The access point passes on the broadcasts in an A-MSDU, but its own agent does not get them.",
              WARNED_OF,
              "Leave the attribute out.",
              use -> use.hasAmsdus() && use.hasAccessPoint()),
          new Ns3Fault(
              upTo(37),
              "`BE_MaxAmsduSize`, and several access points or a `distribution`",
              "What an A-MSDU has for another cell or for the wire is sent into the access point's own cell, and lost.",
              REFUSED,
              "Leave the attribute out.",
              use -> use.hasAmsdus() && use.hasDistribution()),
          new Ns3Fault(
              upTo(40),
              "`BE_MaxAmsduSize`, `RtsCtsThreshold` and lost frames",
              "After a missed CTS, an A-MSDU may be packed into another.",
              WARNED_OF,
              "Leave one of the attributes out.",
              use ->
                  use.hasAmsdus()
                      && use.number("WifiRemoteStationManager::RtsCtsThreshold", 65535) < 65535
                      && use.hadUnicastsAndLosses()),

          // ARP and routing
          leftToModule(
              ALL,
              "`radio.arp: dynamic`, and a neighbour that is away for 4 s",
              "ARP does not ask for that neighbour again for 100 s.",
              WORKED_ROUND,
              "It asks again after 1 s, unless you set `ns3::ArpCache::DeadTimeout`."),
          new Ns3Fault(
              ALL,
              "AODV and a `TtlStart` above `NetDiameter`",
              "The run aborts at the first search for a route, or from 3.44 at its start.",
              REFUSED,
              "Lower `TtlStart`, or raise `NetDiameter`.",
              use -> use.routesByAodv() && use.number(AODV + "TtlStart", 1) > netDiameter(use)),
          new Ns3Fault(
              ALL,
              "AODV and a `NetDiameter` below `TtlThreshold`, which is 7 by default",
              "A search whose ring grows past `NetDiameter` without meeting it aborts the run.",
              WARNED_OF,
              "Set `TtlThreshold` to `NetDiameter` or less.",
              use ->
                  use.routesByAodv()
                      && netDiameter(use) < use.number(AODV + "TtlThreshold", 7)
                      && use.number(AODV + "TtlIncrement", 2) > 1),
          leftToModule(
              ALL,
              "AODV without hellos, and a flow in one direction",
              "The source never repairs a broken route.",
              WARNED_OF,
              "The warning is `route_never_repaired`, and comes only when that has happened."),

          // TCP
          new Ns3Fault(
              upTo(37),
              "`TcpWestwood`",
              "Its estimate of the bandwidth is wrong (ns-3's issue 579), and 3.38 keeps only Westwood+.",
              WARNED_OF,
              "Set its `ProtocolType` to `WestwoodPlus`.",
              use ->
                  use.hasTcp("Westwood")
                      && !use.text("TcpWestwood::ProtocolType").equals("WestwoodPlus")),
          new Ns3Fault(
              upTo(44),
              "`TcpBbr`",
              "It misjudges when the sender has too little to send, and before 3.43 the least round-trip time (ns-3's issues 1013 and 1043).",
              WARNED_OF,
              OTHER_TCP,
              use -> use.hasTcp("Bbr")),
          new Ns3Fault(
              upTo(46),
              "`TcpLedbat`",
              "Its window does not grow as RFC 6817 says.",
              WARNED_OF,
              OTHER_TCP,
              use -> use.hasTcp("Ledbat")),
          new Ns3Fault(
              upTo(48),
              "`TcpDctcp`",
              "It does not back off when it infers a loss (ns-3's issue 1012).",
              WARNED_OF,
              OTHER_TCP,
              use -> use.hasTcp("Dctcp")));

  private Ns3Faults() {}

  private static boolean hasWrongCoefficient(Ns3Use.LossModel model) {
    double roofs = model.number("RooftopLevel", 20);
    return model.use().heights().stream().filter(metres -> metres <= roofs).count() > 1
        || model.hertz() <= 2e9
        || model.number("StreetsOrientation", 45) >= 55;
  }

  private static boolean hasIndoorTerminals(Ns3Use.LossModel model) {
    String condition = "ThreeGppChannelConditionModel::";
    return model.use().number(condition + "O2iThreshold", 0) > 0
        || isTrue(model.use().text(condition + "LinkO2iConditionToAntennaHeight"))
        || model.text("ChannelConditionModel").matches(".*(O2iThreshold|LinkO2i).*");
  }

  private static boolean sendsBlockAckRequests(Ns3Use use) {
    String explicit = use.text("QosTxop::UseExplicitBarAfterMissedBlockAck");
    return use.hasAmpdus()
        && use.hadUnicastsAndLosses()
        && (explicit.isEmpty() || isTrue(explicit));
  }

  /** As ns-3 reads a boolean. */
  private static boolean isTrue(String value) {
    return List.of("true", "t", "1").contains(value);
  }

  private static double netDiameter(Ns3Use use) {
    return use.number(AODV + "NetDiameter", 35);
  }
}
