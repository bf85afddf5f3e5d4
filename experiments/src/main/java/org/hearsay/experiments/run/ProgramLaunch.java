package org.hearsay.experiments.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hearsay.bridge.ProgramTransport;
import org.hearsay.bridge.Transport;
import org.hearsay.experiments.scenario.Program;
import org.hearsay.settings.BadInput;

/** How a scenario's ns-3 program is started for one seed. */
public record ProgramLaunch(Program program, long seed, List<String> start) {
  /**
   * A program with arguments gets its RngRun on the command line. In the environment it gets one
   * that is higher by this, which shows if it does not read them.
   */
  static final long UNREAD = 1L << 32;

  private static final String RNG_RUN = "RngRun";

  /** {@code compiled} gives the executable of a source. Throws BadInput. */
  public static ProgramLaunch of(Program program, long seed, Supplier<Path> compiled) {
    requireNamed(program);
    return new ProgramLaunch(
        program,
        seed,
        program.source().isPresent() ? List.of(compiled.get().toString()) : program.command());
  }

  /** Throws BadInput. */
  public static void requireNamed(Program program) {
    if (!program.isNamed()) {
      throw new BadInput(
          "program: names neither a source nor a command, so Hearsay cannot build this network. A"
              + " result of `hearsay serve` is like that, as an ns-3 program had connected with its"
              + " own nodes. Give that program with --set program.command=[FILE], its arguments"
              + " under program.args, or use `hearsay serve` again");
    }
  }

  /** The whole command line, as a user would type it. */
  public List<String> words() {
    List<String> words = new ArrayList<>(start);
    program.args().forEach((name, value) -> words.add("--" + name + "=" + value));
    if (!program.args().containsKey(RNG_RUN)) {
      words.add("--" + RNG_RUN + "=" + seed);
    }
    return words;
  }

  /** {@code echo} gets each line that the program prints. */
  public Transport transport(Installation installation, Consumer<String> echo) {
    boolean bare = program.args().isEmpty();
    var command =
        new ProcessBuilder(bare ? start : words()).directory(program.directory().toFile());
    Map<String, String> environment = command.environment();
    environment.put("NS_GLOBAL_VALUE", RNG_RUN + "=" + (bare ? seed : seed + UNREAD));
    if (program.source().isEmpty()
        && ForeignLibraries.isHarmless(environment.getOrDefault("LD_PRELOAD", ""))) {
      environment.remove("LD_PRELOAD"); // Hearsay's allocator would upset a program with sanitizers
    }
    return new ProgramTransport(installation.nativeFolder(), command, echo);
  }
}
