package org.hearsay.experiments.trace;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Names;
import org.hearsay.settings.Origin;

/**
 * What a column of a table holds.
 *
 * @param unit by its short name in {@link Units}; empty if none is given
 */
record Column(Role role, String unit) {
  static final Column SKIPPED = new Column(Role.SKIP, "");
  static final Column UNKNOWN = new Column(Role.UNKNOWN, "");

  private static final int LONGEST_TITLE = 100;
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(.*?)\\s*([(\\[][^)\\]]*[)\\]]|[_ /](?:[mun]?s|m?secs?|(?:milli|micro|nano)?seconds?|millis|minutes|hours"
              + "|[kcm]?m|met(?:er|re)s|ft|deg|degrees|rad)|(?<=time|start|end|duration)[_ /](?:min|h))");

  enum Role {
    TIME(
        "time|t|timestamp|ts|datetime|dateandtime|basedatetime|(unix|posix|epoch|sim|gps|utc|contact)time(stamp)?|(time|timestamp|datetime)(utc|unix|posix|epoch)|unix|epoch|utc|seconds"),
    DATE("date"),
    ID(
        "(node|vehicle|veh|car|taxi|cab|bus|user|device|person|agent|host|track|robot|drone|uav|tag|ue|object)(id|no|number|name)?|id|uid|name|mmsi"),
    X("x|posx|xpos|positionx|xposition|xcoord(inate)?|coordx|locx|easting"),
    Y("y|posy|ypos|positiony|yposition|ycoord(inate)?|coordy|locy|northing"),
    LAT("(gps)?lat(itude)?"),
    LON("(gps)?(lon|lng|long|longitude)"),
    A("(node|id|user|device|host)[1ai]|a|i|from|source|src"),
    B("(node|id|user|device|host)[2bj]|b|j|to|target|dst"),
    START("t?(start|begin)(time)?"),
    END("t?(end|stop)(time)?"),
    DURATION("duration"),
    /** Known to be neither an id nor a place. */
    SKIP(
        "|z|posz|zpos|alt|altitude|ele|elevation|height|speed|v[xyz]?|velocity|heading|angle|course|bearing|accuracy|hdop"),
    UNKNOWN("(?!)");

    @SuppressWarnings("ImmutableEnumChecker") // a Pattern does not change
    private final Pattern titles;

    Role(String titles) {
      this.titles = Pattern.compile(titles);
    }
  }

  /** The column that a header's title stands for, as in {@code Time (ms)} or {@code pos_x}. */
  static Column titled(String title) {
    if (title.length() > LONGEST_TITLE) {
      return UNKNOWN;
    }
    String lower = title.toLowerCase(Locale.ROOT).strip();
    Matcher parts = WITH_UNIT.matcher(lower);
    boolean hasUnit = parts.matches();
    String name = (hasUnit ? parts.group(1) : lower).replaceAll("[^\\p{L}\\d]", "");
    Role role =
        Stream.of(Role.values())
            .filter(known -> known.titles.matcher(name).matches())
            .findFirst()
            .orElse(Role.UNKNOWN);
    return new Column(
        role, hasUnit ? Units.shortName(parts.group(2).replaceFirst("^[_/]", "")) : "");
  }

  /** The column that a name in the option {@code columns} stands for. */
  static Column named(String name, Origin origin, String key) {
    Column column = name.equalsIgnoreCase("skip") ? SKIPPED : titled(name);
    if (column.role == Role.UNKNOWN) {
      List<String> valid =
          Stream.of(Role.values()).filter(role -> role != Role.UNKNOWN).map(Names::choice).toList();
      throw new BadInput(
          origin, key, "unknown column '" + name + "'; " + Names.suggest(name, valid));
    }
    return column;
  }

  static List<Column> of(Role... roles) {
    return Stream.of(roles).map(role -> new Column(role, "")).toList();
  }

  /** With another role for the column at this place. */
  static List<Column> recast(List<Column> columns, int place, Role role) {
    List<Column> changed = new ArrayList<>(columns);
    changed.set(place, new Column(role, columns.get(place).unit()));
    return changed;
  }

  static List<Column> recast(List<Column> columns, Role from, Role to) {
    return columns.stream()
        .map(column -> column.role == from ? new Column(to, column.unit) : column)
        .toList();
  }

  static List<Column> swapped(List<Column> columns, Role one, Role other) {
    return columns.stream()
        .map(
            column ->
                new Column(
                    column.role == one ? other : column.role == other ? one : column.role,
                    column.unit))
        .toList();
  }

  /**
   * Writes columns as the option {@code columns} takes them. A unit that is not known is left to
   * the header.
   */
  static String written(List<Column> columns) {
    return columns.stream()
        .map(column -> Units.isKnown(column.unit) ? column : new Column(column.role, ""))
        .map(Column::toString)
        .collect(joining(","))
        .replaceFirst("(,skip)+$", "");
  }

  @Override
  public String toString() {
    return role == Role.SKIP || role == Role.UNKNOWN
        ? "skip"
        : Names.choice(role) + (unit.isEmpty() ? "" : "(" + unit + ")");
  }
}
