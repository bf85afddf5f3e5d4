package org.hearsay.experiments.trace;

import java.util.List;

/**
 * Thrown when a trace cannot be read as it is, but perhaps with other options. {@link
 * SuggestionChecker} tries those, and turns this into a message for the user.
 */
@SuppressWarnings("serial") // never leaves the package
final class AmbiguousTrace extends RuntimeException {
  final List<Suggestion> suggestions;

  /** The line at fault, or 0 for the file as a whole. */
  final long line;

  AmbiguousTrace(String message, long line, List<Suggestion> suggestions) {
    super(message);
    this.line = line;
    this.suggestions = suggestions;
  }
}
