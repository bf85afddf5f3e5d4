package org.hearsay.settings;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hearsay.api.Inline;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;
import org.hearsay.settings.Written.Section;

/** Makes settings records from what was written, and refuses all that does not fit exactly. */
public final class Binder {
  public static final String OFF = "off";
  public static final String AUTO = "auto";

  /** Ten years, which leaves sums of times far from overflow. */
  private static final double LONGEST_SECONDS = 315_360_000;

  private Binder() {}

  /** Binds a section that lies at {@code path}, which is empty for the top. */
  public static <T> T bind(Class<T> record, Section section, String path) {
    return bind(record, section, path, List.of());
  }

  /**
   * Binds the settings of one of several alternatives. A key that an earlier choice among them has
   * left behind is passed over; any other unknown key is an error.
   */
  public static <T> T bind(
      Class<T> record, Section section, String path, Collection<Class<?>> alternatives) {
    List<String> known = Slot.allOf(record).stream().map(Slot::name).toList();
    section
        .entries()
        .forEach(
            (key, value) -> {
              String lower = key.toLowerCase(Locale.ROOT);
              if (!known.contains(lower)
                  && !(section.superseded().contains(key) && anyHas(alternatives, lower))) {
                throw new BadInput(value.origin(), join(path, key), unknown(key, known));
              }
            });
    return construct(record, section, path);
  }

  private static String unknown(String key, List<String> known) {
    return !key.isEmpty() && Character.isDigit(key.charAt(0))
        ? "unknown key; if this is a number with a decimal comma, write a decimal point"
        : "unknown key; " + Names.suggest(key, known);
  }

  private static boolean anyHas(Collection<Class<?>> records, String key) {
    return records.stream()
        .flatMap(record -> Slot.allOf(record).stream())
        .anyMatch(slot -> slot.name().equals(key));
  }

