package org.hearsay.experiments.report;

/** Text that is to stand in Markdown as it is. */
final class Markdown {
  private Markdown() {}

  /** On one line, so that it fits a table's cell. */
  static String escape(String text) {
    return text.replaceAll("\\s+", " ").replaceAll("[\\\\|*`\\[&]|<(?! )|\\b_|_\\b", "\\\\$0");
  }
}
