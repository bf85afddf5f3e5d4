package org.hearsay.experiments.execution;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearsay.settings.BadInput;

/**
 * The user's options for sbatch, read as sbatch reads them.
 *
 * @param words one for each option, with its value, but none for the clusters
 * @param clusters empty for the cluster of this machine
 */
public record SbatchOptions(List<String> words, Optional<String> clusters) {
  /** The short options without a value. Others can follow them in one word, as in -vM. */
  private static final String FLAGS = "hHOQsvVW";

  private static final Pattern BUNDLE = Pattern.compile("(?s)-([" + FLAGS + "])(\\S.*)");
  private static final Pattern OPTION = Pattern.compile("(?s)(--[\\w-]+|-\\w)(.*)");

  // A long option may be cut short for as long as no other begins alike.
  private static final Pattern CLUSTERS = Pattern.compile("-M|--clusters?");
  private static final Pattern NO_PLAIN_SUBMISSION =
      Pattern.compile("-W|--wait|--te(s|st|st-|st-o|st-on|st-onl|st-only)?");

  /** An option's value may be joined to it, follow a space, or be the next word. */
  public static SbatchOptions parse(List<String> given, Map<String, String> environment) {
    List<String> words = new ArrayList<>();
    Optional<String> clusters =
        Optional.ofNullable(environment.get("SLURM_CLUSTERS"))
            .or(() -> Optional.ofNullable(environment.get("SBATCH_CLUSTERS")));
    Deque<String> rest = new ArrayDeque<>(given);
    while (!rest.isEmpty()) {
      Option option = takeOption(rest);
      if (NO_PLAIN_SUBMISSION.matcher(option.name()).matches()) {
        throw new BadInput(
            "--sbatch " + option.name() + ": Hearsay submits the jobs and waits for them itself");
      }
      if (!CLUSTERS.matcher(option.name()).matches()) {
        words.add(option.word());
      } else if (option.value().isPresent()) {
        clusters = option.value();
      } else {
        throw new BadInput("--sbatch " + option.name() + ": the cluster's name is missing");
      }
    }
    return new SbatchOptions(List.copyOf(words), clusters.filter(names -> !names.isEmpty()));
  }

  private record Option(String name, Optional<String> value) {
    String word() {
      return name + value.map(text -> name.startsWith("--") ? "=" + text : text).orElse("");
    }
  }

  private static Option takeOption(Deque<String> rest) {
    String word = rest.remove();
    Matcher bundle = BUNDLE.matcher(word);
    if (bundle.matches()) {
      rest.push("-" + bundle.group(2));
      return new Option("-" + bundle.group(1), Optional.empty());
    }
    Matcher option = OPTION.matcher(word);
    if (!option.matches()) {
      throw new BadInput(
          "--sbatch " + word + ": expected an option with its value, as in --sbatch=--time=30");
    }
    String name = option.group(1);
    String tail = option.group(2);
    if (FLAGS.contains(name.substring(1))) {
      if (!tail.isBlank()) {
        rest.push(tail.strip());
      }
      return new Option(name, Optional.empty());
    }
    if (!tail.isBlank()) {
      boolean assigned = name.startsWith("--") && tail.startsWith("=");
      return new Option(name, Optional.of(assigned ? tail.substring(1) : tail.strip()));
    }
    boolean valueFollows = !rest.isEmpty() && !rest.element().startsWith("-");
    return new Option(name, valueFollows ? Optional.of(rest.remove()) : Optional.empty());
  }
}
