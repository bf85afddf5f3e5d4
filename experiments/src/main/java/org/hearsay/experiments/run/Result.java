package org.hearsay.experiments.run;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.hearsay.bridge.Conversation;
import org.hearsay.cosim.v1.OwnProgram;
import org.hearsay.cosim.v1.Summary;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.scenario.Network;
import org.hearsay.experiments.scenario.Ns3Scenario;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.host.Measurements;
import org.hearsay.host.Warning;

/**
 * A finished run, and its result file.
 *
 * @param startedAt {@link System#nanoTime} when the command began
 */
public record Result(
    Scenario scenario,
    long seed,
    String transport,
    Installation.Code code,
    Conversation.Ending ending,
    List<Warning> programWarnings,
    long startedAt) {

  /** The version of the result file's format. */
  public static final int FORMAT = 1;

  /** The measures and curves that come from no workload, other than drops and counters. */
  static List<String> names(Scenario scenario) {
    List<String> names = new ArrayList<>(NetworkMetrics.NAMES);
    Accounts.names("network").forEach(names::add);
    for (Network network : scenario.networks().all()) {
      String section = "networks." + network.name();
      Accounts.names(section).forEach(names::add);
      if (network.isRadio()) {
        names.add(section + "." + NetworkMetrics.ENERGY);
      }
    }
    return names;
  }

  /** The workload's metrics, and those of ns-3. An undefined value is NaN. */
  public Map<String, Double> metrics() {
    Map<String, Double> metrics = new LinkedHashMap<>(ending.outcome().measurements().metrics());
    NetworkMetrics.of(scenario, ending).metrics().forEach(metrics::putIfAbsent);
    return metrics;
  }

  Accounts accounts() {
    return Accounts.of(ending.summary(), ending.outcome());
  }

  /** What is legal about this run, but almost surely a mistake. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(scenario.warnings());
    warnings.addAll(programWarnings);
    warnings.addAll(
        new KnownFaults(Ns3Scenario.of(scenario, seed), ending.hello()).warnings(ending.summary()));
    code.foreignLibraries().stream()
        .filter(library -> library.getFileName().toString().startsWith("libns3"))
        .findFirst()
        .ifPresent(
            library ->
                warnings.add(
                    new Warning(
                        "foreign_ns3",
                        "LD_LIBRARY_PATH or LD_PRELOAD has put %s in place of the ns-3 that Hearsay was built with"
                            .formatted(library))));
    ending
        .summary()
        .getWarningsList()
        .forEach(w -> warnings.add(new Warning(w.getKind(), w.getText())));
    warnings.addAll(ending.outcome().warnings());
    warnings.addAll(TrafficWarnings.of(accounts(), scenario));
    return warnings;
  }

  public String toJson() {
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("format", FORMAT);
    file.put("warnings", warnings());
    file.put("metrics", Json.numbers(metrics()));
    file.put("counters", ending.outcome().counters());
    file.put("network", accounts().network());
    file.put("ledger", accounts().ledger());
    file.put("networks", networks());
    file.put("digest", ending.outcome().digest());
    file.put("scenario", scenario.resolved());
    file.put("provenance", provenance());
    file.put("timing", timing());
    if (!ending.outcome().measurements().shares().isEmpty()) {
      file.put("shares", ending.outcome().measurements().shares());
    }
    file.put("series", series());
    return Json.write(file);
  }

  private Map<String, Object> networks() {
    Map<String, Object> networks = new LinkedHashMap<>();
    for (Network network : scenario.networks().all()) {
      Accounts own = accounts().only(network.number());
      Map<String, Object> section = own.network();
      NetworkMetrics.energyPerNode(List.of(network), scenario, ending)
          .ifPresent(mean -> section.putAll(Json.numbers(Map.of(NetworkMetrics.ENERGY, mean))));
      section.put("ledger", own.ledger());
      networks.put(network.name(), section);
    }
    return networks;
  }

  private Map<String, Object> provenance() {
    List<Summary> radios =
        scenario.networks().all().stream()
            .filter(Network::isRadio)
            .map(network -> accounts().parts().get(network.number()).summary())
            .toList();
    Map<String, Object> provenance = new LinkedHashMap<>();
    provenance.put("seed", seed);
    provenance.put("transport", transport);
    provenance.put("own_nodes", ending.hello().getOwnNodes() > 0);
    provenance.put(
        "channel",
        scenario.program().isEmpty() && radios.stream().allMatch(Summary::getIndexed)
            ? "indexed"
            : "stock");
    provenance.put("shortcuts", radios.stream().anyMatch(Summary::getShortcuts));
    provenance.put("hearsay", Installation.version());
    provenance.put("ns3", ending.hello().getNs3Version());
    provenance.put("contract", ending.hello().getContractVersion());
    provenance.put("java", Runtime.version().toString());
    provenance.put("code", code.fingerprint());
    provenance.put(
        "foreign_libraries", code.foreignLibraries().stream().map(Path::toString).toList());
    provenance.put("inputs", scenario.inputs());
    if (ending.hello().hasProgram()) {
      provenance.put("program", describe(ending.hello().getProgram()));
    }
    return provenance;
  }

  private static Map<String, Object> describe(OwnProgram program) {
    Map<String, Object> described = new LinkedHashMap<>();
    described.put(
        "command",
        program.getWordsList().stream()
            .map(word -> word.toStringUtf8().replaceFirst("(?is)^(-[^=]*token=).*", "$1..."))
            .toList());
    described.put("RngSeed", Integer.toUnsignedLong(program.getRngSeed()));
    described.put("RngRun", new BigInteger(Long.toUnsignedString(program.getRngRun())));
    return described;
  }

  private Map<String, Object> timing() {
    Map<String, Object> timing = new LinkedHashMap<>();
    timing.put("wall_s", (System.nanoTime() - startedAt) / 1e9);
    timing.put("setup_s", (ending.firstBatchAt() - startedAt) / 1e9);
    timing.put("java_s", ending.nanosInJava() / 1e9);
    timing.put("ns3_s", (ending.endedAt() - ending.firstBatchAt() - ending.nanosInJava()) / 1e9);
    timing.put("batches", ending.batches());
    PeakMemory.megabytes().ifPresent(peak -> timing.put("peak_memory_mb", peak));
    return timing;
  }

  static Map<String, Object> curves(Measurements measurements) {
    Map<String, Object> curves = new LinkedHashMap<>();
    measurements
        .series()
        .forEach((name, points) -> curves.put(name, curve(points.x(), points.y())));
    return curves;
  }

  private Map<String, Object> series() {
    Map<String, Object> series = curves(ending.outcome().measurements());
    curves(NetworkMetrics.of(scenario, ending)).forEach(series::putIfAbsent);
    return series;
  }

  private static Map<String, Object> curve(List<Double> x, List<Double> y) {
    Map<String, Object> curve = new LinkedHashMap<>();
    curve.put("x", x.stream().map(Json::number).toList());
    curve.put("y", y.stream().map(Json::number).toList());
    return curve;
  }

  /** The figures for a reader, one to a line. */
  public String toText() {
    var text = new StringBuilder();
    BiConsumer<String, Object> line =
        (name, value) -> text.append(String.format(Locale.ROOT, "%-32s %s\n", name, value));
    metrics().forEach((name, value) -> line.accept(name, rounded(value)));
    ending.outcome().counters().forEach((name, count) -> line.accept("counters." + name, count));
    for (String count : List.of("frames_sent", "control_frames_sent", "frames_received")) {
      line.accept("network." + count, accounts().count(count));
    }
    List<Network> networks = scenario.networks().all();
    for (Network network : networks.size() > 1 ? networks : List.<Network>of()) {
      line.accept(
          "networks." + network.name() + ".frames_sent",
          accounts().only(network.number()).count("frames_sent"));
    }
    accounts().unobserved().ifPresent(count -> line.accept("messages.unobserved", count));
    accounts().drops().forEach((cause, count) -> line.accept("drops." + cause, count));
    line.accept("digest", ending.outcome().digest().substring(0, 16));
    return text.toString();
  }

  private static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return "undefined";
    }
    return Math.abs(value) >= 1000
        ? Long.toString(Math.round(value))
        : BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
