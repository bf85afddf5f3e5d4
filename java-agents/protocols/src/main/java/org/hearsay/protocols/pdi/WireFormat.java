package org.hearsay.protocols.pdi;

import java.time.Duration;
import org.hearsay.protocols.pdi.wire.Hit;
import org.hearsay.protocols.pdi.wire.Withdrawn;

/**
 * Translates matches and withdrawals to and from their form in messages.
 *
 * <p>Nodes share no clock, so a time travels as an age in milliseconds, which the receiver
 * subtracts from its own time. All times here are in nanoseconds.
 */
final class WireFormat {
  private static final long MILLISECOND = 1_000_000;

  /** In a hit's bit vector of matching keys, the short form for all of them. */
  private static final int ALL_KEYS = 0;

  private final boolean perValueTimeouts;
  private final long globalTimeout;

  WireFormat(PdiSettings settings) {
    perValueTimeouts = settings.timeoutScope() == PdiSettings.TimeoutScope.PER_VALUE;
    globalTimeout = settings.valueTimeout().orElse(Duration.ZERO).toNanos();
  }

  Hit encode(Match match, int keyCount, long sentAt) {
    Value value = match.value();
    return Hit.newBuilder()
        .setOrigin(value.origin())
        .setSerial(value.serial())
        .setAgeMs(millisRoundedUp(sentAt - match.supplied()))
        .setTimeoutMs(perValueTimeouts ? millisRoundedUp(match.timeout()) : 0)
        .setMatched(match.keyBits() == Match.all(keyCount) ? ALL_KEYS : match.keyBits())
        .build();
  }

  Withdrawn encode(Withdrawal withdrawal, long sentAt) {
    return Withdrawn.newBuilder()
        .setOrigin(withdrawal.value().origin())
        .setSerial(withdrawal.value().serial())
        // Rounded down, where a value's age is rounded up: a tie goes to the withdrawal.
        .setAgeMs((sentAt - withdrawal.time()) / MILLISECOND)
        .build();
  }

  Match decode(Hit hit, int keyCount, long now) {
    return new Match(
        Value.id(hit.getOrigin(), hit.getSerial()),
        hit.getMatched() == ALL_KEYS ? Match.all(keyCount) : hit.getMatched(),
        now - hit.getAgeMs() * MILLISECOND,
        perValueTimeouts ? hit.getTimeoutMs() * MILLISECOND : globalTimeout);
  }

  Withdrawal decode(Withdrawn withdrawn, long now) {
    return new Withdrawal(
        new Value(withdrawn.getOrigin(), withdrawn.getSerial()),
        now - withdrawn.getAgeMs() * MILLISECOND);
  }

  private static long millisRoundedUp(long nanos) {
    return (nanos + MILLISECOND - 1) / MILLISECOND;
  }
}
