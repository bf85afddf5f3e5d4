package org.hearsay.experiments.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.store.Formats;
import org.hearsay.experiments.store.ResultFolder;
import org.hearsay.settings.Names;

/** The plans in a result folder, one for each campaign, radio and scale. */
public record PlanFiles(ResultFolder folder) {
  private record Latest(int format, String campaign) {}

  /** Stores a plan in place of the one with its name, radio and scale. */
  public void save(Plan plan) {
    String name = plan.heading().name();
    PendingFile.write(planFile(name, plan.view()), Json.write(plan));
    // A file that has gained or lost its scales would never replace these.
    for (String scale :
        plan.view().scale().isEmpty()
            ? Stream.of(Scale.values()).map(Names::choice).toList()
            : List.of("")) {
      ResultFolder.delete(planFile(name, new Plan.View(plan.view().radio(), scale, List.of())));
    }
    PendingFile.write(
        folder.root().resolve("folder.json"), Json.write(new Latest(Formats.FOLDER, name)));
  }

  private Path planFile(String campaign, Plan.View view) {
    return folder
        .root()
        .resolve("plans")
        .resolve(campaign)
        .resolve("plan" + view.suffix() + ".json");
  }

  public Optional<Plan> plan(String campaign, Plan.View view) {
    return folder.read(planFile(campaign, view), Plan.class, PlanUpgrade::apply);
  }

  /** The names of the campaigns here. The one that was run last comes last. */
  public List<String> campaigns() {
    String latest =
        folder
            .read(folder.root().resolve("folder.json"), Latest.class)
            .map(Latest::campaign)
            .orElse("");
    return ResultFolder.list(folder.root().resolve("plans"), "[^.].*").stream()
        .filter(Files::isDirectory)
        .map(folder -> folder.getFileName().toString())
        .sorted(Comparator.comparing(latest::equals))
        .toList();
  }

  /** A campaign's plans, one for each radio and scale. */
  public List<Plan> plans(String campaign) {
    return ResultFolder.list(folder.root().resolve("plans").resolve(campaign), "plan.*\\.json")
        .stream()
        .flatMap(file -> folder.read(file, Plan.class, PlanUpgrade::apply).stream())
        .toList();
  }
}
