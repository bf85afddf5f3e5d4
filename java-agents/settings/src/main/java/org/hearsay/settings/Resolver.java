package org.hearsay.settings;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hearsay.api.Inline;

/** Writes settings out in full, in base units, so that they bind to the same values again. */
public final class Resolver {
  private Resolver() {}

  /** The record's keys as maps, lists, strings, numbers and booleans. */
  public static Map<String, Object> resolve(Object record) {
    Map<String, Object> resolved = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object value = read(record, component);
      if (component.isAnnotationPresent(Inline.class)) {
        resolved.putAll(resolve(value));
      } else {
        Slot slot = Slot.of(component);
        resolved.put(slot.name(), resolve(slot, value));
      }
    }
    return resolved;
  }

  /** The files that a settings record at {@code path} names, by the paths of their keys. */
  public static Map<String, Path> files(Object record, String path) {
    Map<String, Path> files = new LinkedHashMap<>();
    collectFiles(record, path, files);
    return files;
  }

  private static void collectFiles(Object value, String path, Map<String, Path> files) {
    if (value instanceof Path file) {
      files.put(path, file);
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(inner -> collectFiles(inner, path, files));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        collectFiles(list.get(i), path + "." + i, files);
      }
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> collectFiles(item, Binder.join(path, key.toString()), files));
    } else if (value instanceof Record && !(value instanceof Written)) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        boolean inline = component.isAnnotationPresent(Inline.class);
        String key = inline ? path : Binder.join(path, Slot.of(component).name());
        collectFiles(read(value, component), key, files);
      }
    }
  }

  private static Object read(Object record, RecordComponent component) {
    try {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read the setting " + component, e);
    }
  }

  private static Object resolve(Slot slot, Object value) {
    if (value instanceof Written written) {
      return written.inline();
    }
    if (value instanceof OwnForm own) {
      return own.resolved();
    }
    if (value instanceof Optional<?> optional) {
      return optional.isPresent() ? resolve(slot.element(), optional.get()) : Binder.OFF;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(item -> resolve(slot.element(), item)).toList();
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Object> resolved = new LinkedHashMap<>();
      map.forEach((key, item) -> resolved.put(key.toString(), resolve(slot.element(), item)));
      return resolved;
    }
    if (value instanceof Record) {
      Map<String, Object> resolved = new LinkedHashMap<>();
      if (slot.raw().isInterface()) {
        resolved.put(Slot.MODEL, Names.choice(value.getClass()));
      }
      resolved.putAll(resolve(value));
      return resolved;
    }
    if (value instanceof Duration time) {
      return Quantity.TIME.format(BigDecimal.valueOf(time.toNanos(), 9));
    }
    if (value instanceof Number number && !slot.quantity().baseUnit().isEmpty()) {
      return slot.quantity().format(new BigDecimal(number.toString()));
    }
    if (value instanceof Enum<?> constant) {
      return Names.choice(constant);
    }
    return value instanceof Path ? value.toString() : value;
  }
}
