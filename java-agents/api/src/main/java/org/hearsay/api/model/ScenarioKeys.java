package org.hearsay.api.model;

import java.util.List;
import org.hearsay.api.SettingException;

/**
 * A scenario's keys with their defaults, by dotted paths such as {@code radio.range}. Under {@code
 * groups.NAME.protocol} a group has every key of the protocol, and {@code groups.NAME.count} is
 * always a number. A key that is not there, or of another kind, throws {@link SettingException}.
 */
public interface ScenarioKeys {
  /** A word, such as {@code random-waypoint}, {@code true} or {@code off}. */
  String text(String key);

  /** In the base unit: seconds, metres, bytes and so on. */
  double number(String key);

  List<Double> numbers(String key);

  /** The names of the groups, in the order of their nodes. */
  List<String> groups();
}
