package org.hearsay.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RecordCodecTest {
  record Sample(int small, long large, boolean flag, double real, String text) {}

  private final Codec<Sample> codec = Codec.ofRecord(Sample.class);

  @Property(seed = "1", tries = 200)
  void readsWhatItWrote(
      @ForAll int small, @ForAll long large, @ForAll boolean flag, @ForAll double real)
      throws IOException {
    var sample = new Sample(small, large, flag, real, "größe " + small);
    assertThat(codec.decode(codec.encode(sample))).isEqualTo(sample);
  }

  @Test
  void refusesEveryTruncation() {
    byte[] whole = codec.encode(new Sample(300, -1, true, 0.5, "text"));
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> codec.decode(cut)).isInstanceOf(IOException.class);
    }
  }

  @Test
  void aFlatRecordIsProtobufsFieldsInOrder() {
    assertThat(HexFormat.of().formatHex(codec.encode(new Sample(150, 0, true, 1, "hi"))))
        .isEqualTo("089601" + "1000" + "1801" + "21000000000000f03f" + "2a026869");
  }

  enum Colour {
    RED,
    GREEN
  }

  sealed interface Message {}

  record Hello() implements Message {}

  record Data(
      Colour colour,
      List<Integer> path,
      List<List<String>> words,
      Sample sample,
      List<Double> values)
      implements Message {}

  record Bundle(List<Message> parts) implements Message {}

  @SuppressWarnings("ArrayRecordComponent")
  record Blob(byte[] bytes) {}

  private final Codec<Message> messages = Codec.ofRecord(Message.class);

  private static Message draw(Random random, int depth) {
    return switch (random.nextInt(depth > 3 ? 2 : 3)) {
      case 0 -> new Hello();
      case 1 ->
          new Data(
              Colour.values()[random.nextInt(2)],
              random.ints(random.nextInt(4)).boxed().toList(),
              List.of(List.of(), List.of("", "a")),
              new Sample(random.nextInt(), 2, false, 3, ""),
              random.doubles(random.nextInt(3)).boxed().toList());
      default ->
          new Bundle(
              random.ints(random.nextInt(4)).mapToObj(unused -> draw(random, depth + 1)).toList());
    };
  }

  @Property(seed = "2", tries = 500)
  void readsNestedMessagesOfSeveralKinds(@ForAll long seed) throws IOException {
    Message message = draw(new Random(seed), 0);

    assertThat(messages.decode(messages.encode(message))).isEqualTo(message);
  }

  @Test
  void carriesBytes() throws IOException {
    Codec<Blob> blobs = Codec.ofRecord(Blob.class);

    assertThat(blobs.decode(blobs.encode(new Blob(new byte[] {0, -1}))).bytes())
        .containsExactly(0, -1);
  }

  @Test
  void damagedBytesAreRefusedOrGiveAMessageThatCanBeSentOn() throws IOException {
    var random = new Random(3);
    int refused = 0;
    for (int round = 0; round < 100_000; round++) {
      byte[] bytes = messages.encode(draw(random, 0));
      bytes =
          Arrays.copyOf(
              bytes,
              Math.max(1, bytes.length + (random.nextInt(4) == 0 ? random.nextInt(7) - 3 : 0)));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      Message read;
      try {
        read = messages.decode(bytes);
      } catch (IOException expected) {
        refused++;
        continue;
      }
      assertThat(messages.decode(messages.encode(read))).isEqualTo(read);
    }
    assertThat(refused).isBetween(10_000, 99_000);
  }

  @Test
  void refusesFalseLengthsAndEndlessNesting() {
    var nested = new ByteArrayOutputStream();
    for (int level = 0; level < 2000; level++) {
      byte[] inner = nested.toByteArray();
      nested.reset();
      nested.write(Wire.tag(level % 2 == 0 ? 1 : 3, Wire.DELIMITED));
      Wire.writeDelimited(nested, inner);
    }

    assertThatThrownBy(() -> messages.decode(nested.toByteArray()))
        .hasMessageContaining("100 levels");
    assertThatThrownBy(() -> messages.decode(HexFormat.of().parseHex("1affffffff07")))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> messages.decode(new byte[17 << 20]))
        .hasMessageContaining("exceeds the limit");
  }

  @Test
  void namesAComponentThatItCannotCarry() {
    record Table(Map<Integer, Integer> rows) {}

    assertThatThrownBy(() -> Codec.ofRecord(Table.class)).hasMessageContaining("rows in");
    assertThatThrownBy(() -> codec.encode(new Sample(0, 0, true, 0, null)))
        .hasMessageContaining("text() is null");
  }
}
