package org.hearsay.settings;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hearsay.api.Inline;
import org.hearsay.api.Key;

/** One key of a settings record, with its type. */
public record Slot(String name, Type type, Key key) {
  /** The selector of a sealed interface, whose records are the choices. */
  public static final String MODEL = "model";

  static Slot of(RecordComponent component) {
    Key key = component.getAnnotation(Key.class);
    if (key == null) {
      throw new BadInput(
          "the setting %s of %s has no @Key"
              .formatted(component.getName(), component.getDeclaringRecord().getName()));
    }
    return new Slot(Names.key(component.getName()), component.getGenericType(), key);
  }

  /** The keys of a record, with those of its inlined records. */
  public static List<Slot> allOf(Class<?> record) {
    List<Slot> slots = new ArrayList<>();
    for (RecordComponent component : record.getRecordComponents()) {
      if (component.isAnnotationPresent(Inline.class)) {
        slots.addAll(allOf(component.getType()));
      } else {
        slots.add(of(component));
      }
    }
    return slots;
  }

  public Class<?> raw() {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  /** The slot of what this list, map or optional holds. */
  public Slot element() {
    Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
    return new Slot(name, arguments[arguments.length - 1], key);
  }

  public Quantity quantity() {
    return raw() == Duration.class ? Quantity.TIME : Quantity.of(key.unit());
  }

  /** Whether a scenario writes it as a list or a section. */
  boolean isCompound() {
    Class<?> kind = raw();
    return kind == Optional.class
        ? element().isCompound()
        : kind.isRecord() || kind == List.class || kind == Map.class || isChoice();
  }

  /** Whether it is a sealed interface of records, among which {@link #MODEL} chooses. */
  boolean isChoice() {
    return raw().isSealed() && raw().isInterface() && raw() != Written.class;
  }

  public boolean isWhole() {
    return List.of(int.class, Integer.class, long.class, Long.class).contains(raw());
  }

  public boolean isNumeric() {
    return isWhole() || List.of(double.class, Double.class, Duration.class).contains(raw());
  }

  /** The values of an enum, by their names in scenarios. */
  public Map<String, Object> constants() {
    Map<String, Object> constants = new LinkedHashMap<>();
    for (Object constant : raw().getEnumConstants()) {
      constants.put(Names.choice((Enum<?>) constant), constant);
    }
    return constants;
  }

  /** The records of a sealed interface, by their names in scenarios. */
  public Map<String, Class<?>> models() {
    Map<String, Class<?>> models = new TreeMap<>();
    for (Class<?> model : raw().getPermittedSubclasses()) {
      models.put(Names.choice(model), model);
    }
    return models;
  }
}
