package org.hearsay.experiments.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.files.Text;
import org.hearsay.experiments.run.Installation;
import org.hearsay.settings.BadInput;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A local Maven repository, in which a researcher's pom finds Hearsay without naming a path. */
record MavenRepository(Path folder) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{(env\\.)?([^}]+)}");

  /** The one that Maven uses for this user. */
  static MavenRepository ofUser() {
    // For a user without an entry in /etc/passwd, as in a container, Java's home is "?".
    String home = System.getProperty("user.home");
    Path m2 = Path.of(home.equals("?") ? System.getenv().getOrDefault("HOME", ".") : home, ".m2");
    Path settings = m2.resolve("settings.xml");
    String chosen = Files.exists(settings) ? localRepositoryIn(settings) : "";
    return new MavenRepository(chosen.isEmpty() ? m2.resolve("repository") : Path.of(chosen));
  }

  private static String localRepositoryIn(Path settings) {
    Node element;
    try {
      var parsers = DocumentBuilderFactory.newDefaultInstance();
      parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder parser = parsers.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      element = parser.parse(settings.toFile()).getElementsByTagName("localRepository").item(0);
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new BadInput("cannot read " + settings + ": " + e.getMessage(), e);
    }
    return PLACEHOLDER
        .matcher(element == null ? "" : element.getTextContent().strip())
        .replaceAll(
            found -> {
              String name = found.group(2);
              String value =
                  found.group(1) == null ? System.getProperty(name) : System.getenv(name);
              if (value == null) {
                throw new BadInput(settings + ": " + found.group() + " has no value");
              }
              return Matcher.quoteReplacement(value);
            });
  }

  /** Copies the installation's poms and jars, with their sources and Javadoc. */
  void install(Installation installation) {
    Path shipped = installation.home().resolve("maven");
    try (Stream<Path> tree = Files.walk(shipped)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        PendingFile.write(folder.resolve(shipped.relativize(file)), Files.readAllBytes(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + shipped + ": " + Text.reason(e), e);
    }
  }
}
