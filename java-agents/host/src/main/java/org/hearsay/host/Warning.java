package org.hearsay.host;

/** Something about a run that is legal, but almost surely a mistake. */
public record Warning(String kind, String text) {
  public static final String WITHOUT_EFFECT = "setting_without_effect";
}
