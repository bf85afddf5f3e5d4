package org.hearsay.protocols.dtn;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Neighbours;
import org.hearsay.api.Node;

/**
 * Store, carry and forward on one node. A router is a subclass that says in {@link #forwards} which
 * bundles a neighbour gets.
 *
 * <p>This class does the rest. Beacons find neighbours, unless {@code discovery} is by geometry. A
 * node asks each for a summary of the bundles that it would hand over, and fetches those that it
 * lacks, one after another and in chunks, those for itself first. What is lost on the air is asked
 * for again. A transfer whose neighbour goes is aborted, and its bytes are lost. During one contact
 * no bundle passes twice between two nodes, so full buffers do not trade the same bundles for ever.
 *
 * <p>A destination always gets its bundles, and keeps them outside its buffer. The node that has
 * handed one over to it deletes its own copy; no other node is told.
 */
public abstract class Router implements Agent<DtnMessage>, Courier {
  /**
   * How a transfer divides a bundle's copies.
   *
   * @param kept with 0 the sender deletes the bundle
   * @param given with 0 the transfer does not take place
   */
  public record Split(int kept, int given) {}

  final Node<DtnMessage> node;
  final Store store;
  final Congestion congestion;
  final Links links;
  final List<ControlData<?>> controlData = new ArrayList<>();

  /** Whether it is told of its contacts, and sends no beacons. */
  final boolean isTold;

  /** Bundles of which this node is the destination, and those that it has deleted for good. */
  final Set<Integer> arrivedHere = new HashSet<>();

  final Set<Integer> deleted = new HashSet<>();

  private final DtnSettings settings;
  private final SortedMap<Integer, Contact> contacts = new TreeMap<>();
  private Consumer<Bundle> listener = bundle -> {};
  private int transfers;

  protected Router(Node<DtnMessage> node, DtnSettings settings) {
    this.node = node;
    this.settings = settings;
    store = new Store(node, settings.buffer().orElse(Long.MAX_VALUE), this::victim);
    congestion = new Congestion(node, settings.beaconInterval());
    links = new Links(node, congestion, settings.links());
    isTold = settings.discovery() == DtnSettings.Discovery.GEOMETRY;
    if (isTold) {
      links.onContact(this::contactChanged);
    }
  }

  /**
   * Whether a neighbour that is not its destination is offered a bundle. It is asked when the two
   * meet, when the bundle comes, and after either has called {@link #reconsider}.
   */
  protected abstract boolean forwards(Bundle bundle, Peer peer);

  /** The copies that a bundle stands for at its source. */
  protected int initialCopies() {
    return 1;
  }

  /**
   * Is asked as a bundle's last chunk leaves for a relay. If the contact breaks just then, what was
   * given is lost, so that copies are never doubled. By default both have the whole.
   */
  protected Split split(Bundle bundle, Peer peer) {
    return new Split(bundle.copies(), bundle.copies());
  }

  /** Numbers by node that each neighbour is told, such as how likely this node is to meet them. */
  protected SortedMap<Integer, Double> scores() {
    return new TreeMap<>();
  }

  /** A contact has begun, and the neighbour has told its scores. */
  protected void met(Peer peer) {}

  /**
   * Puts the bundles that a neighbour is offered, which are given in the order of their coming,
   * into the order of sending. Those for the neighbour itself go first all the same. Bundles that
   * come later in the contact follow these.
   */
  protected List<Bundle> sendingOrder(List<Bundle> offers, Peer peer) {
    return offers;
  }

  /** Whether a bundle that leaves this node carries it in its {@link Bundle#path}. */
  protected boolean recordsPath() {
    return false;
  }

  /** A bundle has reached its destination, which is this node or a neighbour that has said so. */
  protected void bundleDelivered(Bundle bundle) {}

  /** A contact has ended, in which so many bytes of bundles had passed, both ways together. */
  protected void contactEnded(int neighbour, long bytes) {}

  /**
   * Has neighbours exchange control data of the router's own type. They go on the air with the
   * scores: when a contact begins, and after {@link #reconsider}. Call it in the constructor.
   *
   * @param own gives this node's data
   * @param listener gets a neighbour's, before {@link #met} and before anything is offered to it
   */
  protected final <T> void exchange(Codec<T> codec, Supplier<T> own, BiConsumer<Peer, T> listener) {
    controlData.add(new ControlData<>(codec, own, listener));
  }

  /** Deletes a bundle if this node has it, and never fetches it again. */
  protected final void deleteBundle(int id) {
    deleted.add(id);
    store.remove(id);
  }

