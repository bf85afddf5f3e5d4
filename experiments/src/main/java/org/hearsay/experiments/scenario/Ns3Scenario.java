package org.hearsay.experiments.scenario;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hearsay.cosim.v1.Area;
import org.hearsay.cosim.v1.Attribute;
import org.hearsay.cosim.v1.Contract;
import org.hearsay.cosim.v1.Energy;
import org.hearsay.cosim.v1.Membership;
import org.hearsay.host.Experiment;
import org.hearsay.host.Feed;
import org.hearsay.settings.Names;

/** Puts a scenario into the terms of the contract with ns-3. */
public final class Ns3Scenario {
  /** The contract has room for this many blocks of random streams. */
  private static final int STREAM_BLOCKS = 1 << 18;

  private Ns3Scenario() {}

  public static org.hearsay.cosim.v1.Scenario.Builder of(Scenario scenario, long seed) {
    Settings settings = scenario.settings();
    Settings.Area area = settings.area();
    var message =
        org.hearsay.cosim.v1.Scenario.newBuilder()
            .setContractVersion(Contract.CONTRACT_VERSION_VALUE)
            .setSeed(seed)
            .setDuration(settings.duration().toNanos())
            .setWarmup(settings.warmup().toNanos())
            .setReactionDelay(settings.reactionDelay().toNanos())
            .setBatching(settings.batching())
            .setArea(
                Area.newBuilder()
                    .setWidth(area.width())
                    .setHeight(area.height())
                    .setTorus(area.torus()));
    scenario.populations().forEach(group -> message.addGroups(group.message()));
    if (scenario.networks().all().stream().anyMatch(Network::needsBuildings)) {
      message.addAllBuildings(scenario.map().orElseThrow().describeBuildings());
    }
    message.addAllBackground(scenario.background());
    scenario.ownNodes().ifPresent(nodes -> message.setSeparateDevices(!nodes.joined()));
    message.setFurtherServices(settings.services().size());
    message.setOpenRadios(scenario.feeds().contains(Feed.RADIO));
    settings
        .ns3()
        .forEach(
            (name, value) ->
                message.addAttributes(Attribute.newBuilder().setName(name).setValue(value)));
    Set<Integer> blocks = new HashSet<>();
    for (Network network : scenario.networks().all()) {
      var described = message.addNetworksBuilder().setName(network.name());
      described.setStreamBlock(streamBlock(network.name(), blocks));
      addMembers(network, List.copyOf(settings.groups().keySet()), described);
      scenario
          .networks()
          .distributionOf(network)
          .ifPresent(wire -> described.setDistribution(wire.number()));
      if (network.keys() instanceof NetworkKeys.Switched keys) {
        described
            .getSwitchedBuilder()
            .setBitsPerSecond(keys.rate())
            .setDelay(keys.delay().toNanos())
            .setLoss(keys.loss())
            .setQueuePackets(keys.queue())
            .setMtu(keys.mtu());
      } else if (network.keys() instanceof NetworkKeys.Wireless keys) {
        describe(network, keys.radio(), described.getRadioBuilder());
      }
      if (network.isRadio() && (settings.energy().isReported() || message.getOpenRadios())) {
        described.setEnergy(
            energy(
                settings.energy(),
                network.keys() instanceof NetworkKeys.Wireless keys
                    ? keys.routingAndEnergy().energy()
                    : NetworkKeys.Currents.USUAL));
      }
    }
    return message;
  }

  /**
   * It follows from the name, so that a network's draws do not depend on which others there are.
   */
  private static int streamBlock(String name, Set<Integer> taken) {
    int block =
        name.equals(Experiment.RADIO) ? 0 : 1 + Math.floorMod(name.hashCode(), STREAM_BLOCKS - 1);
    while (!taken.add(block)) {
      block = 1 + block % (STREAM_BLOCKS - 1);
    }
    return block;
  }

  private static void addMembers(
      Network network, List<String> groups, org.hearsay.cosim.v1.Network.Builder described) {
    network
        .members()
        .forEach(
            (group, member) -> {
              Membership.Builder own =
                  described
                      .addMembersBuilder()
                      .setGroup(groups.indexOf(group))
                      .setAccessPoint(member.accessPoint());
              member
                  .own()
                  .txPower()
                  .ifPresent(watts -> own.getTuningBuilder().setTxPowerDbm(Radio.dbmOf(watts)));
              member
                  .own()
                  .rate()
                  .ifPresent(
                      rate ->
                          own.getTuningBuilder()
                              .setBitsPerSecond(rate)
                              .setWifiMode(network.wifiModes().apply(rate)));
              if (network.radio().filter(radio -> !radio.isDisk()).isPresent()) {
                member.own().antennaHeight().ifPresent(own::setAntennaHeight);
              }
            });
  }

  private static void describe(
      Network network, Radio radio, org.hearsay.cosim.v1.Radio.Builder described) {
    described
        .setWifi(radio.model() == Radio.Model.WIFI)
        .setRange(radio.range())
        .setBitsPerSecond(radio.rate())
        .setIndexed(radio.channel() == Radio.Channel.INDEXED)
        .setStandard(radio.standard())
        .setWifiMode(network.wifiModes().apply(radio.rate()))
        .setTxPowerDbm(radio.txPowerDbm())
        .setHertz(radio.frequency().orElse(0.0))
        .setAntennaHeight(radio.antennaHeight())
        .setMtu(radio.mtu())
        .setDynamicArp(radio.arp() == Radio.Arp.DYNAMIC)
        .setAodv(network.routing() == Settings.Routing.AODV);
    if (network.routing().compareTo(Settings.Routing.AODV) > 0) {
      described.setRouting(Names.choice(network.routing()));
    }
    if (radio.model() == Radio.Model.WIFI) {
      radio.propagation().describe(described, radio.hertz());
      described
          .setRateManager(radio.rateManager())
          .setChannelMegahertz(radio.megahertz())
          .setWithoutAggregation(!radio.aggregation())
          .setOcb(network.isOutsideBss());
      radio.sensitivity().map(Radio::dbmOf).ifPresent(described::setSensitivityDbm);
      radio.noiseFigure().ifPresent(described::setNoiseFigureDb);
      if (network.hasAccessPoints()) {
        described.setBeaconInterval(radio.beaconInterval().orElse(Duration.ZERO).toNanos());
      }
    }
  }

  private static Energy.Builder energy(Settings.Energy shared, NetworkKeys.Currents own) {
    return Energy.newBuilder()
        .setUnreported(!shared.isReported())
        .setVolts(shared.voltage())
        .setIdleAmperes(own.idleCurrent().orElse(shared.idleCurrent()))
        .setReceiveAmperes(own.receiveCurrent().orElse(shared.receiveCurrent()))
        .setSleepAmperes(own.sleepCurrent().orElse(shared.sleepCurrent()))
        .setEfficiency(own.efficiency().orElse(shared.efficiency()));
  }
}
