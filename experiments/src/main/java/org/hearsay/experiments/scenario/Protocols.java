package org.hearsay.experiments.scenario;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.type.TypeFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Node;
import org.hearsay.api.Protocol;
import org.hearsay.api.SettingException;
import org.hearsay.experiments.agents.Catalog;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Resolver;
import org.hearsay.settings.Written;

/** The protocol of each group, with its settings. */
public final class Protocols {
  static final String NAME = "name";

  /** A protocol, and the key at which it is named. */
  private record Choice(Protocol<?, ?> protocol, Record settings, String key) {}

  private final Choice shared;
  private final Map<String, Choice> byGroup = new LinkedHashMap<>();

  Protocols(Settings settings, Catalog catalog) {
    shared = bind(settings.protocol(), "protocol", catalog);
    settings
        .groups()
        .forEach(
            (name, group) -> {
              var own = new Written.Section(group.protocol(), settings.protocol().origin());
              Written.Section merged = settings.protocol().overriddenBy(own);
              String key = "groups." + name + ".protocol";
              checkMessages(Scenario.choose(merged, key, catalog.protocols()), merged, key);
              byGroup.put(name, bind(merged, key, catalog));
            });
  }

  private static Choice bind(Written.Section section, String key, Catalog catalog) {
    Protocol<?, ?> protocol = Scenario.choose(section, key, catalog.protocols());
    List<Class<?>> all = new ArrayList<>();
    catalog.protocols().values().forEach(other -> all.add(other.settings()));
    return new Choice(
        protocol, Binder.bind(protocol.settings(), section.without(NAME), key, all), key + ".name");
  }

  private void checkMessages(Protocol<?, ?> own, Written.Section section, String key) {
    if (!own.equals(main()) && !messagesOf(own).equals(messagesOf(main()))) {
      throw new BadInput(
          section.originOf(NAME),
          key + ".name",
          "%s sends %s, but protocol.name %s sends %s; the protocols of one run need the same messages"
              .formatted(
                  own.name(),
                  messagesOf(own).getName(),
                  main().name(),
                  messagesOf(main()).getName()));
    }
  }

  /** The class of a protocol's messages; Object if it does not say. */
  public static Class<?> messagesOf(Protocol<?, ?> protocol) {
    TypeFactory types = TypeFactory.defaultInstance();
    var parameters =
        types.findTypeParameters(types.constructType(protocol.getClass()), Protocol.class);
    return parameters.length == 2 ? parameters[1].getRawClass() : Object.class;
  }

  /** The one under {@code protocol}. */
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

  /** The main protocol's, which refuses a message that another would write differently. */
  @SuppressWarnings("unchecked") // their messages are of one class
  Codec<Object> codec() {
    var main = (Codec<Object>) main().codec();
    Map<String, Codec<Object>> others = new LinkedHashMap<>();
    byGroup.values().stream()
        .filter(own -> !own.protocol().equals(main()))
        .forEach(own -> others.put(own.key(), (Codec<Object>) own.protocol().codec()));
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

  @SuppressWarnings("unchecked") // the settings were bound for this protocol
  Function<Node<Object>, Agent<Object>> agents(String group) {
    Choice own = requireNonNull(byGroup.get(group));
    return node -> ((Protocol<Record, Object>) own.protocol()).createAgent(node, own.settings());
  }

  /** The files that the settings name, by the paths of their keys. */
  Map<String, Path> files() {
    Map<String, Path> common = Resolver.files(shared.settings(), "protocol");
    Map<String, Path> files = new LinkedHashMap<>(common);
    byGroup.forEach(
        (name, own) -> {
          Map<String, Path> differing = Resolver.files(own.settings(), "protocol");
          differing.entrySet().removeAll(common.entrySet());
          differing.forEach((key, file) -> files.put("groups." + name + "." + key, file));
        });
    return files;
  }

  Map<String, Object> resolved() {
    return Scenario.named(main().name(), Resolver.resolve(shared.settings()));
  }

  /** What differs for a group. */
  Map<String, Object> resolved(String group) {
    Choice own = requireNonNull(byGroup.get(group));
    Map<String, Object> keys =
        Scenario.named(own.protocol().name(), Resolver.resolve(own.settings()));
    if (own.protocol().equals(main())) {
      keys.entrySet().removeAll(resolved().entrySet());
    }
    return keys;
  }
}
