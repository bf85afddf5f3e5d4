package org.hearsay.experiments.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hearsay.api.SettingException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventTableTest {
  @TempDir Path folder;

  private List<String> read(String text) throws IOException {
    Path file =
        Files.writeString(folder.resolve("table"), text.replace("/", "\n").replace('>', '\t'));
    return EventTable.read("key", file, List.of("node|client", "item|url")).stream()
        .map(row -> row.time().toMillis() + " " + row.cells())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,node,item/0,3,a/1.5,4,b",
        "0 3 a/1.5 4 b",
        "1.5,4,b/0,3,a",
        "# time node item/0 3 a/1.5 4 b",
        "Requests of May/URL;Client ID;Time (ms);Size/a;3;0;99/b;4;1500;99",
        "\ufefftime;node;item/0;3;a/1,5;4;b/",
        "time>node>item/ms>->-/0>3>a/1500>4>b",
        "\"time\",\"node_id\",\"item\"/2026-01-01T10:00:00Z,3,\"a\"/time,node_id,item/2026-01-01T10:00:01.5Z,4,b",
        "date,time,node,item/2026-01-01,23:59:59,3,a/2026-01-02,00:00:00.5,4,b"
      })
  void aTableIsReadAsPeopleWriteIt(String text) throws IOException {
    assertThat(read(text)).containsExactly("0 [3, a]", "1500 [4, b]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,who,item/0,3,a           | needs the columns time, node, item
          time,node,item/0,3,a/1,4      | table:3: the row has no item
          time,node,item/1,5,4,b        | table:2: the row has more than 3 cells
          0,3,a,9                       | add a header
          time,node,node,item/0,3,4,a   | two columns could be the node
          time,node,item/soon,3,a       | table:2: the time is 'soon'
          time,node,item/-1,3,a         | negative
          /                             | is empty
          """)
  void aFaultIsNamedWithItsLine(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining(cause);
  }
}
