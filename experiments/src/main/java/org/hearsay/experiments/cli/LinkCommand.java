package org.hearsay.experiments.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hearsay.api.Key;
import org.hearsay.api.Unit;
import org.hearsay.bridge.GrpcTransport;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.figure.Numbers;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.plan.Estimate;
import org.hearsay.experiments.report.LinkFigure;
import org.hearsay.experiments.run.Installation;
import org.hearsay.experiments.run.KnownFaults;
import org.hearsay.experiments.run.LinkSurvey;
import org.hearsay.experiments.scenario.Network;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Names;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Prints and plots the share of frames that a scenario's radio delivers at each distance.")
final class LinkCommand extends Subcommand {
  private static final int MOST_ROWS = 40;

  @Parameters(
      paramLabel = "SCENARIO",
      description = "A YAML file, or the name of a shipped scenario.")
  private String name = "";

  @Mixin private final SetOptions overrides = new SetOptions();
  @Mixin private final AgentOptions agents = new AgentOptions();

  @Option(
      names = "--network",
      paramLabel = "NAME",
      description = "The network to measure; default the first radio network.")
  private @Nullable String networkName;

  @Option(
      names = "--from",
      paramLabel = "GROUP",
      description = "The group whose radio settings the sender has; default the first.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "GROUP",
      description = "The group whose radio settings the receivers have; default the first.")
  private @Nullable String to;

  @Option(
      names = "--size",
      paramLabel = "SIZE",
      description = "The size of each message; default ${DEFAULT-VALUE}.")
  private String size = "100B";

  @Option(
      names = "--at",
      paramLabel = "LENGTH",
      split = ",",
      description =
          "The distances to measure, as in 50m,70m; default even steps as far as frames carry.")
  private List<String> at = new ArrayList<>();

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "How many frames to send for each distance; default ${DEFAULT-VALUE}.")
  private int frames = 2000;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The random seed; default ${DEFAULT-VALUE}.")
  private int seed = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the figure; default results/SCENARIO-link.")
  private @Nullable Path folder;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  private record Flags(
      @Key(unit = Unit.BYTES) int size,
      @Key(unit = Unit.METRES, max = 1e7) List<Double> at,
      @Key(min = 1, max = 1e6) int frames,
      @Key int seed) {}

  @Override
  public Integer call() {
    Flags flags = flags();
    var scenario = new Scenario(overrides.open(name), new Catalog(agents.load()));
    if (scenario.program().isPresent()) {
      throw new BadInput(
          name + ": its ns-3 program builds the radios, so Hearsay cannot survey them");
    }
    Network network = network(scenario);
    if (scenario.populations().stream()
        .anyMatch(group -> group.hasContacts() && network.members().containsKey(group.name()))) {
      throw new BadInput(
          name + ": its trace gives the links, so delivery does not depend on distance");
    }
    int capacity = network.frameCapacity();
    if (flags.size() > capacity) {
      throw new BadInput(
          "--size "
              + size
              + ": one frame carries "
              + capacity
              + "B at this "
              + network.key()
              + ".mtu");
    }
    scenario
        .warnings()
        .forEach(warning -> System.err.println("hearsay: warning: " + warning.text()));
    // A process has one reproducible run of ns-3, and this takes several.
    var survey =
        new LinkSurvey(
            scenario,
            network,
            group(network, "--from", from),
            group(network, "--to", to),
            flags.size(),
            seed,
            () -> new GrpcTransport(Installation.current().nativeFolder()));
    double[] distances =
        at.isEmpty()
            ? evenSteps(survey.reach())
            : flags.at().stream().mapToDouble(Double::doubleValue).sorted().distinct().toArray();
    List<LinkSurvey.Point> points = survey.measure(distances, frames);
    out().print(json ? toJson(points) : toText(points));
    out().flush();
    KnownFaults.inBuild(scenario, Installation.current())
        .forEach(warning -> System.err.println("hearsay: warning: " + warning.text()));

    Path into = folder != null ? folder : Path.of("results", SetOptions.shortName(name) + "-link");
    String footer =
        "%s broadcasts of %s B, with no other traffic; 95%% intervals"
            .formatted(frames, flags.size());
    LinkFigure.write(points, SetOptions.shortName(name), footer, into);
    System.err.println("hearsay: wrote " + into.resolve("link.png") + ", .svg and .pdf");
    return 0;
  }

  private Flags flags() {
    Origin origin = Origin.of("link");
    Function<Object, Written> text = value -> new Written.Text(value.toString(), origin);
    var written =
        new Written.Section(
            Map.of(
                "size",
                text.apply(size),
                "at",
                new Written.Items(at.stream().map(text).toList(), origin),
                "frames",
                text.apply(frames),
                "seed",
                text.apply(seed)),
            origin);
    return Binder.bind(Flags.class, written, "");
  }

  private Network network(Scenario scenario) {
    Map<String, Network> networks = new LinkedHashMap<>();
    scenario.networks().all().forEach(network -> networks.put(network.name(), network));
    Optional<Network> chosen =
        networkName == null
            ? networks.values().stream().filter(Network::isRadio).findFirst()
            : Optional.of(
                Names.choose(new Written.Text(networkName, Origin.of("--network")), "", networks));
    return chosen
        .filter(Network::isRadio)
        .orElseThrow(
            () ->
                new BadInput(
                    name + ": on a switched network delivery does not depend on distance"));
  }

  private static String group(Network network, String flag, @Nullable String name) {
    Map<String, String> groups = new LinkedHashMap<>();
    network.members().keySet().forEach(group -> groups.put(group, group));
    return name == null
        ? groups.keySet().iterator().next()
        : Names.choose(new Written.Text(name, Origin.of(flag)), "", groups);
  }

  /** Multiples of 1, 2 or 5 times a power of ten, up to the first beyond {@code reach}. */
  private static double[] evenSteps(double reach) {
    long step = 1;
    for (int i = 0; step * MOST_ROWS < reach; i++) {
      step = i % 3 == 1 ? step * 5 / 2 : step * 2;
    }
    long metres = step;
    return IntStream.rangeClosed(1, (int) (reach / metres) + 1)
        .mapToDouble(row -> (double) (row * metres))
        .toArray();
  }

  private static String toText(List<LinkSurvey.Point> points) {
    var text = new StringBuilder("distance_m  delivery  95% interval    rssi_dbm\n");
    for (LinkSurvey.Point point : points) {
      Estimate delivery = LinkFigure.delivery(point);
      text.append(
          "%10s  %8.3f  %.3f to %.3f  %8s\n"
              .formatted(
                  Numbers.exact(point.metres()),
                  delivery.mean(),
                  rounded(delivery.low(), RoundingMode.FLOOR),
                  rounded(delivery.high(), RoundingMode.CEILING),
                  point.received() == 0 ? "-" : "%.2f".formatted(point.rssiDbm())));
    }
    return text.toString();
  }

  /** An interval is rounded outwards, so that a narrow one keeps a width. */
  private static BigDecimal rounded(double share, RoundingMode way) {
    return BigDecimal.valueOf(share).setScale(3, way);
  }

  private static String toJson(List<LinkSurvey.Point> points) {
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (LinkSurvey.Point point : points) {
      Estimate delivery = LinkFigure.delivery(point);
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      row.put("distance_m", point.metres());
      row.put("delivery", delivery.mean());
      row.put("low", delivery.low());
      row.put("high", delivery.high());
      row.put("rssi_dbm", Json.number(point.rssiDbm()));
      rows.add(row);
    }
    return Json.write(Map.of("points", rows));
  }
}
