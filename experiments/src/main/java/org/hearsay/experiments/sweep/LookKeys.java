package org.hearsay.experiments.sweep;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;
import org.hearsay.experiments.plan.Figure;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Written;

/** The keys of a figure as a whole. A file's {@code style} gives them to all its figures. */
record LookKeys(
    @Key(min = 1, max = 6) Optional<Integer> columns,
    @Key Optional<String> width,
    @Key Optional<String> height,
    @Key Optional<String> fontSize,
    @Key("below") Figure.LegendPlace legendPlace,
    @Key("true") boolean footer,
    @Key(unit = Unit.FRACTION, min = 0.5, max = 0.9999) Optional<Double> confidence) {
  static final List<String> NAMES =
      List.of("columns", "width", "height", "font_size", "legend_place", "footer", "confidence");

  private static final Pattern LENGTH = Pattern.compile("(\\d{1,4}(?:\\.\\d+)?)\\h*(pt|mm|cm|in)");
  private static final Map<String, Double> POINTS =
      Map.of("pt", 1.0, "mm", 72 / 25.4, "cm", 72 / 2.54, "in", 72.0);

  /** The text widths of IEEE's two-column papers. */
  private static final Map<String, String> WIDTHS =
      Map.of("one-column", "3.5in", "two-columns", "7.16in");

  private static final double PRINTED_FONT = 8;

  LookKeys {
    look(width, height, fontSize, legendPlace, footer);
  }

  static LookKeys of(Written.Section style, Written.Section figure, String path) {
    return Binder.bind(LookKeys.class, style.overriddenBy(figure.only(NAMES)), path);
  }

  Figure.Look look() {
    return look(width, height, fontSize, legendPlace, footer);
  }

  private static Figure.Look look(
      Optional<String> width,
      Optional<String> height,
      Optional<String> fontSize,
      Figure.LegendPlace legend,
      boolean footer) {
    return new Figure.Look(
        width
            .map(
                text ->
                    points(
                        "width",
                        WIDTHS.getOrDefault(text.toLowerCase(Locale.ROOT), text),
                        100,
                        2000))
            .orElse(null),
        height.map(text -> points("height", text, 60, 2000)).orElse(null),
        fontSize
            .map(text -> points("font_size", text, 4, 40))
            .orElse(width.isPresent() ? PRINTED_FONT : Figure.Look.USUAL.fontSize()),
        legend,
        footer);
  }

  private static double points(String key, String text, int least, int most) {
    Matcher parts = LENGTH.matcher(text.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new SettingException(
          key,
          "'"
              + text
              + "' is not a size in pt, mm, cm or in"
              + (key.equals("width") ? ", nor one-column or two-columns" : ""));
    }
    double points = Double.parseDouble(parts.group(1)) * requireNonNull(POINTS.get(parts.group(2)));
    if (points < least || points > most) {
      throw new SettingException(key, "must be from %spt to %spt".formatted(least, most));
    }
    return points;
  }
}
