package org.hearsay.benchmark;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hearsay.api.RandomStream;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.files.Yaml;
import org.hearsay.experiments.plan.Plan;
import org.hearsay.experiments.plan.PlanFiles;
import org.hearsay.experiments.plan.Scale;
import org.hearsay.experiments.run.Behaviour;
import org.hearsay.experiments.run.Installation;
import org.hearsay.experiments.run.ProgramCompiler;
import org.hearsay.experiments.store.ResultFolder;
import org.hearsay.experiments.store.RunId;
import org.hearsay.experiments.store.RunStore;
import org.hearsay.experiments.sweep.Planner;
import org.hearsay.experiments.sweep.Request;
import org.hearsay.experiments.sweep.Scenarios;
import org.hearsay.experiments.sweep.Sweep;

/**
 * Fills a result folder with copies of one result, so that {@code hearsay report} can be timed on
 * more runs than anyone would make for that. Its arguments are a sweep, a result and the folder.
 */
public final class ManyRuns {
  private ManyRuns() {}

  public static void main(String[] arguments) throws IOException {
    var request =
        new Request(
            "many", Sweep.of(Yaml.read(Path.of(arguments[0]))), Scale.QUICK, "", 0, List.of(), "");
    var none = new UserCode(List.of());
    Behaviour behaviour = Installation.current().behaviour(none);
    var result = (ObjectNode) Json.read(Files.readString(Path.of(arguments[1])));
    var noise = new RandomStream(1);
    try (var folder = new ResultFolder(Path.of(arguments[2]), warning -> {})) {
      Plan plan =
          new Planner(
                  request,
                  new Scenarios(
                      new Catalog(none),
                      behaviour,
                      new ProgramCompiler(Installation.current(), line -> {})),
                  folder.runs(),
                  request.parts())
              .plan(behaviour.ofAll());
      new PlanFiles(folder).save(plan);
      Path runs = Files.createDirectories(folder.root().resolve("runs"));
      for (RunId run : plan.simulations()) {
        ObjectNode metrics = result.withObjectProperty("metrics");
        metrics.properties().forEach(metric -> metrics.put(metric.getKey(), noise.nextDouble()));
        Files.writeString(
            runs.resolve(run.name() + ".json"), RunStore.seal(run, Json.write(result)));
      }
    }
  }
}
