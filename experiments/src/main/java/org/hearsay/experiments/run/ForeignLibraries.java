package org.hearsay.experiments.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the libraries that the environment has the loader use, beside or in place of the usual. */
final class ForeignLibraries {
  private static final List<String> VARIABLES = List.of("LD_LIBRARY_PATH", "LD_PRELOAD");

  /** The launcher preloads this allocator, on which no result depends. */
  private static final Pattern HARMLESS = Pattern.compile("|[^: ]*/libmimalloc[^/: ]*");

  private static final Pattern LISTED =
      Pattern.compile("(?m)^\\t(?:\\S+ => )?(.*/.*) \\(0x\\w+\\)$");

  private ForeignLibraries() {}

  static SortedSet<Path> of(Path program) throws IOException {
    if (VARIABLES.stream().allMatch(name -> isHarmless(System.getenv().getOrDefault(name, "")))) {
      return new TreeSet<>();
    }
    SortedSet<Path> foreign = loaded(program, List.of());
    foreign.removeAll(loaded(program, VARIABLES));
    foreign.removeIf(library -> isHarmless(library.toString()));
    return foreign;
  }

  private static boolean isHarmless(String libraries) {
    return HARMLESS.matcher(libraries).matches();
  }

  private static SortedSet<Path> loaded(Path program, List<String> without) throws IOException {
    var command = new ProcessBuilder(program.toString()).redirectErrorStream(true);
    Map<String, String> environment = command.environment();
    without.forEach(environment::remove);
    environment.put("LD_TRACE_LOADED_OBJECTS", "1");
    SortedSet<Path> libraries = new TreeSet<>();
    try (InputStream listing = command.start().getInputStream()) {
      String text = new String(listing.readAllBytes(), UTF_8);
      for (MatchResult line : LISTED.matcher(text).results().toList()) {
        libraries.add(Path.of(line.group(1)).toRealPath());
      }
    }
    return libraries;
  }
}
