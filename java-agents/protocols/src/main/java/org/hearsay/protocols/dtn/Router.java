package org.hearsay.protocols.dtn;

import static java.util.Objects.requireNonNull;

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

  /**
   * Bundles of which this node is the destination, and those that it knows to have reached theirs.
   */
  final Set<Integer> arrivedHere = new HashSet<>();

  final Set<Integer> delivered = new HashSet<>();

  private final DtnSettings settings;
  private final Neighbours neighbours;
  private final SortedMap<Integer, Contact> contacts = new TreeMap<>();
  private Consumer<Bundle> listener = bundle -> {};

  protected Router(Node<DtnMessage> node, DtnSettings settings) {
    this.node = node;
    this.settings = settings;
    store = new Store(node, settings.buffer().orElse(Long.MAX_VALUE), this::victim);
    neighbours =
        new Neighbours(node, settings.beaconInterval().multipliedBy(7).dividedBy(2))
            .onArrival(id -> contacts.put(id, new Contact(this, id)))
            .onDeparture(this::part);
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
    contacts.values().forEach(Contact::askAnew);
  }

  /** The bundles that this node carries, in the order of their coming. */
  public final List<Bundle> bundles() {
    return store.all();
  }

  @Override
  public void start() {
    neighbours.beacon(
        settings.beaconInterval(), () -> node.broadcast(new DtnMessage.Beacon(store.version())));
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
    neighbours.heard(sender);
    requireNonNull(contacts.get(sender)).receive(message);
  }

  @Override
  public String state() {
    return store.isEmpty() ? "" : "carries bundles";
  }

  boolean has(int bundle) {
    return arrivedHere.contains(bundle) || delivered.contains(bundle) || store.get(bundle) != null;
  }

  boolean isFetching(int bundle) {
    return contacts.values().stream().anyMatch(contact -> contact.isFetching(bundle));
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

  private void part(int neighbour) {
    if (requireNonNull(contacts.remove(neighbour)).isTransferring()) {
      node.count("transfers_aborted");
    }
  }
}
