package org.hearsay.experiments.files;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Origin;
import org.hearsay.settings.Written;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML into values that know their line. No scalar is given a type here. */
public final class Yaml {
  private static final int LARGEST_FILE = 4 << 20;
  private static final int DEEPEST_NESTING = 40;
  private static final int MOST_ALIASES = 200;
  private static final int MOST_VALUES = 500_000;
  private static final Pattern TRAILING_BLANKS = Pattern.compile("(?m)(?<![ \\t])[ \\t]++$");

  private final Origin origin;
  private final boolean hasLines;
  private int values;

  private Yaml(Origin origin, boolean hasLines) {
    this.origin = origin;
    this.hasLines = hasLines;
  }

  /** Paths in the file are relative to its folder. */
  public static Written.Section read(Path file) {
    Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, new Origin(file.toString(), 0, folder));
    } catch (IOException e) {
      throw new BadInput("cannot read " + file + ": " + Text.reason(e), e);
    }
  }

  /** A file that ships with Hearsay, such as {@code scenarios/7ds.yaml}. */
  public static Optional<Written.Section> shipped(String resource) {
    try (InputStream in = Yaml.class.getResourceAsStream("/" + resource)) {
      return in == null ? Optional.empty() : Optional.of(read(in, Origin.of(resource)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A value from the command line. */
  public static Written value(String text, Origin origin) {
    boolean structured = Stream.of("{", "[", "\"", "'").anyMatch(text.strip()::startsWith);
    return structured ? new Yaml(origin, false).parse(text) : new Written.Text(text, origin);
  }

  private static Written.Section read(InputStream in, Origin origin) throws IOException {
    byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
    if (bytes.length > LARGEST_FILE) {
      throw new BadInput(origin, "", "is larger than the limit of 4 MiB");
    }
    String text = Text.reader(new ByteArrayInputStream(bytes)).lines().collect(joining("\n"));
    String plain = text.replace('\u00a0', ' ').replace('\u202f', ' ').replace("\u001a", "");
    return new Yaml(origin, true)
        .parse(TRAILING_BLANKS.matcher(plain).replaceAll(""))
        .asSection("");
  }

  private Written parse(String text) {
    var options = new LoaderOptions();
    options.setNestingDepthLimit(DEEPEST_NESTING);
    options.setMaxAliasesForCollections(MOST_ALIASES);
    options.setCodePointLimit(LARGEST_FILE);
    try {
      var parser = new ParserImpl(new StreamReader(text), options);
      Node top = new Composer(parser, new Resolver(), options).getSingleNode();
      if (top == null) {
        throw new BadInput(origin, "", "is empty");
      }
      return convert(top, 0);
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine();
      String context = e.getContext() == null ? "" : e.getContext() + ", ";
      throw new BadInput(at(line), "", "is not valid YAML: " + context + e.getProblem());
    } catch (YAMLException | NumberFormatException e) {
      throw new BadInput(origin, "", "is not usable YAML: " + e.getMessage());
    }
  }

  private Origin at(int lineFromZero) {
    return hasLines ? origin.at(lineFromZero + 1) : origin;
  }

  private Written convert(Node node, int depth) {
    Origin where = at(node.getStartMark().getLine());
    if (depth > DEEPEST_NESTING || ++values > MOST_VALUES) {
      throw new BadInput(
          where,
          "",
          "exceeds the limit of %s levels or %s values, with aliases written out"
              .formatted(DEEPEST_NESTING, MOST_VALUES));
    }
    if (node instanceof MappingNode mapping) {
      return section(mapping, where, depth);
    }
    if (node instanceof SequenceNode sequence) {
      refuseDecimalCommas(sequence.getValue(), where);
      return new Written.Items(
          sequence.getValue().stream().map(item -> convert(item, depth + 1)).toList(), where);
    }
    String text = ((ScalarNode) node).getValue();
    if (text.indexOf(Text.UNREADABLE) >= 0) {
      throw new BadInput(where, "", "'" + text + "' is not UTF-8; save the file as UTF-8");
    }
    return new Written.Text(text, where);
  }

  private Written.Section section(MappingNode mapping, Origin where, int depth) {
    Map<String, Written> entries = new LinkedHashMap<>();
    Map<String, Origin> seen = new HashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      Written name = convert(entry.getKeyNode(), depth + 1);
      String key = name.asText("a key");
      Origin earlier = seen.put(key.toLowerCase(Locale.ROOT), name.origin());
      if (earlier != null) {
        throw new BadInput(name.origin(), key, "is given twice, first at " + earlier);
      }
      Written value = convert(entry.getValueNode(), depth + 1);
      // A block starts on the line after its key, and the key's line is the one to name.
      entries.put(
          key,
          value instanceof Written.Section inner
              ? new Written.Section(inner.entries(), name.origin())
              : value);
    }
    return new Written.Section(entries, where);
  }

  /** YAML reads [0,5] and [1,5, 2,5] as two and four numbers. Their author hardly meant that. */
  private static void refuseDecimalCommas(List<Node> items, Origin where) {
    String tight = null;
    boolean suspect = false;
    for (int i = 1; i < items.size(); i++) {
      if (items.get(i - 1) instanceof ScalarNode left && items.get(i) instanceof ScalarNode right) {
        String pair = left.getValue() + "," + right.getValue();
        if (right.getStartMark().getIndex() != left.getEndMark().getIndex() + 1) {
          suspect = true;
        } else if (pair.matches("-?\\d+,\\d.*") && !pair.equals("0,0")) {
          tight = pair;
          suspect |= left.getValue().equals("0");
        }
      }
    }
    if (tight != null && suspect) {
      throw new BadInput(
          where,
          "",
          "'%s' looks like a decimal comma; write a decimal point, or a blank after the comma"
              .formatted(tight));
    }
  }
}
