package org.hearsay.experiments.execution;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hearsay.experiments.files.Json;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.store.Formats;
import org.hearsay.experiments.store.ResultFolder;
import org.hearsay.experiments.store.RunId;

/**
 * The files of a campaign's job arrays. Each array is noted before it is submitted, so that a
 * campaign whose process was killed takes its tasks over when it is started again.
 */
final class SlurmArrays {
  private record Note(int format, List<RunId> runs) {}

  private final RunCommands commands;
  private final Path notes;

  SlurmArrays(RunCommands commands) {
    this.commands = commands;
    notes = commands.folder().root().toAbsolutePath().resolve("slurm");
  }

  /** Returns the name of the new job. */
  String note(List<RunId> runs) {
    String job = "hearsay-" + UUID.randomUUID().toString().replace("-", "").substring(0, 12);
    PendingFile.write(notes.resolve(job + ".json"), Json.write(new Note(Formats.FOLDER, runs)));
    return job;
  }

  /** The runs of each job, in the order of its tasks. */
  Map<String, List<RunId>> noted() {
    Map<String, List<RunId>> jobs = new LinkedHashMap<>();
    for (Path note : ResultFolder.list(notes, "hearsay-[0-9a-f]+\\.json")) {
      jobs.put(
          note.getFileName().toString().replace(".json", ""),
          commands.folder().read(note, Note.class).map(Note::runs).orElse(List.of()));
    }
    return jobs;
  }

  /** The options for sbatch that name the job and its files. */
  List<String> options(String job) {
    return List.of(
        "--job-name=" + job,
        "--chdir=" + notes,
        "--open-mode=append",
        "--output=" + outputPattern(job));
  }

  /** Slurm expands % in this path, and stops doing so if it holds a backslash, which it drops. */
  private String outputPattern(String job) {
    return notes.toString().contains("\\")
        ? "/dev/null"
        : notes.toString().replace("%", "%%") + "/" + job + ".%a.log";
  }

  String script(String job, List<RunId> runs) {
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
            Shell.line(runs.stream().map(RunId::scenario).toList()),
            runs.stream().map(run -> Integer.toString(run.seed())).collect(joining(" ")),
            Shell.line(commands.command()),
            job);
  }

  /** The status with which a task failed by itself. One that Slurm killed is lost. */
  int failure(Slurm.Element element) {
    try {
      int status = Integer.parseInt(Files.readString(file(element, "status")).strip());
      return status == 0 || status == 137 || status == 143 ? Backend.LOST : status;
    } catch (IOException | NumberFormatException none) {
      return Backend.LOST;
    }
  }

  private Path file(Slurm.Element element, String kind) {
    return notes.resolve(element.job() + "." + element.index() + "." + kind);
  }

  void keepLog(Slurm.Element element, RunId run) {
    try {
      Files.move(
          file(element, "log"), commands.folder().log(run), StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException none) {
      // The task never started, or another campaign has moved its log.
    }
  }

  void forget(String job) {
    ResultFolder.list(notes, job + "\\..*").forEach(ResultFolder::delete);
  }
}
