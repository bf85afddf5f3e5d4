package org.hearsay.protocols.sevends;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hearsay.api.Agent;
import org.hearsay.api.Connection;
import org.hearsay.api.Node;
import org.hearsay.protocols.caching.Retriever;
import org.hearsay.protocols.common.BoundedCache;
import org.hearsay.protocols.common.Replacement;
import org.hearsay.protocols.search.Finder;
import org.hearsay.protocols.sevends.wire.Get;
import org.hearsay.protocols.sevends.wire.Page;
import org.hearsay.protocols.sevends.wire.Query;
import org.hearsay.protocols.sevends.wire.Report;
import org.hearsay.protocols.sevends.wire.SevenDsMessage;
import org.jspecify.annotations.Nullable;

/**
 * 7DS, by Papadopouli and Schulzrinne, with the finite LRU buffer and the limited repetition that
 * Lindemann and Waldhorst add in "Modeling Epidemic Information Dissemination on Mobile Devices
 * with Finite Buffers".
 *
 * <p>A node that wants a page broadcasts a query over one hop. Each neighbour that has the page
 * reports so. The inquirer picks a source, downloads the page over TCP and buffers it, and from
 * then on is a source itself. Local and remote queries both refresh a buffered page. A query that
 * brings no page is repeated after a wait that doubles each time.
 *
 * <p>Where the paper is silent:
 *
 * <ul>
 *   <li>An origin keeps its own pages outside the buffer.
 *   <li>Reports wait a random jitter, and are collected for a fixed window.
 *   <li>The first node to report is the source; if its download fails, the next one is.
 *   <li>In an OFF period a node wakes for its own query and download, but answers nobody. A source
 *       does not stay awake to finish an upload.
 * </ul>
 */
public class SevenDsAgent implements Agent<SevenDsMessage>, Finder, Retriever {
  private final Node<SevenDsMessage> node;
  private final SevenDsSettings settings;
  private final PowerConservation power;
  private final Int2ObjectMap<Page> ownPages = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<Consumer<Offer>> openQueries = new Int2ObjectOpenHashMap<>();
  private @Nullable BoundedCache<Page> buffer;
  private @Nullable Catalogue catalogue;
  private IntConsumer onQuery = inquirer -> {};
  private int nextQuery;

  public SevenDsAgent(Node<SevenDsMessage> node, SevenDsSettings settings) {
    this.node = node;
    this.settings = settings;
    power = new PowerConservation(node);
  }

  /** Picks the source of the next download among offers that are in order of arrival. */
  protected Offer selectSource(List<Offer> offers) {
    return offers.get(0);
  }

  /** Makes the buffer's replacement policy, whose keys are items. Called once. */
  protected Replacement createReplacement() {
    return Replacement.lru();
  }

  // Made late, so that createReplacement sees a subclass's fields.
  private BoundedCache<Page> buffer() {
    if (buffer == null) {
      buffer = new BoundedCache<>(settings.buffer(), createReplacement());
    }
    return buffer;
  }

  public final SevenDsSettings settings() {
    return settings;
  }

  /** Makes this node an origin of the item. */
  public final void supply(int item, int bytes) {
    ownPages.put(item, page(item, bytes));
  }

  /** Puts a page on top of the buffer, as if it had just been downloaded. */
  public final void preload(int item, int bytes) {
    buffer().put(item, page(item, bytes));
  }

  private static Page page(int item, int bytes) {
    return Page.newBuilder().setItem(item).setBytes(bytes).build();
  }

  private boolean isOriginOf(int item) {
    return catalogue != null || ownPages.containsKey(item);
  }

  /** It does not count as a use. */
  private @Nullable Page pageOf(int item) {
    if (catalogue != null) {
      return page(item, catalogue.itemBytes()).toBuilder()
          .setVersion(catalogue.versions().applyAsInt(item))
          .build();
    }
    return ownPages.containsKey(item) ? ownPages.get(item) : buffer().peek(item);
  }

  /** Says whether the node has the item, and refreshes it in the buffer. */
  public final boolean lookUp(int item) {
    return isOriginOf(item) || buffer().get(item) != null;
  }

  /** Tells the listener the sender of each query that this node hears in an ON period. */
  public final void onQuery(IntConsumer listener) {
    onQuery = listener;
  }

  public final IntStream bufferedItems() {
    return buffer().values().stream().mapToInt(Page::getItem);
  }

  /** How long after a request its last unanswered try ends. */
  public final Duration patience() {
    Duration waits = backoffAfter(settings.tries()).minus(settings.backoff());
    return waits.plus(settings.reportWindow().multipliedBy(settings.tries()));
  }

  private Duration backoffAfter(int tries) {
    return settings.backoff().multipliedBy(1L << (tries - 1));
  }

  /** The user asks for a page. */
  public final void request(int item, Progress progress) {
    new Request(item, progress, answer -> {}).query();
  }

  @Override
  public void serve(Catalogue all) {
    catalogue = all;
  }

