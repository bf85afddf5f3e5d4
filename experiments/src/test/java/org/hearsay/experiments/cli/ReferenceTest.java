package org.hearsay.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.UserCode;
import org.hearsay.experiments.cli.KeyTable.Row;
import org.junit.jupiter.api.Test;

class ReferenceTest {
  private static final Reference REFERENCE = new Reference(new Catalog(new UserCode(List.of())));

  private static List<Row> rows() {
    return REFERENCE.tables().flatMap(table -> table.rows().stream()).toList();
  }

  @Test
  void everyKeyHasATextThatBeginsAndEndsAsASentence() {
    assertThat(rows())
        .isNotEmpty()
        .filteredOn(row -> !row.meaning().matches("[A-Z`][^|]*\\."))
        .isEmpty();
  }

  @Test
  void anAutomaticKeySaysWhatIsChosen() {
    assertThat(rows())
        .filteredOn(row -> row.type().endsWith(" or auto"))
        .isNotEmpty()
        .allSatisfy(row -> assertThat(row.meaning()).contains("`auto`"))
        .allSatisfy(row -> assertThat(row.byDefault()).isEqualTo("auto"));
  }

  @Test
  void anyOtherOptionalKeySaysWhatOffMeans() {
    assertThat(rows())
        .filteredOn(row -> row.type().endsWith(" or off"))
        .isNotEmpty()
        .filteredOn(row -> !row.meaning().contains("`off`"))
        .isEmpty();
  }

  @Test
  void aLongTextIsWrappedOnATerminalAndLosesNoWord() {
    String meaning = "A few more words. ".repeat(12) + "x".repeat(90) + " End.";
    String text = new KeyTable("t", List.of(new Row("k", "text", "a", meaning))).toText();
    List<String> lines = text.lines().skip(2).map(String::strip).toList();
    assertThat(String.join(" ", lines)).isEqualTo(meaning);
    assertThat(lines).filteredOn(line -> line.length() > 72).containsExactly("x".repeat(90));
  }
}
