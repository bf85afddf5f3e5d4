package org.hearsay.experiments.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.files.Templates;
import org.hearsay.experiments.run.Installation;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Names;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;

/** Writes the folder of a new protocol: its class, a test, a scenario, a sweep and a pom. */
final class Starter {
  /** The name of the starter that extends no protocol. */
  static final String NONE = "none";

  /** These need a cell, anchors or an origin, which the starter's ns-3 program does not build. */
  private static final Set<String> NOT_AD_HOC =
      Set.of("consens", "predictive", "cooperative-cache");

  private Starter() {}

  /** The protocol takes the folder's name. Returns the files. */
  static List<Path> write(Path folder, String from, boolean withProgram, Catalog catalog) {
    String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    if (!name.matches("[A-Za-z][A-Za-z0-9]*+([-_][A-Za-z0-9]++)*+")) {
      throw new BadInput("'" + name + "': a name is a letter, then letters, digits and hyphens");
    }
    Map<String, String> starters = new TreeMap<>(Map.of(NONE, NONE));
    catalog.protocols().keySet().stream()
        .filter(
            known -> Starter.class.getResource("/templates/new/" + known + "/protocol.txt") != null)
        .forEach(known -> starters.put(known, known));
    if (name.equalsIgnoreCase(NONE)
        || catalog.protocols().containsKey(name.toLowerCase(Locale.ROOT))) {
      throw new BadInput("'" + name + "' is the name of a shipped protocol; choose another");
    }
    String starter = Names.choose(new Written.Text(from, Origin.of("--from")), "", starters);
    if (withProgram && NOT_AD_HOC.contains(starter)) {
      throw new BadInput(
          "--program writes an ad hoc network of equal nodes, which does not suit "
              + starter
              + "; leave it out, and add a program such as examples/programs/cells.cc");
    }
    refuseToOverwrite(folder);
    String className =
        Arrays.stream(name.split("[-_]"))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(joining())
            + "Protocol";
    Map<String, String> templates = new LinkedHashMap<>();
    templates.put("src/main/java/study/" + className + ".java", starter + "/protocol.txt");
    templates.put("src/test/java/study/" + className + "Test.java", starter + "/test.txt");
    if (withProgram) {
      templates.put("network.cc", "program/network.cc");
    }
    for (String file : List.of("scenario.yaml", "sweep.yaml")) {
      templates.put(file, (withProgram ? "program" : starter) + "/" + file);
    }
    String base =
        Templates.read("new/" + starter + "/scenario.yaml")
            .lines()
            .filter(line -> line.startsWith("base:"))
            .findFirst()
            .orElse("duration: 2min\ngroups:\n  peers: {} # as many as the program has");
    templates.put("pom.xml", "pom.xml");
    templates.forEach(
        (file, template) ->
            PendingFile.write(
                folder.resolve(file),
                Templates.read("new/" + template)
                    .replace("@BASE@", base)
                    .replace("@NAME@", name)
                    .replace("@CLASS@", className)
                    .replace("@VERSION@", Installation.version())));
    return templates.keySet().stream().map(folder::resolve).toList();
  }

  private static void refuseToOverwrite(Path folder) {
    String[] content = folder.toFile().list();
    if (Files.exists(folder) && (content == null || content.length > 0)) {
      throw new BadInput(folder + " exists, and is not an empty folder");
    }
  }
}