  @Override
  public void retrieve(int item, Duration patience, Consumer<Answer> user) {
    new Request(item, new Progress() {}, user).query();
  }

  @Override
  public void holdItem(int item, int bytes) {
    supply(item, bytes);
  }

  @Override
  public void findItem(int item, IntConsumer found) {
    request(
        item,
        new Progress() {
          @Override
          public void foundLocally() {
            found.accept(node.id());
          }

          @Override
          public void offered(Offer offer) {
            found.accept(offer.source());
          }
        });
  }

  @Override
  public void start() {
    if (!settings.infostation()) {
      power.start(settings.cycle(), settings.offShare());
    }
  }

  @Override
  public void receive(int sender, SevenDsMessage message) {
    if (message.hasQuery()) {
      answer(sender, message.getQuery());
    } else if (message.hasReport()) {
      Consumer<Offer> collector = openQueries.get(message.getReport().getQuery());
      if (collector == null) {
        node.count("late_reports");
      } else {
        collector.accept(new Offer(sender, message.getReport().getOrigin()));
      }
    }
  }

  private void answer(int inquirer, Query query) {
    if (!power.isOn()) {
      return;
    }
    onQuery.accept(inquirer);
    if (lookUp(query.getItem())) {
      var report =
          Report.newBuilder().setQuery(query.getNumber()).setOrigin(isOriginOf(query.getItem()));
      node.send(
          inquirer, withUrl().setReport(report).build(), node.random().upTo(settings.jitter()));
    }
  }

  private SevenDsMessage.Builder withUrl() {
    return SevenDsMessage.newBuilder().setUrlBytes(settings.urlSize());
  }

  /** Serves one page and closes. Closing without a page says that it has been evicted since. */
  @Override
  public void accept(Connection<SevenDsMessage> connection) {
    connection.onMessage(
        message -> {
          Page page = pageOf(message.getGet().getItem());
          if (page != null && power.isOn()) {
            connection.send(SevenDsMessage.newBuilder().setPage(page).build());
          }
          connection.close();
        });
  }

  @Override
  public String state() {
    if (settings.infostation()) {
      return "infostation";
    }
    return power.isOn() ? "" : "off";
  }

  /** One wish for a page, from the first query to the download. */
  private final class Request {
    private final int item;
    private final Progress progress;
    private final Consumer<Answer> user;
    private int tries;

    Request(int item, Progress progress, Consumer<Answer> user) {
      this.user = user;
      this.item = item;
      this.progress = progress;
    }

    void query() {
      boolean local = lookUp(item);
      if (local) {
        user.accept(new Answer(Source.LOCAL, requireNonNull(pageOf(item)).getVersion()));
      }
      if (local && tries > 0) {
        progress.foundLocally(); // another request has fetched it meanwhile
        return;
      }
      // The first query goes out even on a local hit, as the paper's model has it.
      int number = nextQuery++;
      List<Offer> offers = new ArrayList<>();
      openQueries.put(
          number,
          offer -> {
            offers.add(offer);
            progress.offered(offer);
          });
      power.hold();
      node.broadcast(
          withUrl().setQuery(Query.newBuilder().setNumber(number).setItem(item)).build());
      tries++;
      progress.tried();
      if (local) {
        progress.foundLocally();
      }
      node.after(
          settings.reportWindow(),
          () -> {
            openQueries.remove(number);
            collect(offers, local);
          });
    }

    private void collect(List<Offer> offers, boolean local) {
      if (local) {
        power.release();
      } else if (offers.isEmpty()) {
        repeatOrGiveUp();
      } else {
        progress.reported(List.copyOf(offers));
        download(offers);
      }
    }

    private void download(List<Offer> offers) {
      Offer chosen = selectSource(List.copyOf(offers));
      if (!offers.remove(chosen)) {
        throw new IllegalStateException("selectSource chose " + chosen + ", not one of " + offers);
      }
      Connection<SevenDsMessage> connection = node.connect(chosen.source());
      connection
          .onMessage(
              message -> {
                connection.close();
                store(message.getPage());
                user.accept(
                    new Answer(
                        chosen.origin() ? Source.ORIGIN : Source.NEIGHBOUR,
                        message.getPage().getVersion()));
              })
          .onClose(() -> tryNextSource(offers))
          .onFailure(() -> tryNextSource(offers))
          .send(withUrl().setGet(Get.newBuilder().setItem(item)).build());
    }

    private void store(Page page) {
      buffer().put(item, page);
      progress.downloaded();
      // Sleeping at once would leave the source resending its last segments.
      node.after(settings.reportWindow(), power::release);
    }

    private void tryNextSource(List<Offer> offers) {
      progress.downloadFailed();
      if (offers.isEmpty()) {
        repeatOrGiveUp();
      } else {
        download(offers);
      }
    }

    private void repeatOrGiveUp() {
      power.release();
      if (tries < settings.tries()) {
        node.after(backoffAfter(tries), this::query);
      } else {
        progress.gaveUp();
      }
    }
  }
}
