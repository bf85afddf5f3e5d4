package org.hearsay.experiments.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.hearsay.experiments.files.Binaries;

/** Finds the libraries that the environment has the loader use, beside or in place of the usual. */
final class ForeignLibraries {
  private static final List<String> VARIABLES = List.of("LD_LIBRARY_PATH", "LD_PRELOAD");

  /** The launcher preloads this allocator, on which no result depends. */
  private static final Pattern HARMLESS = Pattern.compile("|[^: ]*/libmimalloc[^/: ]*");

  private ForeignLibraries() {}

  static SortedSet<Path> of(Path program) throws IOException {
    if (VARIABLES.stream().allMatch(name -> isHarmless(System.getenv().getOrDefault(name, "")))) {
      return new TreeSet<>();
    }
    SortedSet<Path> foreign = Binaries.librariesOf(program, List.of());
    foreign.removeAll(Binaries.librariesOf(program, VARIABLES));
    foreign.removeIf(library -> isHarmless(library.toString()));
    return foreign;
  }

  static boolean isHarmless(String libraries) {
    return HARMLESS.matcher(libraries).matches();
  }
}
