package org.hearsay.protocols.consens;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hearsay.api.Agent;
import org.hearsay.api.Node;
import org.hearsay.api.Timer;
import org.hearsay.protocols.common.BoundedCache;
import org.hearsay.protocols.common.Replacement;
import org.hearsay.protocols.consens.Answer.Source;
import org.hearsay.protocols.consens.ConsensWire.Item;
import org.hearsay.protocols.consens.ConsensWire.Message;
import org.hearsay.protocols.consens.ConsensWire.Report;
import org.hearsay.protocols.consens.ConsensWire.Request;
import org.hearsay.protocols.consens.ConsensWire.Update;
import org.jspecify.annotations.Nullable;

/**
 * A mobile node with a cache and a target consistency (the paper's section 3.2).
 *
 * <p>While the consistency condition holds, a query is answered at once: from a valid copy
 * (opportunistic access), or once from an invalid one (lazy request). Otherwise a valid copy waits
 * for the next report, and anything else is requested from the server.
 *
 * <p>The paper's link loses nothing. Here a request is repeated after a timeout; a client that
 * missed an IR trusts no UIR until the next IR; and one that was away for longer than the broadcast
 * window gives no early answers, and drops its cache when it is back.
 */
public class ConsensClient implements Agent<Message> {
  /** The counter of all requests sent. */
  public static final String REQUESTS = "uplink_requests";

  /** The counter of the requests that followed a timeout. */
  public static final String REPEATED_REQUESTS = "repeated_requests";

  private static final int UNKNOWN = -1;

  private record Query(int item, Consumer<Answer> user) {}

  /** An opportunistic access that the next report will judge. */
  private record Access(int item, long version, long time) {}

  protected final Node<Message> node;
  protected final ConsensSettings settings;

  final ConsistencyWindow window;
  private @Nullable BoundedCache<Copy> cache;
  private final HeldItems held = new HeldItems();
  private final List<Access> unjudged = new ArrayList<>();
  private double target;
  private int server = UNKNOWN;
  private long lastIr;
  private Duration lastIrHeard = Duration.ZERO;
  private Duration lastReport = Duration.ZERO;
  private @Nullable Query query;
  private @Nullable Timer requestTimer;

  public ConsensClient(Node<Message> node, ConsensSettings settings) {
    this.node = node;
    this.settings = settings;
    window = new ConsistencyWindow(settings.consistencyWindow());
    target = settings.targetConsistency();
  }

  /** Asks for an item. {@code user} may be called at once. One query can be open at a time. */
  public final void query(int item, Consumer<Answer> user) {
    if (query != null) {
      throw new IllegalStateException("the query for item " + query.item() + " is still open");
    }
    query = new Query(item, user);
    Copy copy = cache().get(item);
    if (copy == null) {
      request(item);
    } else if (!copy.invalid) {
      if (mayAnswerEarly()) {
        opportunisticAccess(copy);
      }
    } else if (mayPostponeRequest(copy)) {
      lazyRequest(copy);
    } else {
      request(item);
    }
  }

  /**
   * Whether the estimated consistency meets the target, so that the client may answer early. Never
   * true for a target of 1.
   */
  protected boolean consistencyCondition() {
    return target < 1 && target <= currentConsistency();
  }

  /** What a full cache gives up. The paper uses LRU. */
  protected Replacement replacement() {
    return Replacement.lru();
  }

  final boolean mayAnswerEarly() {
    Duration covered = settings.broadcastInterval().multipliedBy(settings.broadcastWindow());
    return consistencyCondition() && node.now().minus(lastIrHeard).compareTo(covered) <= 0;
  }

  final boolean mayPostponeRequest(Copy copy) {
    return !copy.usedLazily && mayAnswerEarly();
  }

  private void opportunisticAccess(Copy copy) {
    unjudged.add(new Access(copy.item, copy.version, node.now().toNanos()));
    answer(copy.version, Source.OPPORTUNISTIC);
  }

  private void lazyRequest(Copy copy) {
    copy.usedLazily = true;
    answer(copy.version, Source.LAZY);
  }

  /** Does nothing before the first report, which names the server and takes the query up again. */
  private void request(int item) {
    if (server != UNKNOWN) {
      if (!held.contains(item)) {
        node.send(
            server, Message.newBuilder().setRequest(Request.newBuilder().setItem(item)).build());
        node.count(REQUESTS);
        node.count(REPEATED_REQUESTS, requestTimer == null ? 0 : 1);
      }
      requestTimer = node.after(settings.requestTimeout(), () -> request(item));
    }
  }

