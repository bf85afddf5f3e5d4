package org.hearsay.experiments.execution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearsay.bridge.RunFailed;

/** Slurm's commands. */
final class Slurm {
  /** Slurm's own default, and large enough to keep a cluster busy. */
  private static final int LARGEST_ARRAY = 1000;

  private static final Pattern LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d+)");

  private static final Pattern TASK = Pattern.compile("(?m)^(\\d{1,9}) (\\w+) (\\S+)$");
  private static final Set<String> ENDED_BY_ITSELF = Set.of("COMPLETED", "FAILED");
  private static final Set<String> KILLED =
      Set.of(
          "CANCELLED",
          "TIMEOUT",
          "NODE_FAIL",
          "BOOT_FAIL",
          "PREEMPTED",
          "OUT_OF_MEMORY",
          "DEADLINE");

  /** The controller may have done what it was asked, though no answer came. */
  private static final Pattern NO_ANSWER =
      Pattern.compile(
          "(?i)timed out|unable to contact|zero bytes|connection (failure|reset)|(send|receive) failure|standby mode");

  private static final Pattern TOO_MANY_JOBS = Pattern.compile("(Max|Grp)Submit");

  /** Every command asks these. Empty for the cluster of this machine. */
  private final Optional<String> clusters;

  Slurm(Optional<String> clusters) {
    this.clusters = clusters;
  }

  static boolean gaveNoAnswer(RunFailed failure) {
    return NO_ANSWER.matcher(String.valueOf(failure.getMessage())).find();
  }

  static boolean isJobLimit(RunFailed failure) {
    return TOO_MANY_JOBS.matcher(String.valueOf(failure.getMessage())).find();
  }

  private static String ask(String command, Optional<String> clusters, String... options) {
    return call(words(command, clusters, List.of(options)), "");
  }

  private static List<String> words(
      String command, Optional<String> clusters, List<String> options) {
    List<String> words = new ArrayList<>(List.of(command));
    clusters.ifPresent(names -> words.add("--clusters=" + names));
    words.addAll(options);
    return words;
  }

  /** A task of a job array, which is known by its name: that is settled before it is submitted. */
  record Element(String job, int index) {}

  /** The most tasks that an array may have. */
  int arrayLimit() {
    // scontrol takes one cluster. If another allows less, its refusal makes the arrays smaller.
    Optional<String> first =
        clusters.filter(names -> !names.equals("all")).map(names -> names.split(",", -1)[0]);
    Matcher limits = LIMIT.matcher(ask("scontrol", first, "show", "config"));
    int limit =
        limits
            .results()
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .reduce(LARGEST_ARRAY, Math::min);
    if (limit < 1) {
      throw new RunFailed("this cluster allows no job arrays (MaxArraySize is 0)");
    }
    return limit;
  }

  /**
   * This user's tasks, as far as the controller still knows them.
   *
   * @param active those that wait or run
   * @param killed those that Slurm itself has ended
   */
  record Queue(Set<Element> active, Set<Element> killed) {
    boolean hasActive(String job) {
      return active.stream().anyMatch(element -> element.job().equals(job));
    }
  }

  Queue queue() {
    var queue = new Queue(new HashSet<>(), new HashSet<>());
    String listing =
        ask(
            "squeue",
            clusters,
            "--me",
            "--all",
            "--states=all",
            "--noheader",
            "--array",
            "--format=%K %T %j");
    for (MatchResult task : TASK.matcher(listing).results().toList()) {
      var element = new Element(task.group(3), Integer.parseInt(task.group(1)));
      if (KILLED.contains(task.group(2))) {
        queue.killed().add(element);
      } else if (!ENDED_BY_ITSELF.contains(task.group(2))) {
        queue.active().add(element);
      }
    }
    return queue;
  }

  void submit(List<String> options, String script) {
    call(words("sbatch", clusters, options), script);
  }

  void cancel(String job) {
    ask("scancel", clusters, "--me", "--name=" + job);
  }

  private static String call(List<String> words, String input) {
    // In a session of its own, so that Ctrl-C cannot cut a submission off from its cancellation.
    var command =
        new ProcessBuilder(Stream.concat(Stream.of("setsid", "--wait"), words.stream()).toList())
            .redirectErrorStream(true);
    Map<String, String> environment = command.environment();
    // A user's filters would hide jobs, an sbatch that waits would stall the campaign, and the
    // launcher chooses an allocator anew on each node.
    environment
        .keySet()
        .removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
    environment.remove("SBATCH_WAIT");
    environment.computeIfPresent(
        "LD_PRELOAD",
        (name, value) -> value.matches("[^: ]*/libmimalloc\\.so\\.\\d+") ? null : value);
    Process process = Processes.start(command);
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    } catch (IOException endedEarly) {
      // Its output says why.
    }
    Processes.Output output = Processes.await(process);
    if (output.status() == 127) {
      throw new RunFailed(
          "--backend slurm needs "
              + words.get(0)
              + " on the PATH; start the campaign on a login node");
    }
    if (output.status() != 0) {
      throw new RunFailed(words.get(0) + " failed: " + output.text().strip());
    }
    return output.text();
  }
}
