package org.hearsay.experiments.execution;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.hearsay.bridge.RunFailed;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.store.Formats;
import org.hearsay.experiments.store.ResultFolder;
import org.hearsay.experiments.store.RunId;

/**
 * Makes each run a task of a Slurm job array. Each array is noted in the result folder, so that a
 * campaign whose process was killed takes its tasks over when it is started again.
 */
final class SlurmBackend implements Backend {
  private static final int ATTEMPTS = 3;
  private static final int MOST_QUEUE_FAILURES = 10;
  private static final Duration FIRST_POLL = Duration.ofMillis(500);
  private static final Duration LONGEST_POLL = Duration.ofSeconds(15);

  /** How long a shared file system may hide what a task has written. */
  private static final Duration FILE_DELAY = Duration.ofSeconds(60);

  private record JobArray(int format, List<RunId> runs) {}

  private final Slurm slurm = new Slurm();
  private final RunCommands commands;
  private final Path notes;
  private final int jobs;
  private final List<String> options;
  private final Consumer<String> messages;
  private final Set<RunId> waiting = new LinkedHashSet<>();
  private final Map<Slurm.Element, RunId> submitted = new LinkedHashMap<>();
  private final Map<Slurm.Element, Instant> goneSince = new HashMap<>();
  private final Map<RunId, Integer> losses = new HashMap<>();
  private int queueFailures;

  /** With 0 jobs Slurm alone decides how many run at once. */
  SlurmBackend(RunCommands commands, int jobs, List<String> options, Consumer<String> messages) {
    this.commands = commands;
    this.jobs = jobs;
    this.options = options;
    this.messages = messages;
    notes = commands.folder().root().toAbsolutePath().resolve("slurm");
  }

  @Override
  public void run(List<RunId> runs, ObjIntConsumer<RunId> ended) {
    int limit = slurm.arrayLimit();
    waiting.addAll(runs);
    try (var processes = new Processes(this::cancel)) {
      processes.step(this::takeOver);
      Instant start = Instant.now();
      while (!waiting.isEmpty() || !submitted.isEmpty()) {
        processes.step(() -> submit(limit));
        // The controller serves everyone, so a long campaign asks it less often.
        Duration poll = FIRST_POLL.plus(Duration.between(start, Instant.now()).dividedBy(30));
        Processes.pause(Collections.min(List.of(poll, LONGEST_POLL)));
        queue().ifPresent(queue -> processes.step(() -> collect(queue, ended)));
      }
    }
  }

  private void takeOver() {
    Set<Slurm.Element> queued = slurm.queue().active();
    for (Path note : ResultFolder.list(notes, "hearsay-[0-9a-f]+\\.json")) {
      String job = note.getFileName().toString().replace(".json", "");
      List<RunId> runs =
          commands.folder().read(note, JobArray.class).map(JobArray::runs).orElse(List.of());
      for (int index = 0; index < runs.size(); index++) {
        var element = new Slurm.Element(job, index);
        if (queued.contains(element) && waiting.remove(runs.get(index))) {
          submitted.put(element, runs.get(index));
        }
      }
      if (runs.stream().allMatch(commands.folder().runs()::has)
          && queued.stream().noneMatch(element -> element.job().equals(job))) {
        forget(job);
      }
    }
    if (!submitted.isEmpty()) {
      messages.accept(submitted.size() + " runs are in Slurm's queue already");
    }
  }

  /**
   * Keeps up to two arrays' worth in the queue, or one array if {@code --jobs} limits the runs at
   * once.
   */
  private void submit(int limit) {
    while (!waiting.isEmpty() && submitted.size() <= (jobs > 0 ? 0 : limit)) {
      List<RunId> runs = waiting.stream().limit(limit).toList();
      String job = "hearsay-" + UUID.randomUUID().toString().replace("-", "").substring(0, 12);
      PendingFile.write(
          notes.resolve(job + ".json"), Json.write(new JobArray(Formats.FOLDER, runs)));
      List<String> words = new ArrayList<>(List.of("--ntasks=1", "--cpus-per-task=1"));
      words.addAll(options);
      words.addAll(
          List.of(
              "--job-name=" + job,
              "--array=0-" + (runs.size() - 1) + (jobs > 0 ? "%" + jobs : ""),
              "--chdir=" + notes,
              "--open-mode=append",
              "--output=" + outputPattern(job)));
      try {
        slurm.submit(words, script(job, runs));
      } catch (RunFailed refused) {
        forget(job);
        if (submitted.isEmpty()) {
          throw refused;
        }
        return; // Most likely a limit on queued jobs, which the next try may be under.
      }
      for (int index = 0; index < runs.size(); index++) {
        submitted.put(new Slurm.Element(job, index), runs.get(index));
        waiting.remove(runs.get(index));
      }
    }
  }

