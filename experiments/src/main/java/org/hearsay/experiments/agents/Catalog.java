package org.hearsay.experiments.agents;

import java.util.Collections;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.hearsay.api.Protocol;
import org.hearsay.api.model.Model;
import org.hearsay.api.workload.Workload;
import org.hearsay.settings.BadInput;

/** The protocols and workloads that scenarios can name, and the models of protocols. */
public final class Catalog {
  private final Map<String, Protocol<?, ?>> protocols = new TreeMap<>();
  private final Map<String, Workload<?>> workloads = new TreeMap<>();
  private final Map<String, Model> models = new TreeMap<>();

  public Catalog(UserCode code) {
    add(new NoProtocol());
    ServiceLoader.load(Protocol.class).forEach(this::add);
    ServiceLoader.load(Workload.class).forEach(this::add);
    for (Class<?> type : code.plugins()) {
      try {
        add(type.getConstructor().newInstance());
      } catch (NoSuchMethodException | IllegalAccessException e) {
        throw new BadInput(
            type.getName() + " must be public, with a public constructor that takes nothing", e);
      } catch (ReflectiveOperationException | LinkageError e) {
        throw new BadInput("cannot make a " + type.getName() + ": " + e.getCause(), e);
      }
    }
    ServiceLoader.load(Model.class).forEach(model -> models.putIfAbsent(model.protocol(), model));
  }

  private void add(Object plugin) {
    if (plugin instanceof Protocol<?, ?> protocol) {
      register(protocols, protocol.name(), protocol);
    }
    if (plugin instanceof Model model) {
      register(models, model.protocol(), model);
    }
    if (plugin instanceof Workload<?> workload) {
      register(workloads, workload.name(), workload);
    }
  }

  private static <T> void register(Map<String, T> known, String name, T plugin) {
    T earlier = known.put(name, plugin);
    // A name that a later release ships must not break the researcher's class that had it first.
    boolean replacesShipped =
        earlier != null
            && !(earlier.getClass().getClassLoader() instanceof UserCode.Loader)
            && !earlier.getClass().isInstance(plugin);
    if (replacesShipped) {
      System.err.printf(
          "hearsay: note: '%s' is your %s here, and not the shipped one%n",
          name, plugin.getClass().getName());
    } else if (earlier != null) {
      throw new BadInput(
          "%s and %s are both named '%s'; override name() in your own"
              .formatted(earlier.getClass().getName(), plugin.getClass().getName(), name));
    }
  }

  public Map<String, Protocol<?, ?>> protocols() {
    return Collections.unmodifiableMap(protocols);
  }

  /** By the name of their protocol. */
  public Map<String, Model> models() {
    return Collections.unmodifiableMap(models);
  }

  public Map<String, Workload<?>> workloads() {
    return Collections.unmodifiableMap(workloads);
  }
}