  private void answer(long version, Source source) {
    Consumer<Answer> user = requireNonNull(query).user();
    query = null;
    stopRequesting();
    if (source != Source.OPPORTUNISTIC) {
      window.add(source == Source.LAZY);
    }
    user.accept(new Answer(version, source));
  }

  private void stopRequesting() {
    if (requestTimer != null) {
      requestTimer.cancel();
      requestTimer = null;
    }
  }

  @Override
  public void receive(int sender, Message message) {
    if (message.hasReport()) {
      server = sender;
      receiveReport(message.getReport());
    } else if (message.hasItem()) {
      held.add(message.getItem()).forEach(this::receiveItem);
    }
  }

  private void receiveReport(Report report) {
    lastReport = Duration.ofNanos(report.getTime());
    if (report.getUir() && report.getIr() != lastIr) {
      return;
    }
    if (report.getIr() - lastIr > settings.broadcastWindow()) {
      dropCache();
    }
    if (!report.getUir()) {
      lastIr = report.getIr();
      lastIrHeard = node.now();
    }
    judgeAccesses(report);
    for (Update update : report.getUpdatesList()) {
      Copy copy = cache().peek(update.getItem());
      if (copy != null) {
        copy.compareWith(update.getVersion());
      }
    }
    Query waiting = query;
    if (waiting != null && held.contains(waiting.item()) && outdates(report, waiting.item())) {
      stopRequesting(); // what it was waiting for is of no use now, so it asks again at once
    }
    held.apply(report).forEach(this::receiveItem);
    resumeQuery(waiting);
  }

  private static boolean outdates(Report report, int item) {
    return report.getUpdatesList().stream().anyMatch(update -> update.getItem() == item);
  }

  /** Answers or requests for a query that was waiting for this report. */
  @SuppressWarnings("ReferenceEquality") // an equal query asked since then has to wait its turn
  private void resumeQuery(@Nullable Query waiting) {
    if (waiting != null && waiting == query && requestTimer == null) {
      Copy copy = cache().peek(waiting.item());
      if (copy == null || copy.invalid) {
        request(waiting.item());
      } else {
        answer(copy.version, Source.VALIDATED);
      }
    }
  }

  /** No report reaches back far enough, so the unjudged accesses count as stale. */
  private void dropCache() {
    cache().clear();
    held.clear();
    unjudged.forEach(access -> window.add(true));
    unjudged.clear();
    node.count("caches_dropped");
  }

  private void judgeAccesses(Report report) {
    for (Access access : unjudged) {
      window.add(report.getUpdatesList().stream().anyMatch(update -> wasStale(access, update)));
    }
    unjudged.clear();
  }

  /** A report dates only the latest update, so two or more since the copy count as stale. */
  private static boolean wasStale(Access access, Update update) {
    long missed = update.getItem() == access.item() ? update.getVersion() - access.version() : 0;
    return missed > 1 || (missed == 1 && update.getTime() <= access.time());
  }

  private void receiveItem(Item item) {
    if (query != null && query.item() == item.getItem()) {
      cache().put(item.getItem(), new Copy(item.getItem(), item.getVersion()));
      answer(item.getVersion(), Source.DOWNLOADED);
    } else {
      overhear(item.getItem(), item.getVersion());
    }
  }

  final void overhear(int item, long version) {
    if (settings.reports() == ConsensSettings.Reports.IR
        || settings.overhearing() == ConsensSettings.Overhearing.NONE) {
      return;
    }
    if (settings.overhearing() == ConsensSettings.Overhearing.ALL) {
      cache().put(item, new Copy(item, version));
    } else {
      Copy copy = cache().peek(item);
      if (copy != null) {
        copy.refresh(version);
      }
    }
  }

  /** Made on first use, so that {@link #replacement} sees a subclass's fields. */
  final BoundedCache<Copy> cache() {
    if (cache == null) {
      cache = new BoundedCache<>(settings.cache(), replacement());
    }
    return cache;
  }

  /** The client's own estimate: the share of its latest answers that were not stale. */
  public final double currentConsistency() {
    return window.consistency();
  }

  public final double target() {
    return target;
  }

  public final void setTarget(double newTarget) {
    if (!(newTarget > 0 && newTarget <= 1)) {
      throw new IllegalArgumentException("a target must lie in (0, 1], not at " + newTarget);
    }
    target = newTarget;
  }

  /** When the server wrote the last report that this client heard, trusted or not. */
  public final Duration lastReport() {
    return lastReport;
  }

  public final ConsensSettings settings() {
    return settings;
  }

  @Override
  public String state() {
    if (query == null) {
      return "thinking";
    }
    return requestTimer == null ? "waits for a report" : "waits for an item";
  }
}