  /** Slurm expands % in this path, and stops doing so if it holds a backslash, which it drops. */
  private String outputPattern(String job) {
    return notes.toString().contains("\\")
        ? "/dev/null"
        : notes.toString().replace("%", "%%") + "/" + job + ".%a.log";
  }

  private String script(String job, List<RunId> runs) {
    return """
        #!/bin/bash
        scenarios=(%s)
        seeds=(%s)
        index=$SLURM_ARRAY_TASK_ID
        %s "${scenarios[index]}" "${seeds[index]}" >>"%4$s.$index.log" 2>&1
        status=$?
        echo $status >"%4$s.$index.status"
        exit $status
        """
        .formatted(
            RunCommands.shell(runs.stream().map(RunId::scenario).toList()),
            runs.stream().map(run -> Integer.toString(run.seed())).collect(joining(" ")),
            RunCommands.shell(commands.command()),
            job);
  }

  /** Empty while the controller is away, as it is when it restarts. */
  private Optional<Slurm.Queue> queue() {
    try {
      Slurm.Queue queue = slurm.queue();
      queueFailures = 0;
      return Optional.of(queue);
    } catch (RunFailed e) {
      if (++queueFailures > MOST_QUEUE_FAILURES) {
        throw e;
      }
      messages.accept(e.getMessage() + "; trying again");
      return Optional.empty();
    }
  }

  private void collect(Slurm.Queue queue, ObjIntConsumer<RunId> ended) {
    Set<Slurm.Element> queued = queue.active();
    for (Slurm.Element element : List.copyOf(submitted.keySet())) {
      if (queued.contains(element)) {
        continue;
      }
      RunId run = requireNonNull(submitted.get(element));
      int status = commands.folder().runs().has(run) ? 0 : failure(element);
      if (status == LOST
          && !queue.killed().contains(element)
          && goneSince
              .computeIfAbsent(element, unused -> Instant.now())
              .plus(FILE_DELAY)
              .isAfter(Instant.now())) {
        continue;
      }
      submitted.remove(element);
      keepLog(element, run);
      if (submitted.keySet().stream().noneMatch(other -> other.job().equals(element.job()))
          && queued.stream().noneMatch(other -> other.job().equals(element.job()))) {
        forget(element.job());
      }
      if (status == LOST && losses.merge(run, 1, Integer::sum) < ATTEMPTS) {
        messages.accept(
            "Slurm ended run " + run.name() + " before it was done; submitting it again");
        waiting.add(run);
      } else {
        ended.accept(run, status);
      }
    }
  }

  /** The status with which a task failed by itself. One that Slurm killed is lost. */
  private int failure(Slurm.Element element) {
    try {
      int status = Integer.parseInt(Files.readString(file(element, "status")).strip());
      return status == 0 || status == 137 || status == 143 ? LOST : status;
    } catch (IOException | NumberFormatException none) {
      return LOST;
    }
  }

  private Path file(Slurm.Element element, String kind) {
    return notes.resolve(element.job() + "." + element.index() + "." + kind);
  }

  private void keepLog(Slurm.Element element, RunId run) {
    try {
      Files.move(
          file(element, "log"), commands.folder().log(run), StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException none) {
      // The task never started, or another campaign has moved its log.
    }
  }

  private void forget(String job) {
    ResultFolder.list(notes, job + "\\..*").forEach(ResultFolder::delete);
  }

  private void cancel() {
    for (String job : submitted.keySet().stream().map(Slurm.Element::job).distinct().toList()) {
      try {
        slurm.cancel(job);
        messages.accept("cancelled the Slurm job " + job);
      } catch (RunFailed e) {
        messages.accept(e.getMessage() + "; cancel the job with: scancel --name=" + job);
      }
    }
  }
}
