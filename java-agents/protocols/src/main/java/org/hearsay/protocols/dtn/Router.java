package org.hearsay.protocols.dtn;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hearsay.api.Agent;
import org.hearsay.api.Neighbours;
import org.hearsay.api.Node;

/**
 * Store, carry and forward on one node. A router is a subclass that says in {@link #forwards} which
 * bundles a neighbour gets.
 *
 * <p>This class does the rest. Beacons find neighbours. A node asks each for a summary of the
 * bundles that it would hand over, and fetches those that it lacks, one after another and in
 * chunks, those for itself first. What is lost on the air is asked for again. A transfer whose
 * neighbour goes is aborted, and its bytes are lost. During one contact no bundle passes twice
 * between two nodes, so full buffers do not trade the same bundles for ever.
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

  /**
   * Bundles of which this node is the destination, and those that it knows to have reached theirs.
   */
  final Set<Integer> arrivedHere = new HashSet<>();

  final Set<Integer> delivered = new HashSet<>();

  private final DtnSettings settings;
  private final SortedMap<Integer, Contact> contacts = new TreeMap<>();
  private Consumer<Bundle> listener = bundle -> {};
  private int transfers;

  protected Router(Node<DtnMessage> node, DtnSettings settings) {
    this.node = node;
    this.settings = settings;
    store = new Store(node, settings.buffer().orElse(Long.MAX_VALUE), this::victim);
    congestion = new Congestion(node, settings.beaconInterval());
    links = new Links(node, congestion);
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
  }

  /** The bundles that this node carries, in the order of their coming. */
  public final List<Bundle> bundles() {
    return store.all();
  }

  @Override
  public void start() {
    links.open(settings.links(), this::receive);
    // Only its beacons: its table goes by when a message came, and a contact by when it was sent.
    new Neighbours(node, settings.beaconInterval())
        .beacon(
            settings.beaconInterval(),
            () -> links.broadcast(new DtnMessage.Beacon(congestion.now(), store.version())));
  }

  @Override
  public void send(Bundle bundle) {
    store.add(bundle.with(0, initialCopies()));
  }

  @Override
  public void onTransfer(Consumer<Bundle> newListener) {
    listener = newListener;
  }

  @Override
  public void receive(int sender, DtnMessage message) {
    congestion.note(message);
    Contact contact = contacts.get(sender);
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
    return arrivedHere.contains(bundle) || delivered.contains(bundle) || store.get(bundle) != null;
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
    } else {
      store.add(bundle);
    }
    listener.accept(bundle);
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
    contacts.remove(contact.neighbour, contact);
    contact.fetcher.abort();
  }
}
