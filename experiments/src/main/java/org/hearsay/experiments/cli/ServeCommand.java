package org.hearsay.experiments.cli;

import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearsay.bridge.Endpoint;
import org.hearsay.bridge.ServeTransport;
import org.hearsay.bridge.Transport;
import org.hearsay.experiments.execution.Shell;
import org.hearsay.experiments.run.Installation;
import org.hearsay.experiments.run.ProgramCompiler;
import org.hearsay.experiments.run.ProgramLaunch;
import org.hearsay.experiments.scenario.Program;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.settings.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Runs a scenario's agents for your own ns-3 program, which connects here.")
final class ServeCommand extends RunningCommand {
  private static final int DEFAULT_PORT = 7400;
  private static final int HIGHEST_PORT = 65_535;
  private static final Pattern ADDRESS =
      Pattern.compile("(?:\\[(?<v6>[^\\]]+)\\]|(?<host>[^:]*))(?::(?<port>\\d{1,5}))?");

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description = {
        "The HOST:PORT to listen on; default 127.0.0.1:7400. Port 0 picks a free one.",
        "On any address but loopback, set the same HEARSAY_TOKEN in the environment of both sides."
      })
  private String listen = "";

  @Option(
      names = "--tls-certificate",
      paramLabel = "PEM",
      description = "The file with the server's certificate. It switches TLS on.")
  private @Nullable Path certificate;

  @Option(
      names = "--tls-key",
      paramLabel = "PEM",
      description = "The file with the certificate's private key, in PKCS #8.")
  private @Nullable Path key;

  @Override
  String transportName(Scenario scenario) {
    return "serve";
  }

  @Override
  Transport transport(
      Installation installation, Scenario scenario, int seed, Consumer<String> echo) {
    var endpoint = new Endpoint(address(), token(), tls());
    if (!endpoint.address().getAddress().isLoopbackAddress() && endpoint.tls().isEmpty()) {
      tell("without --tls-certificate, the token and the run cross the network in plain text");
    }
    scenario
        .program()
        .filter(Program::isNamed)
        .ifPresent(program -> offer(program, seed, installation));
    return new ServeTransport(endpoint, RunningCommand::tell);
  }

  /** The program may also be on another machine, so one that does not compile here is no error. */
  private static void offer(Program program, int seed, Installation installation) {
    var compiler = new ProgramCompiler(installation, RunningCommand::tell);
    try {
      List<String> words = ProgramLaunch.of(program, seed, () -> compiler.compile(program)).words();
      tell("start the program in %s with: %s".formatted(program.directory(), Shell.line(words)));
    } catch (BadInput e) {
      tell(String.valueOf(e.getMessage()));
    }
  }

  private static Optional<String> token() {
    String token = Objects.requireNonNullElse(System.getenv("HEARSAY_TOKEN"), "");
    // It travels as an HTTP header.
    if (!token.matches("\\p{Graph}*")) {
      throw new BadInput("HEARSAY_TOKEN may hold only ASCII letters, digits and punctuation");
    }
    return token.isEmpty() ? Optional.empty() : Optional.of(token);
  }

  private InetSocketAddress address() {
    Matcher parts = ADDRESS.matcher(listen.matches("\\d+") ? ":" + listen : listen);
    if (parts.matches()) {
      String host = Objects.requireNonNullElse(parts.group("v6"), parts.group("host"));
      int port = parts.group("port") == null ? DEFAULT_PORT : Integer.parseInt(parts.group("port"));
      if (port <= HIGHEST_PORT) {
        return new InetSocketAddress(host.isEmpty() ? "127.0.0.1" : host, port);
      }
    }
    throw new BadInput("--listen " + listen + ": expected HOST:PORT, as in 127.0.0.1:7400");
  }

  private static Path readable(Path file) {
    if (!Files.isReadable(file)) {
      throw new BadInput("TLS: cannot read " + file);
    }
    return file;
  }

  private Optional<Endpoint.Tls> tls() {
    if (certificate != null && key != null) {
      return Optional.of(new Endpoint.Tls(readable(certificate), readable(key)));
    }
    if (certificate != null || key != null) {
      throw new BadInput("TLS needs both --tls-certificate and --tls-key");
    }
    return Optional.empty();
  }
}
