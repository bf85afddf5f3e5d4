package org.hearsay.experiments.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.hearsay.bridge.ExitGuard;
import org.hearsay.bridge.RunFailed;
import org.hearsay.experiments.run.Installation;
import org.hearsay.host.AgentFailure;
import org.hearsay.settings.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Starts a command, and turns what goes wrong into a message and an exit status. */
@Command(
    name = "hearsay",
    description = "Runs network protocols, written as Java agents, on ns-3.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:done", "1:a failed run", "2:bad input"})
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private Main() {}

  /** By name, so that a start loads only the command that it needs. */
  private static Map<String, Supplier<Object>> commands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("run", RunCommand::new);
    commands.put("sweep", SweepCommand::new);
    commands.put("reproduce", ReproduceCommand::new);
    commands.put("report", ReportCommand::new);
    commands.put("task", TaskCommand::new);
    commands.put("model", ModelCommand::new);
    commands.put("link", LinkCommand::new);
    commands.put("trace", TraceCommand::new);
    commands.put("map", MapCommand::new);
    commands.put("serve", ServeCommand::new);
    commands.put("new", NewCommand::new);
    commands.put("maven", MavenCommand::new);
    commands.put("list", ListCommand::new);
    commands.put("doctor", DoctorCommand::new);
    return commands;
  }

  public static void main(String[] arguments) {
    var results =
        new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8));
    System.setOut(System.err); // what agents print must not mix with results
    Locale.setDefault(Locale.ROOT);
    ExitGuard.install();
    var commandLine = new CommandLine(new Main());
    Map<String, Supplier<Object>> commands = commands();
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands.keySet().retainAll(Set.of(arguments[0]));
    }
    commands.forEach((name, command) -> commandLine.addSubcommand(name, command.get()));
    commandLine
        .setOut(results)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure));
    int status;
    try {
      status = commandLine.execute(arguments);
    } catch (VirtualMachineError | LinkageError e) {
      status = report(e);
    }
    if (results.checkError()) {
      System.err.println("hearsay: cannot write to standard output");
      status = FAILED;
    }
    ExitGuard.exit(status);
  }

  private static int report(Throwable failure) {
    boolean explained =
        failure instanceof BadInput
            || failure instanceof RunFailed
            || failure instanceof UncheckedIOException
            || failure instanceof AgentFailure;
    System.err.println("hearsay: " + (explained ? failure.getMessage() : failure));
    if (failure instanceof AgentFailure && failure.getCause() != null) {
      failure.getCause().printStackTrace(System.err);
    } else if (!explained) {
      failure.printStackTrace(System.err);
    }
    return failure instanceof BadInput ? BAD_INPUT : FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"hearsay " + Installation.version()};
    }
  }
}
