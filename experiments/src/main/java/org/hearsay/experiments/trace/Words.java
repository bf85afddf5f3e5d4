package org.hearsay.experiments.trace;

import org.hearsay.experiments.files.Text;

/** The words of a text, one at a time, so that a long line is never held in pieces. */
final class Words {
  private final String text;
  private int at;

  Words(String text) {
    this.text = text;
  }

  boolean hasNext() {
    while (at < text.length() && Text.isBlank(text.charAt(at))) {
      at++;
    }
    return at < text.length();
  }

  /** Empty at the end. */
  String next() {
    int from = hasNext() ? at : text.length();
    while (at < text.length() && !Text.isBlank(text.charAt(at))) {
      at++;
    }
    return text.substring(from, at);
  }

  String rest() {
    return hasNext() ? text.substring(at) : "";
  }

  /** How many are left. */
  int count() {
    int count = 0;
    for (int i = at; i < text.length(); i++) {
      if (!Text.isBlank(text.charAt(i)) && (i == at || Text.isBlank(text.charAt(i - 1)))) {
        count++;
      }
    }
    return count;
  }
}
