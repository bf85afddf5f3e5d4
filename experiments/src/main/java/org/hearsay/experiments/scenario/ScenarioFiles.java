package org.hearsay.experiments.scenario;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearsay.experiments.files.Yaml;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Names;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;

/** Finds a scenario, and lays it over its bases and under its overrides. */
public final class ScenarioFiles {
  /** The version of the scenario format, which a file may state as {@code format}. */
  public static final int FORMAT = 1;

  private static final int DEEPEST_BASE = 16;

  private ScenarioFiles() {}

  /** A file, relative to where it was named, or else a shipped scenario. */
  public static Written.Section open(Written nameOrFile) {
    return open(nameOrFile, 0);
  }

  private static Written.Section open(Written nameOrFile, int depth) {
    if (depth > DEEPEST_BASE) {
      throw new BadInput(
          nameOrFile.origin(), "base", "leads in a circle, or through too many files");
    }
    Written.Section written = withoutFormat(find(nameOrFile));
    if (isResult(written)) {
      return scenarioOf(written);
    }
    Written.Section own = written.without("base");
    return written.get("base").map(base -> lay(own, open(base, depth + 1))).orElse(own);
  }

  private static Written.Section lay(Written.Section above, Written.Section below) {
    boolean addsProgram = OverruledKeys.hasProgram(above) && !OverruledKeys.hasProgram(below);
    return (addsProgram ? OverruledKeys.inherited(below) : below).overriddenBy(above);
  }

  private static boolean isResult(Written.Section file) {
    return file.get("digest").isPresent() && file.get("scenario").isPresent();
  }

  /** A result file holds its scenario, resolved. */
  private static Written.Section scenarioOf(Written.Section result) {
    Written.Section scenario = result.get("scenario").orElseThrow().asSection("scenario");
    // An earlier Hearsay listed the scenario's radio even if a program had built another.
    boolean served =
        result.get("provenance").orElse(null) instanceof Written.Section provenance
            && provenance.get("own_nodes").filter(own -> own.inline().equals("true")).isPresent();
    return served && !OverruledKeys.hasProgram(scenario) ? withUnknownProgram(scenario) : scenario;
  }

  /** For a program that has connected to {@code serve}, although the scenario names none. */
  static Written.Section withUnknownProgram(Written.Section scenario) {
    return with(scenario, Program.KEY + ".joined", new Written.Text("true", scenario.origin()));
  }

  /** The whole file, if this names a result file. */
  public static Optional<Written.Section> result(Written nameOrFile) {
    return Optional.of(find(nameOrFile)).filter(ScenarioFiles::isResult);
  }

  private static Written.Section find(Written nameOrFile) {
    String name = nameOrFile.asText("scenario");
    Path file = nameOrFile.origin().resolve(name);
    if (Files.exists(file) && !Files.isDirectory(file)) {
      Path here = Path.of("").toAbsolutePath();
      return Yaml.read(file.startsWith(here) ? here.relativize(file) : file);
    }
    if (name.contains("/") || name.endsWith(".yaml") || name.endsWith(".yml")) {
      throw new BadInput(nameOrFile.origin(), "", "there is no scenario file " + file);
    }
    return Yaml.shipped("scenarios/" + name.toLowerCase(Locale.ROOT) + ".yaml")
        .orElseThrow(
            () ->
                new BadInput(
                    nameOrFile.origin(),
                    "",
                    "'%s' is neither a file nor a shipped scenario; %s"
                        .formatted(name, Names.suggest(name, shippedNames("scenarios")))));
  }

  private static Written.Section withoutFormat(Written.Section written) {
    Optional<Written> format = written.get("format");
    if (format.isPresent() && !format.get().asText("format").equals(Integer.toString(FORMAT))) {
      throw new BadInput(
          format.get().origin(),
          "format",
          "this Hearsay reads format " + FORMAT + "; a later one wrote this file");
    }
    return written.without("format");
  }

  /** The names of the YAML files that ship in a folder, such as {@code scenarios}. */
  public static List<String> shippedNames(String folder) {
    try {
      URI jar = ScenarioFiles.class.getProtectionDomain().getCodeSource().getLocation().toURI();
      Path code = Path.of(jar);
      if (Files.isDirectory(code)) {
        return yamlNames(code.resolve(folder));
      }
      try (var archive = FileSystems.newFileSystem(code)) {
        return yamlNames(archive.getPath(folder));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot list the shipped " + folder, e);
    }
  }

  private static List<String> yamlNames(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString().replace(".yaml", ""))
          .sorted()
          .toList();
    }
  }

  /** Applies {@code KEY=VALUE} assignments from the command line, in order. */
  public static Written.Section withAssignments(
      Written.Section scenario, List<String> assignments) {
    Written.Section result = scenario;
    for (String assignment : assignments) {
      Origin origin = Origin.of("--set " + assignment);
      int equals = assignment.indexOf('=');
      if (equals <= 0) {
        throw new BadInput(origin, "", "expected KEY=VALUE, as in radio.range=230m");
      }
      Written value = Yaml.value(assignment.substring(equals + 1), origin);
      result = with(result, assignment.substring(0, equals).strip(), value);
    }
    return result;
  }

  /** Sets the key at a dotted path. */
  public static Written.Section with(Written.Section scenario, String path, Written value) {
    if (path.chars().filter(letter -> letter == '.').count() > DEEPEST_BASE) {
      throw new BadInput(value.origin(), "", "no key has that many parts");
    }
    return lay(Written.Section.of(path, value), scenario);
  }
}
