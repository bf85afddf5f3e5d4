package org.hearsay.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hearsay.experiments.execution.Campaign;
import org.hearsay.experiments.execution.SbatchOptions;
import org.hearsay.experiments.plan.Scale;
import org.hearsay.experiments.report.Report;
import org.hearsay.experiments.scenario.Radio;
import org.hearsay.experiments.store.ResultFolder;
import org.hearsay.experiments.sweep.Request;
import org.hearsay.experiments.sweep.Sweep;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Names;
import org.hearsay.settings.Written;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code sweep} and {@code reproduce} share: all but where the sweep file comes from. */
abstract class CampaignCommand extends Subcommand {
  enum Place {
    LOCAL,
    SLURM
  }

  @Mixin private final SetOptions overrides = new SetOptions();
  @Mixin private final AgentOptions agents = new AgentOptions();
  @Mixin private final TimeoutOption timeout = new TimeoutOption();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the runs and the report; default results/NAME.")
  private @Nullable Path folder;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many runs are made at the same time; default one for each core.")
  private @Nullable Integer jobs;

  @Option(
      names = "--scale",
      paramLabel = "quick|paper",
      description =
          "Whether to run the sweep's reduced version (quick, the default) or its full one.")
  private Scale scale = Scale.QUICK;

  @Option(
      names = "--radio",
      paramLabel = "wifi|ideal",
      description =
          "Sets radio.model, except where the sweep file sets it for an experiment or a point.")
  private Radio.@Nullable Model radio;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description =
          "How many seeds to run for each combination of settings, whatever the file says.")
  private @Nullable Integer replications;

  @Option(
      names = "--backend",
      paramLabel = "local|slurm",
      description = "Whether runs are made on this machine (default) or on a Slurm cluster.")
  private Place place = Place.LOCAL;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "An option for sbatch, as in --sbatch=--partition=short.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--dry-run",
      description = "Only checks the file, and prints how many runs and core-hours to expect.")
  private boolean dryRun;

  @Option(
      names = "--quiet",
      description =
          "Shows no progress. Except with --dry-run, it also skips the sample runs that estimate the total time.")
  private boolean quiet;

  /** The radio if {@code --radio} is not given; empty leaves it to the file. */
  abstract String defaultRadio();

  /** A file's name without its ending, made fit to name a folder. */
  static String nameOf(Path file) {
    String name =
        String.valueOf(file.getFileName())
            .replaceFirst("(?<=.)\\.[^.]*$", "")
            .replaceAll("^\\.|\\p{Cc}", "_");
    return name.isEmpty() ? "sweep" : name;
  }

  /** Runs the campaigns of these files, by name. If there are several, each gets a subfolder. */
  final int run(Map<String, Written.Section> files, String only) {
    checkOptions();
    var console = new CampaignConsole(!quiet);
    Path root =
        folder != null
            ? folder
            : Path.of("results", files.size() == 1 ? files.keySet().iterator().next() : "");
    Map<ResultFolder, Campaign> campaigns = new LinkedHashMap<>();
    files.forEach(
        (name, file) -> {
          var results =
              new ResultFolder(files.size() == 1 ? root : root.resolve(name), console::say);
          Campaign campaign = campaign(name, Sweep.of(file), only, results, console);
          campaign.check();
          campaigns.put(results, campaign);
        });
    if (dryRun) {
      campaigns.values().forEach(campaign -> out().println(campaign.forecast(true)));
      return 0;
    }
    boolean withCost = scale == Scale.PAPER && !quiet;
    campaigns.values().forEach(campaign -> console.say(campaign.forecast(withCost)));
    List<Integer> failures = new ArrayList<>();
    Map<String, Report> reports = new LinkedHashMap<>();
    campaigns.forEach(
        (results, campaign) -> {
          try (results) {
            failures.addAll(campaign.run());
            reports.put(
                String.valueOf(results.root().getFileName()),
                results
                    .locks()
                    .exclusively(
                        () -> {
                          campaign.savePlan();
                          return Report.write(results);
                        }));
          }
        });
    int status = ReportCommand.announce(root, reports, files.size() > 1, out());
    if (failures.isEmpty()) {
      return status;
    }
    console.say(failures.size() + " of the runs failed; the same command tries them again");
    return failures.stream().allMatch(failure -> failure == Main.BAD_INPUT)
        ? Main.BAD_INPUT
        : Main.FAILED;
  }

  private void checkOptions() {
    if (jobs != null && jobs < 1) {
      throw new BadInput("--jobs " + jobs + ": must be at least 1");
    }
    if (replications != null && (replications < 1 || replications > Sweep.MOST_RUNS)) {
      throw new BadInput(
          "--replications " + replications + ": must be from 1 to " + Sweep.MOST_RUNS);
    }
    if (!sbatch.isEmpty() && place != Place.SLURM) {
      throw new BadInput("--sbatch needs --backend slurm");
    }
  }

  private Campaign campaign(
      String name, Sweep sweep, String only, ResultFolder results, Campaign.Console console) {
    var request =
        new Request(
            name,
            sweep,
            scale,
            radio == null ? defaultRadio() : Names.choice(radio),
            Objects.requireNonNullElse(replications, 0),
            overrides.assignments(),
            only);
    var execution =
        new Campaign.Execution(
            Objects.requireNonNullElse(jobs, 0),
            place == Place.SLURM
                ? Optional.of(SbatchOptions.parse(sbatch, System.getenv()))
                : Optional.empty(),
            timeout.checkedText());
    return new Campaign(request, results, agents.loadWith(sweep.agents()), execution, console);
  }
}
