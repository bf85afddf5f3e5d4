package org.hearsay.protocols.consens;

import java.time.Duration;
import org.hearsay.api.Key;
import org.hearsay.api.Unit;

/** The keys of {@code protocol} for ConSens. Defaults are the paper's Table 1, where it has one. */
public record ConsensSettings(
    @Key(
            value = "client",
            doc =
                "Whether the nodes are clients or the server. Set it for each group, so that the scenario has exactly one server.")
        Role role,
    @Key(
            value = "ir",
            doc =
                "Which reports the server broadcasts. With `ir` it sends only invalidation reports (IRs), and with `uir` also updated invalidation reports (UIRs) between them.")
        Reports reports,
    @Key(
            value = "1",
            unit = Unit.FRACTION,
            positive = true,
            doc =
                "The share of a client's answers that must be up to date. Below 1, a client may answer from its cache without waiting for a report. 1 gives the plain IR or UIR scheme.")
        double targetConsistency,
    @Key(
            value = "false",
            doc =
                "Whether clients use multiple data transmission (MDT), in which an item is usable as soon as it arrives. Otherwise they wait for the whole batch of items that follows an invalidation report.")
        boolean mdt,
    @Key(
            value = "100",
            min = 1,
            max = 1e6,
            doc = "How many of its latest answers a client uses to estimate its consistency.")
        int consistencyWindow,
    @Key(value = "100", doc = "How many items a client's cache holds.") int cache,
    @Key(
            value = "all",
            doc =
                "Which of the items that others have requested a client caches, while `reports` is `uir`. It keeps `all`, only refreshes those already `held`, or keeps `none`.")
        Overhearing overhearing,
    @Key(
            value = "40s",
            min = 0.001,
            doc = "How long a client waits for a requested item before it asks again.")
        Duration requestTimeout,
    @Key(
            value = "20s",
            min = 0.001,
            max = 86_400,
            doc = "The time from one invalidation report (IR) to the next.")
        Duration broadcastInterval,
    @Key(
            value = "10",
            min = 1,
            max = 10_000,
            doc =
                "How far back the updates in an invalidation report reach, as a number of broadcast intervals.")
        int broadcastWindow,
    @Key(
            value = "4",
            max = 1000,
            doc =
                "How many updated invalidation reports (UIRs) the server sends between two invalidation reports, while `reports` is `uir`.")
        int uirsPerInterval,
    @Key(
            value = "384kbps",
            unit = Unit.BITS_PER_SECOND,
            min = 1,
            doc = "The bit rate to which the server limits its broadcasts.")
        double broadcastRate,
    @Key(
            value = "40KB",
            unit = Unit.BYTES,
            max = 16e6,
            doc = "The size of one item of the database.")
        int itemSize) {

  public enum Role {
    CLIENT,
    SERVER
  }

  public enum Reports {
    IR,
    UIR
  }

  public enum Overhearing {
    ALL,
    /** Only refreshes copies that the client has. */
    HELD,
    NONE
  }
}
