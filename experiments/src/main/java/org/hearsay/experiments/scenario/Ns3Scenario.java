package org.hearsay.experiments.scenario;

import org.hearsay.cosim.v1.Area;
import org.hearsay.cosim.v1.Attribute;
import org.hearsay.cosim.v1.Contract;
import org.hearsay.cosim.v1.Energy;
import org.hearsay.host.Feed;
import org.hearsay.settings.Names;

/** Puts a scenario into the terms of the contract with ns-3. */
public final class Ns3Scenario {
  private Ns3Scenario() {}

  public static org.hearsay.cosim.v1.Scenario.Builder of(Scenario scenario, long seed) {
    Settings settings = scenario.settings();
    Settings.Area area = settings.area();
    Radio radio = settings.radio();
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
    message
        .getRadioBuilder()
        .setWifi(radio.model() == Radio.Model.WIFI)
        .setRange(radio.range())
        .setBitsPerSecond(radio.rate())
        .setIndexed(radio.channel() == Radio.Channel.INDEXED)
        .setStandard(radio.standard())
        .setWifiMode(radio.wifiModes("radio.rate").apply(radio.rate()))
        .setTxPowerDbm(radio.txPowerDbm())
        .setHertz(radio.frequency().orElse(0.0))
        .setAntennaHeight(radio.antennaHeight())
        .setMtu(radio.mtu())
        .setDynamicArp(radio.arp() == Radio.Arp.DYNAMIC)
        .setAodv(settings.routing() == Settings.Routing.AODV);
    if (settings.routing().compareTo(Settings.Routing.AODV) > 0) {
      message.getRadioBuilder().setRouting(Names.choice(settings.routing()));
    }
    if (radio.model() == Radio.Model.WIFI) {
      radio.propagation().describe(message.getRadioBuilder(), radio.hertz());
      message
          .getRadioBuilder()
          .setRateManager(radio.rateManager())
          .setChannelMegahertz(radio.megahertz())
          .setWithoutAggregation(!radio.aggregation());
    }
    settings.background().forEach(flow -> message.addBackground(flow.message(settings.duration())));
    scenario.populations().forEach(group -> message.addGroups(group.message()));
    if (radio.model() == Radio.Model.WIFI
        && settings.groups().values().stream().anyMatch(Settings.Group::accessPoint)) {
      radio
          .beaconInterval()
          .ifPresent(
              interval ->
                  message
                      .addAttributesBuilder()
                      .setName("ns3::ApWifiMac::BeaconInterval")
                      .setValue(interval.toNanos() + "ns"));
    }
    settings
        .ns3()
        .forEach(
            (name, value) ->
                message.addAttributes(Attribute.newBuilder().setName(name).setValue(value)));
    Settings.Energy energy = settings.energy();
    message.setOpenRadios(scenario.feeds().contains(Feed.RADIO));
    if (energy.isReported() || message.getOpenRadios()) {
      message.setEnergy(
          Energy.newBuilder()
              .setUnreported(!energy.isReported())
              .setVolts(energy.voltage())
              .setIdleAmperes(energy.idleCurrent())
              .setReceiveAmperes(energy.receiveCurrent())
              .setSleepAmperes(energy.sleepCurrent())
              .setEfficiency(energy.efficiency()));
    }
    return message;
  }
}
