package org.hearsay.experiments.run;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.api.SettingException;
import org.hearsay.bridge.Actions;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.host.Experiment;
import org.hearsay.host.Feed;
import org.hearsay.host.Host;
import org.hearsay.host.Measurements;
import org.hearsay.host.Motion;
import org.hearsay.host.Tuning;

/**
 * A dry run of a scenario's first instant, without ns-3. It shows whether the workload takes the
 * protocol, and which names the result can have.
 */
public final class Trial {
  private static final int PATIENCE_SECONDS = 30;
  private static final int SHORTEST_STEM = 3;

  private static final Tuning ANY_TUNING = new Tuning(20, 1e6);

  /** Where a concatenation or a format string takes a value. */
  private static final Pattern GAP = Pattern.compile("[\\x01\\x02]|%[-\\d.$]*[sdf]");

  private final SortedSet<String> names = new TreeSet<>();
  private final Set<String> services;
  private final List<Pattern> possible = new ArrayList<>();

  /** Throws BadInput if the workload or an agent refuses the scenario. */
  public Trial(Scenario scenario, int seed, Behaviour behaviour) {
    names.addAll(Result.names(scenario));
    services = scenario.settings().services().keySet();
    var start = new FutureTask<>(() -> start(scenario.experiment(seed)));
    var thread = new Thread(start, "trial");
    thread.setDaemon(true);
    thread.start();
    try {
      Measurements reported = start.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      names.addAll(reported.metrics().keySet());
      names.addAll(reported.series().keySet());
    } catch (ExecutionException | TimeoutException | InterruptedException e) {
      // An ns-3 program may well have the nodes and links that the guess lacks.
      if (e.getCause() instanceof SettingException refusal && scenario.program().isEmpty()) {
        throw scenario.blame(refusal);
      }
      // A real run will show any other fault, with its log. Until then no name is ruled out.
      possible.add(Pattern.compile(".*"));
    }
    scenario.program().ifPresent(any -> possible.add(Pattern.compile("(program|networks)\\..*")));
    // A workload may report a name only once something has happened, but must get it from
    // somewhere.
    Stream.concat(
            behaviour.literalsOf(scenario.plugins()),
            Stream.of(Json.compact(scenario.resolved()).split("\"", -1)))
        .distinct()
        .filter(
            text ->
                !GAP.matcher(text).find()
                    || GAP.matcher(text).replaceAll("").length() >= SHORTEST_STEM)
        .map(text -> GAP.splitAsStream(text + " ").map(Pattern::quote).collect(joining(".*")))
        .forEach(regex -> possible.add(Pattern.compile(regex, Pattern.CASE_INSENSITIVE)));
  }

  private static Measurements start(Experiment experiment) {
    var host = new Host(experiment, new Actions(), List.of());
    for (int node = 0; host.has(Feed.RADIO) && node < experiment.nodes().size(); node++) {
      for (int network : experiment.nodes().get(node).networks()) {
        host.untuned(node, network, ANY_TUNING);
      }
    }
    int located = host.has(Feed.POSITIONS) ? experiment.nodes().size() : 0;
    IntStream.range(0, located)
        .forEach(node -> host.placeAhead(node, new Motion(0, node, node, 0, 0)));
    IntStream.range(0, located).forEach(node -> host.moved(node, new Motion(0, node, node, 0, 0)));
    host.advanceTo(0);
    return host.report();
  }

  /** The names of the measures that every result of the scenario has. */
  public SortedSet<String> names() {
    return names;
  }

  public boolean mayReport(String name) {
    String[] parts = name.split("\\.", 2);
    Stream<String> own =
        Stream.concat(
            Stream.of(name), Stream.of(parts).skip(1).filter(rest -> services.contains(parts[0])));
    return names.contains(name)
        || own.anyMatch(
            text -> possible.stream().anyMatch(form -> form.matcher(text + " ").matches()));
  }
}
