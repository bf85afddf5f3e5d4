package org.hearsay.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ReassemblyTest {
  private static final int CAPACITY = 100;

  private final Ledger ledger = new Ledger(0);
  private final Reassembly reassembly = new Reassembly(CAPACITY, ledger);

  @Property(seed = "1", tries = 200)
  void aMessageArrivesWholeOrNotAtAll(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 900) int length,
      @ForAll @IntRange(max = 500) int padding) {
    var random = new Random(seed);
    var own = new Reassembly(CAPACITY, new Ledger(0));
    byte[] body = new byte[length];
    random.nextBytes(body);
    List<byte[]> frames = new ArrayList<>(Fragment.split(1, body, padding, CAPACITY));
    Collections.shuffle(frames, random);
    int lostAtSecond = random.nextInt(frames.size());
    for (int i = 0; i < frames.size(); i++) {
      assertThat(frames.get(i).length).isLessThanOrEqualTo(CAPACITY);
      assertThat(own.add(0, 1, 0, frames.get(i))).isEqualTo(i == frames.size() - 1 ? body : null);
      if (i != lostAtSecond) {
        assertThat(own.add(0, 2, 0, frames.get(i))).isNull();
        assertThat(own.add(0, 2, 0, frames.get(i))).as("a duplicate fills no gap").isNull();
      }
    }
  }

  @Test
  void memoryIsBoundedAndLossIsCounted() {
    int size = Fragment.LARGEST_MESSAGE;
    for (int message = 0; message < 20; message++) {
      ByteBuffer frame =
          ByteBuffer.allocate(CAPACITY).putInt(message).putInt(0).putInt(size).putInt(size);
      reassembly.add(0, 1, 0, frame.array());
      assertThat(reassembly.heldBytes()).isLessThan(Reassembly.MOST_BYTES + 2L * size);
    }
    reassembly.giveUpBefore(Long.MAX_VALUE);
    assertThat(reassembly.heldBytes()).isZero();
    assertThat(ledger.share().whole().drops()).containsExactly(entry(Ledger.INCOMPLETE, 20L));
  }

  @Test
  void nonsenseIsCountedAsUndecodable() {
    byte[] nonsense = new byte[40];
    Arrays.fill(nonsense, (byte) 0x7f);
    assertThat(reassembly.add(0, 1, 0, nonsense)).isNull();
    assertThat(ledger.share().whole().drops()).containsExactly(entry(Ledger.UNDECODABLE, 1L));
  }
}
