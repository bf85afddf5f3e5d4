package org.hearsay.experiments.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hearsay.experiments.trace.Traces.assertRefused;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hearsay.experiments.files.Unpacking;
import org.hearsay.settings.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  /** Only a limit can end the reading of this. */
  private static void assertEndlessRefused(String head, String repeated, String cause) {
    var endless =
        new InputStream() {
          private int at;

          @Override
          public int read() {
            int beyond = at++ - head.length();
            return beyond < 0 ? head.charAt(at - 1) : repeated.charAt(beyond % repeated.length());
          }

          @Override
          public int read(byte[] bytes, int from, int length) {
            for (int i = 0; i < length; i++) {
              bytes[from + i] = (byte) read();
            }
            return length;
          }
        };
    assertThatThrownBy(() -> Traces.read(endless))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(cause);
  }

  @Test
  void nodes() {
    assertThat(Traces.read("0 1 2\n".repeat(Limits.NODES)).nodes()).hasSize(Limits.NODES);
    assertEndlessRefused(
        "", "0 1 2\n", "t:100001: the trace has more than the limit of 100000 nodes");
  }

  @Test
  void nodesOfTablesAndContacts() {
    for (String format :
        List.of(
            "time,id,x,y\n0,%s,1,2", "a,b,start,end\n0,%s,1,2", "0 CONN 0 1 up\n0 CONN 0 %s up")) {
      List<String> lines = format.lines().toList();
      String rows =
          IntStream.rangeClosed(0, Limits.NODES)
              .mapToObj(lines.get(1)::formatted)
              .collect(joining("\n"));
      assertRefused(lines.get(0) + "\n" + rows, "t:100002: ", "limit of 100000 nodes");
    }
  }

  @Test
  void positions() {
    var context = new ParseContext("t", TraceOptions.NONE, Long.MAX_VALUE);
    IntStream.range(0, Limits.RECORDS).forEach(record -> context.countRecord());
    assertThatThrownBy(context::countRecord).hasMessageContaining("limit of 10000000 positions");
  }

  @Test
  void linesTagsAndComments() {
    assertEndlessRefused("0 1 2\n", "0 1 2 ", "t:2: the line is longer");
    assertEndlessRefused("<fcd-export a='", "a\n", "tag or comment is longer");
    assertEndlessRefused("<!--", "a\n", "tag or comment is longer");
  }

  @Test
  void nesting() {
    assertEndlessRefused("<fcd-export><timestep time='0'><param>", "<a>", "deeper than the limit");
  }

  @Test
  void ids() {
    assertRefused("$node_(" + "a".repeat(201) + ") on", "t:1: ", "1 to 200 characters");
    assertRefused("$node_(a\u001b[2J) on", "t:1: ", "'a?[2J' is not printable");
  }

  @Test
  void gzipExpansion() {
    byte[] bomb = Traces.gzip("\n".repeat(8 << 20).getBytes(UTF_8));
    assertThatThrownBy(() -> Traces.read(bomb)).hasMessageContaining("limit of 200 times");
  }

  @Test
  void fileSize(@TempDir Path folder) throws IOException {
    Path sparse = folder.resolve("large");
    try (var file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(Unpacking.MOST_BYTES + 1);
    }
    assertThatThrownBy(() -> TraceFile.read(sparse, TraceOptions.NONE))
        .hasMessageContaining("limit of 4 GiB");
  }
}
