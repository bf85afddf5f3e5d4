package org.hearsay.experiments.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearsay.cosim.v1.Attribute;
import org.hearsay.cosim.v1.Loss;
import org.hearsay.cosim.v1.Membership;
import org.hearsay.cosim.v1.Network;
import org.hearsay.cosim.v1.Radio;
import org.hearsay.cosim.v1.ScenarioOrBuilder;
import org.hearsay.cosim.v1.Summary;

/**
 * Which parts of ns-3 one network of a run uses, read from what ns-3 is told to build. Types and
 * attributes are named without "ns3::".
 *
 * @param summary the default instance before the run
 */
record Ns3Use(ScenarioOrBuilder scenario, Network network, Summary summary) {
  private static final String NS3 = "ns3::";

  /** The lowest frequency that a standard has by default. */
  private static final double USUAL_HERTZ = 2.412e9;

  private static final double BETWEEN_THE_BANDS = 3e9;

  private Radio radio() {
    return network.getRadio();
  }

  /** The value of one of the scenario's {@code ns3} keys, or "". */
  String text(String attribute) {
    return find(scenario.getAttributesList(), NS3 + attribute).orElse("");
  }

  double number(String attribute, double usual) {
    return parse(text(attribute), usual);
  }

  private static Optional<String> find(List<Attribute> attributes, String name) {
    return attributes.stream()
        .filter(attribute -> attribute.getName().equals(name))
        .map(Attribute::getValue)
        .findFirst();
  }

  /** What is no number gives NaN and so reaches no fault, as ns-3 refuses it in its own words. */
  private static double parse(String text, double usual) {
    try {
      return text.isEmpty() ? usual : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  boolean routesByAodv() {
    return radio().getAodv();
  }

  boolean hasTcp(String variant) {
    return text("TcpL4Protocol::SocketType").equals(NS3 + "Tcp" + variant);
  }

  boolean hasAccessPoint() {
    return accessPoints() > 0;
  }

  /** Whether frames pass from an access point to others, or to a wire. */
  boolean hasDistribution() {
    return accessPoints() > 1 || network.hasDistribution();
  }

  private int accessPoints() {
    return network.getMembersList().stream()
        .filter(Membership::getAccessPoint)
        .mapToInt(this::nodesOf)
        .sum();
  }

  private int nodesOf(Membership member) {
    return scenario.getGroups(member.getGroup()).getCount();
  }

  private String rateManager() {
    String named = text("WifiNetDevice::RemoteStationManager");
    return named.isEmpty() ? radio().getRateManager() : named;
  }

  boolean hasRateManager(String name) {
    return radio().getWifi() && rateManager().equals(NS3 + name + "WifiManager");
  }

  boolean isHighThroughput() {
    return radio().getChannelMegahertz() > 0;
  }

  boolean hasAmpdus() {
    return isHighThroughput()
        && number("WifiMac::BE_MaxAmpduSize", radio().getWithoutAggregation() ? 0 : 1) > 0;
  }

  boolean hasAmsdus() {
    return isHighThroughput() && number("WifiMac::BE_MaxAmsduSize", 0) > 0;
  }

  /** Whether unicasts go at the rates of 802.11ax in the 2.4 GHz band. */
  boolean hasAxRatesInLowBand() {
    boolean adapts = !rateManager().isEmpty() && !hasRateManager("ConstantRate");
    return radio().getStandard().equals("802.11ax")
        && (adapts || radio().getWifiMode().startsWith("He"))
        && radio().getHertz() > 0
        && radio().getHertz() < BETWEEN_THE_BANDS;
  }

  /** Whether the run had acknowledgements, which broadcasts alone do not, and lost a reception. */
  boolean hadUnicastsAndLosses() {
    return summary.getControlFramesSent() > 0
        && summary.getLedger().getReceptions().getDroppedCount() > 0;
  }

  /** The antenna heights in rising order, with no more than a pair of nodes for each group. */
  List<Double> heights() {
    return network.getMembersList().stream()
        .flatMap(group -> Stream.generate(() -> heightOf(group)).limit(Math.min(2, nodesOf(group))))
        .sorted()
        .toList();
  }

  private double heightOf(Membership group) {
    return group.getAntennaHeight() > 0 ? group.getAntennaHeight() : radio().getAntennaHeight();
  }

  /** The loss models whose names begin so. */
  Stream<LossModel> lossModels(String prefix) {
    Loss ofWord = Loss.newBuilder().setType(radio().getPropagation()).build();
    return Stream.concat(Stream.of(ofWord), radio().getLossesList().stream())
        .filter(loss -> loss.getType().startsWith(NS3 + prefix))
        .map(loss -> new LossModel(this, loss));
  }

  /** A model of the propagation. An {@code ns3} key wins over an attribute in the chain. */
  record LossModel(Ns3Use use, Loss loss) {
    String text(String attribute) {
      return find(use.scenario.getAttributesList(), loss.getType() + "::" + attribute)
          .or(() -> find(loss.getAttributesList(), attribute))
          .orElse("");
    }

    double number(String attribute, double usual) {
      return parse(text(attribute), usual);
    }

    double hertz() {
      return number("Frequency", use.radio().getHertz() > 0 ? use.radio().getHertz() : USUAL_HERTZ);
    }
  }
}
