package org.hearsay.experiments.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.hearsay.api.SettingException;
import org.hearsay.api.model.Model;
import org.hearsay.api.model.Prediction;
import org.hearsay.bridge.RunFailed;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.scenario.ResolvedKeys;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.host.Measurements;

/** What the analytical model of a scenario's protocol expects. */
public final class ModelRun implements Prediction {
  public static final int MOST_ITERATIONS = 5000;

  private final Measurements measurements = new Measurements();
  private final List<String> warnings = new ArrayList<>();
  private final Scenario scenario;
  private final int mostIterations;
  private int iterations;

  private ModelRun(Scenario scenario, int mostIterations) {
    this.scenario = scenario;
    this.mostIterations = mostIterations;
  }

  /** Throws BadInput if no model applies, and RunFailed if it does not converge. */
  public static ModelRun of(Scenario scenario, Catalog catalog, int mostIterations) {
    var run = new ModelRun(scenario, mostIterations);
    String protocol = scenario.protocol().name();
    Model model = catalog.models().get(protocol);
    try {
      if (model == null) {
        throw new SettingException(
            "protocol.name",
            "'%s' has no analytical model; these have: %s"
                .formatted(protocol, String.join(", ", catalog.models().keySet())));
      }
      if (scenario.mixesProtocols()) {
        throw new SettingException(
            "groups",
            "a group has a protocol of its own, but the model is of '%s' alone"
                .formatted(protocol));
      }
      if (!scenario.settings().networks().isEmpty() || !scenario.settings().services().isEmpty()) {
        run.warn("the model knows neither further networks nor services");
      }
      model.predict(new ResolvedKeys(scenario), run);
    } catch (SettingException e) {
      throw scenario.blame(e);
    }
    return run;
  }

  @Override
  public void put(String name, double value) {
    measurements.put(name, value);
  }

  @Override
  public void point(String series, double x, double y) {
    measurements.point(series, x, y);
  }

  @Override
  public void warn(String brokenAssumption) {
    warnings.add(brokenAssumption);
  }

  @Override
  public void iterate(BooleanSupplier step) {
    for (int steps = 1; steps <= mostIterations; steps++) {
      iterations++;
      if (step.getAsBoolean()) {
        return;
      }
    }
    throw new RunFailed("the model has not converged after " + mostIterations + " iterations");
  }

  public Map<String, Double> metrics() {
    return measurements.metrics();
  }

  /** The ways in which the scenario is outside the model's assumptions. */
  public List<String> warnings() {
    return warnings;
  }

  public String toJson() {
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("format", Result.FORMAT);
    file.put("metrics", Json.numbers(metrics()));
    file.put("iterations", iterations);
    file.put("warnings", warnings);
    file.put("scenario", scenario.resolved());
    file.put("series", Result.curves(measurements));
    return Json.write(file);
  }
}
