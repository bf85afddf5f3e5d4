package org.hearsay.protocols.pdi;

import java.util.List;
import org.hearsay.protocols.common.BoundedCache;
import org.hearsay.protocols.common.Replacement;
import org.jspecify.annotations.Nullable;

/** The latest withdrawal of each of a bounded number of values. */
final class WithdrawalCache {
  private final BoundedCache<Withdrawal> byValue;

  WithdrawalCache(int capacity, Replacement replacement) {
    byValue = new BoundedCache<>(capacity, replacement);
  }

  /** Keeps the later of this withdrawal and a known one of the same value. */
  void store(Withdrawal withdrawal) {
    Withdrawal known = byValue.get(withdrawal.value().id());
    if (known == null || known.time() < withdrawal.time()) {
      byValue.put(withdrawal.value().id(), withdrawal);
    }
  }

  /** The withdrawal of the matching value, if one is cached. That counts as a use of it. */
  @Nullable Withdrawal find(Match match) {
    return byValue.get(match.valueId());
  }

  boolean contains(Withdrawal withdrawal) {
    return withdrawal.equals(byValue.peek(withdrawal.value().id()));
  }

  void remove(Value value) {
    byValue.remove(value.id());
  }

  List<Withdrawal> all() {
    return List.copyOf(byValue.values());
  }
}
