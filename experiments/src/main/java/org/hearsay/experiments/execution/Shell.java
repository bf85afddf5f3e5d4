package org.hearsay.experiments.execution;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Commands as a user or a script gives them to a shell. */
public final class Shell {
  private Shell() {}

  /** Quotes the words that a shell would not take as they are. */
  public static String line(List<String> words) {
    return words.stream()
        .map(word -> word.matches("[\\w./=:%+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(joining(" "));
  }
}