  public static String join(String path, String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  private static <T> T construct(Class<T> record, Section section, String path) {
    RecordComponent[] components = record.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Object[] values = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      types[i] = components[i].getType();
      if (components[i].isAnnotationPresent(Inline.class)) {
        values[i] = construct(types[i], section, path);
      } else {
        Slot slot = Slot.of(components[i]);
        String key = join(path, slot.name());
        Written written = section.get(slot.name()).orElseGet(() -> byDefault(slot, section, key));
        values[i] = value(slot, written, key);
      }
    }
    try {
      Constructor<T> constructor = record.getDeclaredConstructor(types);
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof SettingException wrong) {
        throw new BadInput(
            section.originOf(wrong.key()),
            join(path, wrong.key()),
            String.valueOf(wrong.getMessage()));
      }
      throw new BadInput(section.origin(), path, String.valueOf(e.getCause()));
    }
  }

  private static Written byDefault(Slot slot, Section section, String key) {
    Class<?> type = slot.raw();
    if (!slot.key().value().isEmpty()) {
      Written given = Inlined.read(slot, slot.key().value(), section.origin(), key);
      return slot.isChoice() && given instanceof Written.Text
          ? Section.of(Slot.MODEL, given)
          : given;
    }
    if (type == List.class) {
      return new Written.Items(List.of(), section.origin());
    }
    if (type == Optional.class) {
      return new Written.Text(OFF, section.origin());
    }
    if (type.isRecord() || type == Map.class) {
      return Section.empty(section.origin());
    }
    throw new BadInput(section.origin(), key, "is required");
  }

  private static Object value(Slot slot, Written written, String key) {
    Class<?> type = slot.raw();
    if (type == Written.class) {
      return written;
    }
    if (type == Section.class) {
      return written.asSection(key);
    }
    if (OwnForm.class.isAssignableFrom(type)) {
      return ownForm(type, written, key);
    }
    if (type == Optional.class) {
      boolean empty =
          written instanceof Written.Text text
              && (isOff(text.text()) || (slot.key().auto() && isAuto(text.text())));
      return empty ? Optional.empty() : Optional.of(value(slot.element(), written, key));
    }
    if (type == List.class
        && slot.element().raw() == Path.class
        && written instanceof Written.Text one) {
      return isOff(one.text()) ? List.of() : List.of(value(slot.element(), one, key));
    }
    if (type == List.class) {
      return written.asItems(key).stream().map(item -> value(slot.element(), item, key)).toList();
    }
    if (type == Map.class) {
      Map<String, Object> map = new LinkedHashMap<>();
      written
          .asSection(key)
          .entries()
          .forEach((name, item) -> map.put(name, value(slot.element(), item, join(key, name))));
      return Collections.unmodifiableMap(map);
    }
    if (type.isRecord()) {
      return bind(type, written.asSection(key), key);
    }
    if (type.isEnum()) {
      return Names.choose(written, key, slot.constants());
    }
    return slot.isChoice() ? model(slot, written.asSection(key), key) : scalar(slot, written, key);
  }

  private static Object ownForm(Class<?> type, Written written, String key) {
    try {
      return type.getConstructor(Written.class, String.class).newInstance(written, key);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof BadInput wrong ? wrong : new IllegalStateException(e);
    }
  }

  private static boolean isOff(String text) {
    return text.strip().equalsIgnoreCase(OFF);
  }

  private static boolean isAuto(String text) {
    return text.strip().equalsIgnoreCase(AUTO);
  }

  private static Object model(Slot slot, Section section, String key) {
    Written name =
        section
            .get(Slot.MODEL)
            .or(() -> byDefault(slot, section, key).asSection(key).get(Slot.MODEL))
            .orElseThrow(
                () -> new BadInput(section.origin(), join(key, Slot.MODEL), "is required"));
    Class<?> model = Names.choose(name, join(key, Slot.MODEL), slot.models());
    return bind(model, section.without(Slot.MODEL), key, slot.models().values());
  }

  private static Object scalar(Slot slot, Written written, String key) {
    Class<?> type = slot.raw();
    String text = written.asText(key);
    if (type == boolean.class || type == Boolean.class) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "true", "on", "yes" -> true;
        case "false", OFF, "no" -> false;
        default ->
            throw new BadInput(
                written.origin(),
                key,
                "unknown value '" + text + "'; " + Names.suggest(text, List.of("true", "false")));
      };
    }
    try {
      if (type == String.class) {
        return text;
      }
      if (type == Path.class) {
        return written.origin().resolve(text);
      }
      if (!slot.isNumeric()) {
        throw new IllegalArgumentException("a setting cannot have the type " + type.getName());
      }
      if (isOff(text)) {
        throw new IllegalArgumentException("cannot be switched off");
      }
      if (isAuto(text)) {
        throw new IllegalArgumentException("cannot be auto, as it has no automatic value");
      }
      return number(slot, slot.quantity().parse(text), text);
    } catch (IllegalArgumentException e) {
      throw new BadInput(written.origin(), key, String.valueOf(e.getMessage()));
    }
  }

  private static Object number(Slot slot, BigDecimal number, String text) {
    Class<?> type = slot.raw();
    checkRange(slot, number, text);
    try {
      if (type == Duration.class) {
        return Duration.ofNanos(number.movePointRight(9).longValueExact());
      }
      if (type == int.class || type == Integer.class) {
        return number.intValueExact();
      }
      return slot.isWhole() ? (Object) number.longValueExact() : (Object) number.doubleValue();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a whole number" + (slot.isWhole() ? "" : " of nanoseconds"), e);
    }
  }

  private static void checkRange(Slot slot, BigDecimal number, String text) {
    Class<?> type = slot.raw();
    double largest = 1e18;
    if (slot.key().unit() == Unit.FRACTION) {
      largest = 1;
    } else if (type == Duration.class) {
      largest = LONGEST_SECONDS;
    } else if (type == int.class || type == Integer.class) {
      largest = Integer.MAX_VALUE;
    }
    largest = Math.min(largest, slot.key().max());
    double value = number.doubleValue();
    String rule;
    if (slot.key().positive() && value <= 0) {
      rule = "more than 0";
    } else if (value < slot.key().min()) {
      rule = "at least " + slot.quantity().format(BigDecimal.valueOf(slot.key().min()));
    } else if (value > largest) {
      rule = "at most " + slot.quantity().format(BigDecimal.valueOf(largest));
    } else {
      return;
    }
    throw new IllegalArgumentException("'" + text + "' is impossible; it must be " + rule);
  }
}
