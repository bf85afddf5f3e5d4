package org.hearsay.experiments.scenario;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.type.TypeFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Node;
import org.hearsay.api.Protocol;
import org.hearsay.api.SettingException;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.experiments.agents.NoProtocol;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Names;
import org.hearsay.settings.Resolver;
import org.hearsay.settings.Written;

/** The protocol of one service on each of its groups, with its settings. */
public final class Protocols {
  static final String NAME = "name";

  /** A protocol, and the key of its section. */
  private record Choice(Protocol<?, ?> protocol, Record settings, String key) {}

  private final Choice shared;
  private final Map<String, Choice> byGroup = new LinkedHashMap<>();

  /**
   * Binds the section at {@code key}, and over it what each group has of its own.
   *
   * @param groupKey the format of the key of a group's section
   */
  Protocols(
      Written.Section section,
      String key,
      Map<String, Written.Section> groups,
      String groupKey,
      Catalog catalog) {
    shared = bind(section, key, catalog);
    groups.forEach(
        (name, own) -> {
          Written.Section merged = section.overriddenBy(own);
          String path = groupKey.replace("%s", name);
          checkMessages(choose(merged, path, "protocol", catalog.protocols()), merged, path);
          byGroup.put(name, bind(merged, path, catalog));
        });
  }

  /** The protocol or workload that a section names. */
  static <T> T choose(Written.Section section, String key, String kind, Map<String, T> choices) {
    String path = Binder.join(key, NAME);
    Written name =
        section.get(NAME).orElseThrow(() -> new BadInput(section.origin(), path, "is required"));
    return Names.choose(
        name, path, choices, ". For a " + kind + " of your own, give its code with --agents");
  }

  static Map<String, Object> named(String name, Map<String, Object> keys) {
    Map<String, Object> section = new LinkedHashMap<>();
    section.put(NAME, name);
    section.putAll(keys);
    return section;
  }

  private static Choice bind(Written.Section section, String key, Catalog catalog) {
    Protocol<?, ?> protocol = choose(section, key, "protocol", catalog.protocols());
    List<Class<?>> all = new ArrayList<>();
    catalog.protocols().values().forEach(other -> all.add(other.settings()));
    return new Choice(
        protocol, Binder.bind(protocol.settings(), section.without(NAME), key, all), key);
  }

  private void checkMessages(Protocol<?, ?> own, Written.Section section, String key) {
    if (!own.equals(main())
        && !(own instanceof NoProtocol)
        && (main() instanceof NoProtocol || !messagesOf(own).equals(messagesOf(main())))) {
      throw new BadInput(
          section.originOf(NAME),
          key + ".name",
          "%s sends %s, but %s.name %s sends %s; the protocols of one run need the same messages, unless they are services"
              .formatted(
                  own.name(),
                  messagesOf(own).getName(),
                  shared.key(),
                  main().name(),
                  main() instanceof NoProtocol ? "nothing" : messagesOf(main()).getName()));
    }
  }

  /** The class of a protocol's messages; Object if it does not say. */
  public static Class<?> messagesOf(Protocol<?, ?> protocol) {
    TypeFactory types = TypeFactory.defaultInstance();
    var parameters =
        types.findTypeParameters(types.constructType(protocol.getClass()), Protocol.class);
    return parameters.length == 2 ? parameters[1].getRawClass() : Object.class;
  }

  /** The one that the groups have unless they name another. */
  Protocol<?, ?> main() {
    return shared.protocol();
  }

  /** Each once, the main one first. */
  List<Protocol<?, ?>> all() {
    return Stream.concat(Stream.of(shared), byGroup.values().stream())
        .<Protocol<?, ?>>map(Choice::protocol)
        .distinct()
        .toList();
  }

  /** The main protocol's codec, which refuses a message that another would write differently. */
  @SuppressWarnings("unchecked") // their messages are of one class
  Codec<Object> codec() {
    var main = (Codec<Object>) main().codec();
    Map<String, Codec<Object>> others = new LinkedHashMap<>();
    byGroup.values().stream()
        .filter(own -> !own.protocol().equals(main()) && !(own.protocol() instanceof NoProtocol))
        .forEach(own -> others.put(own.key() + ".name", (Codec<Object>) own.protocol().codec()));
    if (others.isEmpty()) {
      return main;
    }
    Function<Object, byte[]> encode =
        message -> {
          byte[] bytes = main.encode(message);
          others.forEach(
              (key, other) -> {
                if (!Arrays.equals(bytes, other.encode(message))
                    || main.padding(message) != other.padding(message)) {
                  throw new SettingException(
                      key,
                      "its codec writes a message differently from that of protocol.name; the protocols of one run need the same codec");
                }
              });
          return bytes;
        };
    return Codec.of(encode, main::decode, main::padding);
  }

  boolean runsOn(String group) {
    Choice own = byGroup.get(group);
    return own != null && !(own.protocol() instanceof NoProtocol);
  }

  @SuppressWarnings("unchecked") // the settings were bound for this protocol
  Agent<Object> createAgent(String group, Node<Object> node) {
    Choice own = requireNonNull(byGroup.get(group));
    return ((Protocol<Record, Object>) own.protocol()).createAgent(node, own.settings());
  }

  /** The whole path of the key that makes a group's agents sleep, if the protocol says so. */
  @SuppressWarnings("unchecked") // the settings were bound for this protocol
  Optional<String> sleepKey(String group) {
    Function<Choice, Optional<String>> keyOf =
        own ->
            ((Protocol<Record, Object>) own.protocol())
                .sleepKey(own.settings())
                .map(key -> own.key() + "." + key);
    return keyOf
        .apply(requireNonNull(byGroup.get(group)))
        .map(own -> keyOf.apply(shared).orElse(own));
  }

  /** The files that the settings name, by the paths of their keys. */
  Map<String, Path> files() {
    Map<String, Path> files = new LinkedHashMap<>(Resolver.files(shared.settings(), shared.key()));
    Map<String, Path> common = Resolver.files(shared.settings(), "");
    for (Choice own : byGroup.values()) {
      Map<String, Path> differing = Resolver.files(own.settings(), "");
      differing.entrySet().removeAll(common.entrySet());
      differing.forEach((key, file) -> files.put(own.key() + "." + key, file));
    }
    return files;
  }

  Map<String, Object> resolved() {
    return named(main().name(), Resolver.resolve(shared.settings()));
  }

  /** What differs for each of its groups. */
  Map<String, Map<String, Object>> resolvedByGroup() {
    Map<String, Map<String, Object>> groups = new LinkedHashMap<>();
    byGroup.forEach(
        (group, own) -> {
          Map<String, Object> keys = named(own.protocol().name(), Resolver.resolve(own.settings()));
          if (own.protocol().equals(main())) {
            keys.entrySet().removeAll(resolved().entrySet());
          }
          groups.put(group, keys);
        });
    return groups;
  }
}
