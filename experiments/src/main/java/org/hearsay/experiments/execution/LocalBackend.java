package org.hearsay.experiments.execution;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.hearsay.experiments.store.Locks;
import org.hearsay.experiments.store.ResultFolder;
import org.hearsay.experiments.store.RunId;

/** Makes each run in a child process. A run that another campaign is making is left to it. */
final class LocalBackend implements Backend {
  private static final Duration POLL = Duration.ofMillis(20);
  private static final int INTERRUPTED = 130;
  private static final Duration SIGNAL_DELAY = Duration.ofMillis(500);

  private record Child(RunId run, Process process, Locks.Hold hold) {}

  private final RunCommands commands;
  private final int jobs;
  private final List<Child> children = new ArrayList<>();

  LocalBackend(RunCommands commands, int jobs) {
    this.commands = commands;
    this.jobs = jobs;
  }

  @Override
  public void run(List<RunId> runs, ObjIntConsumer<RunId> ended) {
    Deque<RunId> waiting = new ArrayDeque<>(runs);
    try (var processes = new Processes(this::endChildren)) {
      while (!waiting.isEmpty() || !children.isEmpty()) {
        processes.step(() -> start(waiting, ended));
        Processes.pause(POLL);
        List<Child> done = children.stream().filter(child -> !child.process().isAlive()).toList();
        if (done.stream().anyMatch(child -> child.process().exitValue() == INTERRUPTED)) {
          // Ctrl-C reaches the children too, and is no failure of theirs.
          Processes.pause(SIGNAL_DELAY);
        }
        processes.step(() -> done.forEach(child -> collect(child, ended)));
      }
    }
  }

  private void start(Deque<RunId> waiting, ObjIntConsumer<RunId> ended) {
    for (Iterator<RunId> next = waiting.iterator(); next.hasNext() && children.size() < jobs; ) {
      RunId run = next.next();
      commands
          .folder()
          .locks()
          .reserve(run)
          .ifPresent(
              hold -> {
                next.remove();
                if (commands.folder().runs().has(run)) {
                  hold.release();
                  ended.accept(run, 0);
                } else {
                  ProcessBuilder command =
                      commands
                          .child(run)
                          .redirectErrorStream(true)
                          .redirectOutput(commands.folder().log(run).toFile());
                  children.add(new Child(run, Processes.start(command), hold));
                }
              });
    }
  }

  private void collect(Child child, ObjIntConsumer<RunId> ended) {
    children.remove(child);
    try {
      ended.accept(child.run(), child.process().exitValue());
    } finally {
      child.hold().release();
    }
  }

  private void endChildren() {
    children.forEach(child -> child.process().destroyForcibly());
    for (Child child : children) {
      child.process().onExit().join();
      ResultFolder.delete(commands.folder().log(child.run()));
      child.hold().release();
    }
  }
}