  /** What a full buffer gives up, from bundles in the order of their coming. */
  protected Bundle victim(List<Bundle> held) {
    return switch (settings.drop()) {
      case OLDEST -> held.get(0);
      case EXPIRING -> Collections.min(held, Comparator.comparingLong(Bundle::end));
      case NEWEST -> held.get(held.size() - 1);
    };
  }

  /** Tells the present neighbours this node's scores again, and has all offers decided anew. */
  protected final void reconsider() {
    store.offerAllAnew();
    contacts.values().forEach(contact -> contact.fetcher.askAnew());
    announce();
  }

  /** The bundles that this node carries, in the order of their coming. */
  public final List<Bundle> bundles() {
    return store.all();
  }

  @Override
  public void start() {
    links.onFurtherMessage(this::receive);
    if (isTold) {
      return;
    }
    // Only its beacons: its table goes by when a message came, and a contact by when it was sent.
    new Neighbours(node, settings.beaconInterval())
        .beacon(
            settings.beaconInterval(),
            () -> links.broadcast(new DtnMessage.Beacon(congestion.now(), store.version())));
  }

  @Override
  public void send(Bundle bundle) {
    store.add(bundle.with(0, initialCopies()));
    announce();
  }

  @Override
  public void onTransfer(Consumer<Bundle> newListener) {
    listener = newListener;
  }

  @Override
  public void receive(int sender, DtnMessage message) {
    congestion.note(message);
    Contact contact = contacts.get(sender);
    if (isTold) {
      if (contact != null) {
        contact.receive(message);
      }
      return;
    }
    if (contact != null && congestion.brokeBetween(contact.lastSent(), message.sent())) {
      part(contact);
      contact = null;
    }
    if (contact == null) {
      contact = new Contact(this, sender);
      contacts.put(sender, contact);
      partAfter(congestion.longestSilence(contacts.size()), contact);
    }
    contact.receive(message);
  }

  @Override
  public String state() {
    return store.isEmpty() ? "" : "carries bundles";
  }

  boolean has(int bundle) {
    return arrivedHere.contains(bundle) || deleted.contains(bundle) || store.get(bundle) != null;
  }

  boolean isFetching(int bundle) {
    return contacts.values().stream().anyMatch(contact -> contact.fetcher.isFetching(bundle));
  }

  int nextTransfer() {
    return ++transfers;
  }

  /** The present neighbours that this node has {@link #met}. */
  List<Integer> acquaintances() {
    return contacts.values().stream()
        .filter(contact -> contact.server.hasMet() && contact.isAlive())
        .map(contact -> contact.neighbour)
        .toList();
  }

  /** A neighbour has told its scores once more in a contact. */
  void toldAgain(Peer peer) {}

  /** What the scores that a neighbour told this long ago are worth now. */
  Peer aged(Peer peer, Duration age) {
    return peer;
  }

  /** A transfer is complete. */
  void take(Bundle bundle) {
    if (bundle.end() <= node.now().toNanos()) {
      node.count("bundles_expired");
      return;
    }
    if (bundle.destination() == node.id()) {
      arrivedHere.add(bundle.id());
      bundleDelivered(bundle);
    } else {
      store.add(bundle);
      announce();
    }
    listener.accept(bundle);
  }

  /** The destination of this bundle has said that it has it. */
  void confirm(int id) {
    Bundle held = store.get(id);
    deleteBundle(id);
    if (held != null) {
      bundleDelivered(held);
    }
  }

  private void contactChanged(int neighbour, boolean begins) {
    if (begins) {
      var contact = new Contact(this, neighbour);
      contacts.put(neighbour, contact);
      contact.ticks = node.startEvery(Duration.ZERO, settings.beaconInterval(), contact::tick);
    } else {
      part(requireNonNull(contacts.get(neighbour)));
    }
  }

  /** Without beacons, neighbours have to be told that there is something new on offer. */
  private void announce() {
    if (isTold) {
      contacts.values().forEach(contact -> contact.server.announce());
    }
  }

  /** Ends the contact unless the neighbour is heard meanwhile. */
  private void partAfter(long micros, Contact contact) {
    node.after(
        Duration.of(micros, ChronoUnit.MICROS),
        () -> {
          long left = congestion.longestSilence(contacts.size()) - contact.silence();
          if (left > 0) {
            partAfter(left, contact);
          } else {
            part(contact);
          }
        });
  }

  private void part(Contact contact) {
    contact.ticks.cancel();
    contact.fetcher.abort();
    if (contacts.remove(contact.neighbour, contact)) {
      contactEnded(contact.neighbour, contact.bytes);
    }
  }
}
