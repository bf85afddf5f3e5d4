package org.hearsay.experiments.execution;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hearsay.experiments.store.ResultFolder;
import org.hearsay.experiments.store.RunId;

/** The commands that make a campaign's runs. */
record RunCommands(
    Path launcher, ResultFolder folder, Optional<Path> agents, String build, String timeout) {
  /** The command, less the scenario's id and the seed, which come last. */
  List<String> command(String... options) {
    List<String> words =
        new ArrayList<>(
            List.of(launcher.toString(), "task", "--build=" + build, "--timeout=" + timeout));
    agents.ifPresent(jar -> words.add("--agents=" + jar.toAbsolutePath()));
    words.addAll(List.of(options));
    words.add(folder.root().toAbsolutePath().toString());
    return words;
  }

  /** A child of this process that does not outlive it. */
  ProcessBuilder child(RunId run, String... options) {
    List<String> words = command(options);
    words.addAll(
        List.of(
            run.scenario(),
            Integer.toString(run.seed()),
            "--parent=" + ProcessHandle.current().pid()));
    return new ProcessBuilder(words).redirectInput(new File("/dev/null"));
  }

  /** What a user types to see the run again. */
  String repeat(RunId run) {
    List<String> words =
        new ArrayList<>(
            List.of(
                launcher.toString(),
                "run",
                folder.scenario(run.scenario()).toAbsolutePath().toString(),
                "--seed",
                Integer.toString(run.seed())));
    agents.ifPresent(jar -> words.addAll(List.of("--agents", jar.toAbsolutePath().toString())));
    return Shell.line(words);
  }
}
