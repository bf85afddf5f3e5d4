package org.hearsay.experiments.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.hearsay.cosim.v1.Track;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;

/** Reads traces from text, and follows their tracks. */
final class Traces {
  private Traces() {}

  static Trace read(byte[] bytes) {
    return read(() -> new ByteArrayInputStream(bytes), TraceOptions.NONE);
  }

  /** With keys and their values in turn. */
  static Trace read(String text, String... keys) {
    Map<String, Written> written = new TreeMap<>();
    for (int i = 0; i < keys.length; i += 2) {
      written.put(keys[i], new Written.Text(keys[i + 1], Origin.of("test")));
    }
    TraceOptions options =
        Binder.bind(TraceOptions.class, new Written.Section(written, Origin.of("test")), "");
    return read(() -> new ByteArrayInputStream(text.getBytes(UTF_8)), options);
  }

  static Trace read(InputStream bytes) {
    return read(() -> bytes, TraceOptions.NONE);
  }

  private static Trace read(TraceFile.Source bytes, TraceOptions options) {
    try {
      return TraceFile.read(bytes, "t", options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] gzip(byte[] bytes) {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  static List<String> ids(Trace trace) {
    return trace.nodes().stream().map(Trace.Mover::id).toList();
  }

  static List<Double> toggles(Trace trace, int node) {
    return trace.toggles().get(node).stream().map(time -> (double) time.toNanos() / 1e9).toList();
  }

  /** As the contract defines a track. */
  static double[] place(Trace trace, int node, double seconds) {
    Track track = trace.nodes().get(node).track();
    double time = seconds * 1e9;
    int next = (int) track.getTimesList().stream().filter(t -> (double) t <= time).count();
    int from = Math.max(0, next - 1);
    int to = Math.min(next, track.getTimesCount() - 1);
    double span = (double) (track.getTimes(to) - track.getTimes(from));
    double done = from == to ? 0 : (time - (double) track.getTimes(from)) / span;
    return new double[] {
      track.getXs(from) + (track.getXs(to) - track.getXs(from)) * done,
      track.getYs(from) + (track.getYs(to) - track.getYs(from)) * done
    };
  }

  static void assertAt(Trace trace, int node, double seconds, double x, double y) {
    assertThat(place(trace, node, seconds))
        .as("node %s at %s s", node, seconds)
        .containsExactly(new double[] {x, y}, within(1e-5));
  }

  static void assertRefused(String text, String start, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith(start)
        .hasMessageContaining(cause);
  }

  static double distance(Trace trace, double seconds) {
    double[] first = place(trace, 0, seconds);
    double[] second = place(trace, 1, seconds);
    return Math.hypot(first[0] - second[0], first[1] - second[1]);
  }
}
