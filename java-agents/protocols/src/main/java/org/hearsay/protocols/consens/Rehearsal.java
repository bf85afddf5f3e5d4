package org.hearsay.protocols.consens;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.List;
import org.hearsay.protocols.consens.Answer.Source;

/**
 * Fills the clients' caches and consistency windows before a run, as a long past would have.
 *
 * <p>Queries and updates are played without a network: every report and item arrives at once.
 *
 * <p>Internal: it is public only for the shipped workload.
 */
public final class Rehearsal {
  private final List<ConsensClient> clients;
  private final Int2LongMap versions = new Int2LongOpenHashMap();

  public Rehearsal(List<ConsensClient> clients) {
    this.clients = List.copyOf(clients);
  }

  public void update(int item) {
    versions.put(item, versions.get(item) + 1);
  }

  /** Plays one query, and says how the client came by its answer. */
  public Source query(ConsensClient client, int item) {
    long version = versions.get(item);
    Copy copy = client.cache().get(item);
    if (copy != null) {
      copy.compareWith(version);
      if (!copy.invalid) {
        Source source = client.mayAnswerEarly() ? Source.OPPORTUNISTIC : Source.VALIDATED;
        client.window.add(false);
        return source;
      }
      if (client.mayPostponeRequest(copy)) {
        copy.usedLazily = true;
        client.window.add(true);
        return Source.LAZY;
      }
    }
    client.window.add(false);
    client.cache().put(item, new Copy(item, version));
    clients.forEach(listener -> listener.overhear(item, version));
    return Source.DOWNLOADED;
  }

  /**
   * Renumbers the copies, so that the current ones have the version 0 with which the run starts.
   */
  public void finish() {
    for (ConsensClient client : clients) {
      for (Copy copy : client.cache().values()) {
        copy.version -= versions.get(copy.item);
        copy.compareWith(0);
      }
    }
  }
}
