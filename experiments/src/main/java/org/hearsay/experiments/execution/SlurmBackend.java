package org.hearsay.experiments.execution;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.hearsay.bridge.RunFailed;
import org.hearsay.experiments.store.RunId;
import org.hearsay.experiments.store.RunStore;

/** Makes each run a task of a Slurm job array. */
final class SlurmBackend implements Backend {
  private static final int ATTEMPTS = 3;
  private static final Duration FIRST_POLL = Duration.ofMillis(500);
  private static final Duration LONGEST_POLL = Duration.ofSeconds(15);

  /** How long a shared file system may hide what a task has written, or a busy Slurm a job. */
  private static final Duration DELAY = Duration.ofSeconds(60);

  private final Slurm slurm;
  private final SlurmArrays arrays;
  private final RunStore store;
  private final int jobs;
  private final List<String> options;
  private final Consumer<String> messages;
  private final Set<RunId> waiting = new LinkedHashSet<>();
  private final Map<Slurm.Element, RunId> submitted = new LinkedHashMap<>();
  private final Map<Slurm.Element, Instant> goneSince = new HashMap<>();
  private final Map<RunId, Integer> losses = new HashMap<>();
  private final Set<String> unconfirmed = new HashSet<>();
  private int largestArray;
  private int arraySize;

  /** After a refusal, more are submitted once the queue has shrunk to this. */
  private int resumeAt = Integer.MAX_VALUE;

  private boolean controllerAway;
  private boolean limitTold;

  /** With 0 jobs Slurm alone decides how many run at once. */
  SlurmBackend(RunCommands commands, int jobs, SbatchOptions options, Consumer<String> messages) {
    slurm = new Slurm(options.clusters());
    arrays = new SlurmArrays(commands);
    store = commands.folder().runs();
    this.jobs = jobs;
    this.options = options.words();
    this.messages = messages;
  }

  @Override
  public void run(List<RunId> runs, ObjIntConsumer<RunId> ended) {
    largestArray = slurm.arrayLimit();
    arraySize = largestArray;
    waiting.addAll(runs);
    try (var processes = new Processes(this::cancel)) {
      processes.step(this::takeOver);
      Instant start = Instant.now();
      while (!waiting.isEmpty() || !submitted.isEmpty()) {
        processes.step(this::fillQueue);
        // The controller serves everyone, so a long campaign asks it less often.
        Duration poll = FIRST_POLL.plus(Duration.between(start, Instant.now()).dividedBy(30));
        Processes.pause(Collections.min(List.of(poll, LONGEST_POLL)));
        Slurm.Queue queue = queue();
        processes.step(() -> collect(queue, ended));
      }
    }
  }

  private void takeOver() {
    Slurm.Queue queue = slurm.queue();
    arrays
        .noted()
        .forEach(
            (job, runs) -> {
              for (int index = 0; index < runs.size(); index++) {
                var element = new Slurm.Element(job, index);
                if (queue.active().contains(element) && waiting.remove(runs.get(index))) {
                  submitted.put(element, runs.get(index));
                }
              }
              if (runs.stream().allMatch(store::has) && !queue.hasActive(job)) {
                arrays.forget(job);
              }
            });
    if (!submitted.isEmpty()) {
      messages.accept(submitted.size() + " runs are in Slurm's queue already");
    }
  }

  /** Keeps up to two arrays' worth in the queue, or one array if {@code --jobs} is given. */
  private void fillQueue() {
    if (controllerAway || submitted.size() > resumeAt) {
      return;
    }
    resumeAt = Integer.MAX_VALUE;
    arraySize = Math.min(largestArray, 2 * arraySize);
    while (!waiting.isEmpty()
        && unconfirmed.isEmpty()
        && submitted.size() <= (jobs > 0 ? 0 : largestArray)) {
      List<RunId> runs = waiting.stream().limit(arraySize).toList();
      try {
        submit(runs);
      } catch (RunFailed refused) {
        // A site's limit on queued jobs counts every task, and only a refusal tells of it.
        arraySize = Math.max(1, runs.size() / 2);
        if (runs.size() <= Math.max(1, submitted.size() / 8)) {
          awaitRoom(refused);
          return;
        }
      }
    }
  }

