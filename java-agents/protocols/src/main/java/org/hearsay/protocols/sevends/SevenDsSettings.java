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
            doc = "The most times that a query is sent, counting the first.")
        int tries,
    @Key(
            value = "60s",
            max = 86_400,
            doc = "The wait before the second try. It doubles for each further one.")
        Duration backoff,
    @Key(
            value = "50ms",
            positive = true,
            max = 3600,
            doc = "How long an inquirer collects reports.")
        Duration reportWindow,
    @Key(value = "10ms", doc = "The longest random wait before a report.") Duration jitter,
    @Key(
            value = "0",
            unit = Unit.FRACTION,
            doc = "The share of each cycle for which the radio sleeps.")
        double offShare,
    @Key(value = "15s", min = 0.001, doc = "The length of an ON period and an OFF period together.")
        Duration cycle,
    @Key(value = "false", doc = "The node holds every page, asks for none and never sleeps.")
        boolean infostation,
    @Key(
            value = "0B",
            unit = Unit.BYTES,
            max = 1024,
            doc =
                "What a URL's text adds on the air to a query, a report and a request for a page.")
        int urlSize) {

  public SevenDsSettings {
    if (jitter.compareTo(reportWindow) >= 0) {
      throw new SettingException(
          "jitter", "must be less than report_window, or reports come too late");
    }
  }

  /** With bare numbers for URLs. */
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
