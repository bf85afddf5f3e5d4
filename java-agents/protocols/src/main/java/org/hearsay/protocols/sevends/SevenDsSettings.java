package org.hearsay.protocols.sevends;

import java.time.Duration;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;

/** The keys of the protocol {@code 7ds}. */
public record SevenDsSettings(
    @Key(value = "256", doc = "How many pages a node's LRU buffer holds.") int buffer,
    @Key(
            value = "1",
            min = 1,
            max = 20,
            doc =
                "How many times a node sends a query that brings no page, counting the first time.")
        int tries,
    @Key(
            value = "60s",
            max = 86_400,
            doc =
                "How long a node waits before it sends a query for the second time. The wait doubles for each further try.")
        Duration backoff,
    @Key(
            value = "50ms",
            positive = true,
            max = 3600,
            doc =
                "How long a node waits after its query for reports, which are the replies of neighbours that have the page.")
        Duration reportWindow,
    @Key(value = "10ms", doc = "The longest random wait before a node reports that it has a page.")
        Duration jitter,
    @Key(
            value = "0",
            unit = Unit.FRACTION,
            doc = "The share of each `cycle` during which a node's radio sleeps to save energy.")
        double offShare,
    @Key(
            value = "15s",
            min = 0.001,
            doc =
                "The length of one sleep cycle, which is a period awake (ON) and a period asleep (OFF).")
        Duration cycle,
    @Key(
            value = "false",
            doc =
                "Whether the nodes are infostations, which hold every page, ask for none and never sleep.")
        boolean infostation,
    @Key(
            value = "0B",
            unit = Unit.BYTES,
            max = 1024,
            doc =
                "How many bytes are added to each query, report and request for a page, to stand for the text of its URL.")
        int urlSize) {

  public SevenDsSettings {
    if (jitter.compareTo(reportWindow) >= 0) {
      throw new SettingException(
          "jitter", "must be less than report_window, or reports come too late");
    }
  }

  /** The settings with a {@code url_size} of 0. */
  public SevenDsSettings(
      int buffer,
      int tries,
      Duration backoff,
      Duration reportWindow,
      Duration jitter,
      double offShare,
      Duration cycle,
      boolean infostation) {
    this(buffer, tries, backoff, reportWindow, jitter, offShare, cycle, infostation, 0);
  }
}