  private void awaitRoom(RunFailed refused) {
    if (submitted.isEmpty() && !Slurm.isJobLimit(refused)) {
      throw refused;
    }
    resumeAt = submitted.size() * 3 / 4;
    if (!limitTold) {
      limitTold = true;
      messages.accept(
          refused.getMessage() + "\nhearsay: more runs will be submitted as the queue drains");
    }
  }

  private void submit(List<RunId> runs) {
    String job = arrays.note(runs);
    List<String> words = new ArrayList<>(List.of("--ntasks=1", "--cpus-per-task=1"));
    words.addAll(options);
    words.addAll(arrays.options(job));
    words.add("--array=0-" + (runs.size() - 1) + (jobs > 0 ? "%" + jobs : ""));
    try {
      slurm.submit(words, arrays.script(job, runs));
    } catch (RunFailed failure) {
      if (!Slurm.gaveNoAnswer(failure)) {
        arrays.forget(job);
        throw failure;
      }
      messages.accept(failure.getMessage() + "; looking for the job in the queue");
      unconfirmed.add(job);
    }
    for (int index = 0; index < runs.size(); index++) {
      submitted.put(new Slurm.Element(job, index), runs.get(index));
      waiting.remove(runs.get(index));
    }
  }

  /**
   * While the controller is away, tasks go on, and each counts as active until its run is stored.
   */
  private Slurm.Queue queue() {
    try {
      Slurm.Queue queue = slurm.queue();
      controllerAway = false;
      return queue;
    } catch (RunFailed e) {
      if (!controllerAway) {
        messages.accept(e.getMessage() + "; the jobs go on, and so does the asking");
      }
      controllerAway = true;
      Set<Slurm.Element> unfinished = new HashSet<>(submitted.keySet());
      unfinished.removeIf(element -> store.has(requireNonNull(submitted.get(element))));
      return new Slurm.Queue(unfinished, Set.of());
    }
  }

  private void collect(Slurm.Queue queue, ObjIntConsumer<RunId> ended) {
    unconfirmed.removeIf(job -> !controllerAway && queue.hasActive(job));
    for (Map.Entry<Slurm.Element, RunId> task : new LinkedHashMap<>(submitted).entrySet()) {
      OptionalInt status = statusOf(task.getKey(), task.getValue(), queue);
      if (status.isPresent()) {
        retire(task.getKey(), task.getValue(), queue);
        settle(task.getValue(), status.getAsInt(), ended);
      }
    }
  }

  /** Empty while the task waits or runs, or its files may be on their way. */
  private OptionalInt statusOf(Slurm.Element element, RunId run, Slurm.Queue queue) {
    if (queue.active().contains(element)) {
      goneSince.remove(element);
      return OptionalInt.empty();
    }
    int status = store.has(run) ? 0 : arrays.failure(element);
    if (status != LOST || queue.killed().contains(element)) {
      return OptionalInt.of(status);
    }
    Instant gone = goneSince.computeIfAbsent(element, unused -> Instant.now());
    return gone.plus(DELAY).isAfter(Instant.now()) ? OptionalInt.empty() : OptionalInt.of(LOST);
  }

  /** Clears a task away, and with the last of an array the array too. */
  private void retire(Slurm.Element element, RunId run, Slurm.Queue queue) {
    String job = element.job();
    submitted.remove(element);
    goneSince.remove(element);
    arrays.keepLog(element, run);
    if (!queue.hasActive(job)
        && submitted.keySet().stream().noneMatch(other -> other.job().equals(job))) {
      unconfirmed.remove(job);
      arrays.forget(job);
    }
  }

  private void settle(RunId run, int status, ObjIntConsumer<RunId> ended) {
    if (status == LOST && losses.merge(run, 1, Integer::sum) < ATTEMPTS) {
      messages.accept("Slurm ended run " + run.name() + " before it was done; submitting it again");
      waiting.add(run);
    } else {
      ended.accept(run, status);
    }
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
