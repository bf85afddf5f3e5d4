package org.hearsay.protocols.dtn;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.hearsay.api.Codec;

/** One kind of data that a router gives its neighbours: see {@link Router#exchange}. */
record ControlData<T>(Codec<T> codec, Supplier<T> own, BiConsumer<Peer, T> listener) {
  byte[] write() {
    return codec.encode(own.get());
  }

  void read(Peer from, byte[] bytes) {
    try {
      listener.accept(from, codec.decode(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(
          "node " + from.id() + " has sent control data of another type", e);
    }
  }
}
