package org.hearsay.bridge;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hearsay.cosim.v1.Group;
import org.hearsay.cosim.v1.Hello;
import org.hearsay.cosim.v1.Membership;
import org.hearsay.cosim.v1.Network;
import org.hearsay.cosim.v1.Radio;
import org.hearsay.cosim.v1.Scenario;
import org.hearsay.host.Experiment;
import org.hearsay.settings.BadInput;

/**
 * An older ns-3 module passes over the fields that it does not know, and would run something else.
 */
final class Revisions {
  /** The highest field number in revision 0 of each message that has grown since. */
  private static final Map<String, Integer> LAST_KNOWN =
      Map.of("Scenario", 13, "Radio", 13, "Group", 9, "RandomWaypoint", 1);

  /** What a program with its own nodes does not ignore anyway. */
  private static final Set<String> OF_AGENTS =
      Set.of("report_signals", "report_receipts", "open_radios", "battery_joules");

  private Revisions() {}

  /** The scenario as this module understands it. Throws BadInput if it cannot run it. */
  static Scenario fit(Hello hello, Scenario whole) {
    if (hello.getRevision() >= 3) {
      return whole;
    }
    refuseIf(
        whole.getReportOverheard() || whole.getReportHops(), "overhear or the hops of a message");
    Scenario scenario = whole.toBuilder().clearReportFates().build(); // the log does without
    if (hello.getOwnNodes() == 0) {
      checkRevisionTwo(scenario);
    }
    if (hello.getRevision() == 2) {
      return scenario;
    }
    Network radio = scenario.getNetworks(0);
    refuseIf(!hasOnlyRadio(scenario), "networks");
    refuseIf(scenario.getFurtherServices() > 0, "services");
    refuseIf(
        hello.getOwnNodes() == 0 && needsRelays(radio, scenario), "relays between access points");
    Scenario fitted = withOneRadio(scenario, radio);
    if (hello.getRevision() == 0) {
      checkRevisionZero(hello, fitted);
    }
    return fitted;
  }

  static boolean countsRoutingFrames(Hello hello) {
    return hello.getRevision() >= 3 && hello.getOwnNodes() == 0;
  }

  static void requirePriorities(Hello hello) {
    refuseIf(hello.getRevision() < 3, "setPriority");
  }

  private static void checkRevisionTwo(Scenario scenario) {
    refuseIf(
        scenario.getGroupsList().stream()
            .anyMatch(group -> group.hasMapWalk() || group.hasMapRoutes() || group.hasPlaces()),
        "movement on a map");
    for (Network network : scenario.getNetworksList()) {
      Radio radio = network.getRadio();
      refuseIf(
          radio.getOcb() || radio.hasSensitivityDbm() || radio.hasNoiseFigureDb(),
          "ocb, sensitivity or noise_figure");
      refuseIf(
          radio.getLossesList().stream()
              .anyMatch(loss -> loss.hasBuildings() || loss.getShadowing().getDecorrelation() > 0),
          "buildings or decorrelation");
    }
  }

  private static boolean hasOnlyRadio(Scenario scenario) {
    return scenario.getNetworksList().stream()
        .map(Network::getName)
        .toList()
        .equals(List.of(Experiment.RADIO));
  }

  private static boolean needsRelays(Network network, Scenario scenario) {
    int accessPoints =
        network.getMembersList().stream()
            .filter(Membership::getAccessPoint)
            .mapToInt(member -> scenario.getGroups(member.getGroup()).getCount())
            .sum();
    return accessPoints > (network.getRadio().getWifi() ? 1 : 0);
  }

  /** Before revision 2 the scenario and its groups had the fields of the one network. */
  private static Scenario withOneRadio(Scenario scenario, Network network) {
    Scenario.Builder older =
        scenario.toBuilder()
            .clearNetworks()
            .setRadio(network.getRadio().toBuilder().clearBeaconInterval().clearHasReach())
            .setPcapPath(network.getPcapPath());
    if (network.hasEnergy()) {
      older.setEnergy(network.getEnergy());
    }
    if (network.getRadio().getBeaconInterval() > 0) {
      older
          .addAttributesBuilder(0)
          .setName("ns3::ApWifiMac::BeaconInterval")
          .setValue(network.getRadio().getBeaconInterval() + "ns");
    }
    for (Membership member : network.getMembersList()) {
      Group.Builder group = older.getGroupsBuilder(member.getGroup());
      group.setAccessPoint(member.getAccessPoint()).setAntennaHeight(member.getAntennaHeight());
      if (member.hasTuning()) {
        group.setTuning(member.getTuning());
      }
    }
    return older.build();
  }

  private static void checkRevisionZero(Hello hello, Scenario scenario) {
    List<String> unknown =
        laterFields(scenario)
            .filter(name -> hello.getOwnNodes() == 0 || OF_AGENTS.contains(name))
            .distinct()
            .toList();
    refuseIf(!unknown.isEmpty(), String.join(", ", unknown));
  }

  private static void refuseIf(boolean needed, String what) {
    if (needed) {
      throw new BadInput(
          "this run needs %s, which the ns-3 program's copy of the module lacks; copy ns3-module again"
              .formatted(what));
    }
  }

  private static Stream<String> laterFields(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().flatMap(Revisions::laterFields);
    }
    if (!(value instanceof Message message)) {
      return Stream.empty();
    }
    Integer last = LAST_KNOWN.get(message.getDescriptorForType().getName());
    Map<FieldDescriptor, Object> fields = last == null ? Map.of() : message.getAllFields();
    return fields.entrySet().stream()
        .flatMap(
            field ->
                field.getKey().getNumber() > requireNonNull(last)
                    ? Stream.of(field.getKey().getName())
                    : laterFields(field.getValue()));
  }
}
