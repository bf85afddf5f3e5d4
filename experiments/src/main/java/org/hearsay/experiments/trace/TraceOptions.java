package org.hearsay.experiments.trace;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.settings.Origin;
import org.hearsay.settings.OwnForm;
import org.hearsay.settings.Written;

/** What a trace's content cannot tell. Scenarios and {@code hearsay trace} share these keys. */
public record TraceOptions(
    @Key(
            doc =
                "The format of the trace file. With `auto`, it is detected from the file's content.",
            auto = true)
        Optional<Format> format,
    @Key(
            doc =
                "What the columns of a table hold, in their order, as in `time,id,x,y`. With `auto`, this is read from the table's header or inferred from its first rows.",
            auto = true)
        Optional<Columns> columns,
    @Key(
            doc =
                "Whether the trace's x and y are metres or degrees, and in which order. With `auto`, they are metres unless the file shows otherwise, and a trace that only seems to hold degrees is refused.",
            auto = true)
        Optional<Coordinates> coordinates,
    @Key(
            doc =
                "A node is absent between two of its samples that are more than this far apart in time. `off` disables this, so that it moves straight across any gap.",
            positive = true)
        Optional<Duration> maxGap,
    @Key(
            doc =
                "The time between two scans, in a trace that lists which nodes each scan saw. Each sighting counts as a contact of this length. With `auto`, it is inferred from the times of the sightings.",
            auto = true,
            positive = true)
        Optional<Duration> scanPeriod) {
  public static final TraceOptions NONE =
      new TraceOptions(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  public enum Format {
    NS2,
    BONNMOTION,
    BONNMOTION_3D,
    SUMO,
    GPX,
    ONE,
    TABLE,
    HAGGLE,
    SOCIOPATTERNS,
    CONN
  }

  public enum Coordinates {
    METRES,
    LON_LAT,
    LAT_LON
  }

  /** Names between commas, or a list of them. */
  public static final class Columns implements OwnForm {
    final List<Column> each;

    public Columns(Written written, String key) {
      Stream<String> names =
          written instanceof Written.Items list
              ? list.items().stream().map(item -> item.asText(key))
              : Stream.of(written.asText(key).split(",", -1));
      each = names.map(name -> Column.named(name.strip(), written.origin(), key)).toList();
    }

    /** As they would be read if they were written out. */
    Columns(List<Column> columns) {
      this(new Written.Text(Column.written(columns), Origin.of("columns")), "columns");
    }

    @Override
    public Object resolved() {
      return each.stream().map(Column::toString).collect(joining(","));
    }
  }

  public TraceOptions {
    if (columns.isPresent() && format.orElse(Format.TABLE) != Format.TABLE) {
      throw new SettingException("columns", "is for a table; leave format out, or set it to table");
    }
  }
}
