package org.hearsay.experiments.launch;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.hearsay.experiments.Hearsay;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hearsay away from its checkout: archives, other JDKs, and a colleague's Maven. */
class InstallIT {
  @TempDir Path folder;

  private Hearsay.Exit succeed(Object... words) {
    var command = new ProcessBuilder(Stream.of(words).map(String::valueOf).toList());
    Hearsay.Exit exit = Hearsay.start(command.directory(folder.toFile())).awaitExit();
    assertThat(exit.status()).as(exit.out() + exit.err()).isZero();
    return exit;
  }

  @Tag("slow")
  @Test
  void theArchiveRunsAnywhereAndDoctorNamesWhatIsMissing() throws IOException {
    succeed(Hearsay.CHECKOUT.resolve("scripts/archive"), "hearsay.tar.gz");
    Path place = Files.createDirectory(folder.resolve("with space"));
    succeed("tar", "-xf", "hearsay.tar.gz", "-C", place);
    assertThat(place.resolve("hearsay/docs/api/org/hearsay/api/Node.html")).exists();
    String launcher = place.resolve("hearsay/bin/hearsay").toString();
    assertThat(succeed(launcher, "doctor").out())
        .contains("ok        a short run over grpc")
        .containsPattern("ok +ns-3\\.\\d+ as .*library");
    Files.delete(place.resolve("hearsay/native/hearsay-ns3"));
    Hearsay.Exit sick = Hearsay.start(new ProcessBuilder(launcher, "doctor")).awaitExit();
    assertThat(sick.status()).isOne();
    assertThat(sick.out()).contains("MISSING   native/hearsay-ns3: unpack the archive again");
  }

  @Tag("slow")
  @Test
  void theStandaloneArchiveUsesOnlyItsOwnJavaAndLibraries() throws IOException {
    succeed(Hearsay.CHECKOUT.resolve("scripts/archive"), "--standalone", "hearsay.tar.gz");
    String ownHome = "HEARSAY_JAVA_OPTS=-Duser.home=" + folder;
    Path trial = Hearsay.CHECKOUT.resolve(".ci/try-archive");
    assertThat(succeed("env", "JAVA_HOME=/nowhere", ownHome, trial, "hearsay.tar.gz").out())
        .contains(
            Hearsay.run("pdi-file-sharing", "warmup=0s", "duration=5min")
                .get("digest")
                .asText()
                .substring(0, 16));

    Path home = folder.resolve("my tools/hearsay");
    for (String file :
        List.of(
            "native/hearsay-ns3", "native/libhearsay-jni.so", "runtime/lib/libfontmanager.so")) {
      assertThat(succeed("ldd", home.resolve(file)).out().lines())
          .filteredOn(line -> line.contains("=> /") && !line.contains(home.toString()))
          .isNotEmpty()
          .allMatch(line -> line.matches("\\tlib(c|m|mvec|resolv)\\.so.*"));
    }
    assertThat(home.resolve("BUNDLED.md"))
        .content()
        .containsPattern("libns3.*GPL-2")
        .containsPattern("jfreechart.*Lesser General Public");
    // The JVM refuses to start under -Xshare:on if the class-data archive does not fit.
    assertThat(home.resolve("cache"))
        .isDirectoryContaining(file -> file.toFile().length() > 1_000_000);
    succeed("env", "HEARSAY_JAVA_OPTS=-Xshare:on", home.resolve("bin/hearsay"), "--version");
  }

  @Tag("slow")
  @Test
  void everyInstalledJdkGivesOneDigestAndNoWarning() throws IOException {
    Set<Path> jdks = new TreeSet<>(Set.of(Path.of(System.getProperty("java.home")).toRealPath()));
    try (Stream<Path> neighbours = Files.list(jdks.iterator().next().getParent())) {
      for (Path jdk : neighbours.filter(InstallIT::isJdk17OrLater).toList()) {
        jdks.add(jdk.toRealPath());
      }
    }
    Path variant = Hearsay.HOME.resolve("share/RandomReplacement.java");
    Path tooNew =
        Files.writeString(
            folder.resolve("TooNew.java"),
            "class TooNew { Object o = java.util.List.of(1).getFirst(); }");
    Set<String> digests = new TreeSet<>();
    for (Path jdk : jdks) {
      for (String transport : List.of("jni", "grpc")) {
        Hearsay.Exit exit =
            on(
                jdk,
                Hearsay.runArguments(
                    "pdi-file-sharing",
                    "warmup=0s",
                    "duration=3min",
                    "protocol.name=pdi-random-replacement",
                    "--agents=" + variant,
                    "--quiet",
                    "--transport=" + transport));
        assertThat(exit.err()).as("%s over %s", jdk, transport).isEmpty();
        digests.add(exit.json().get("digest").asText());
      }
      assertThat(on(jdk, "list", "--agents", tooNew).err()).contains("cannot find symbol");
    }
    assertThat(digests).hasSize(1);
  }

  private static boolean isJdk17OrLater(Path jdk) {
    Path javac = jdk.resolve("bin/javac");
    return Files.exists(javac)
        && Hearsay.start(new ProcessBuilder(javac.toString(), "-version"))
            .awaitExit()
            .out()
            .matches("(?s)javac (1[7-9]|[2-9]\\d).*");
  }

  private static Hearsay.Exit on(Path jdk, Object... arguments) {
    ProcessBuilder command = Hearsay.command(arguments);
    command.environment().put("JAVA_HOME", jdk.toString());
    return Hearsay.start(command).awaitExit();
  }

  private Hearsay.Exit withSettings(String settings, Object... arguments) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve(".m2")).resolve("settings.xml"), settings);
    ProcessBuilder command = Hearsay.command(arguments);
    command.environment().put("HEARSAY_JAVA_OPTS", "-Duser.home=" + folder);
    return Hearsay.start(command).awaitExit();
  }

  @Test
  void mavenGetsSourcesAndJavadocInTheRepositoryThatItsSettingsName() throws IOException {
    String settings =
        """
        <settings>
          <!-- <localRepository>/not/this</localRepository> -->
          <localRepository>${user.home}/own</localRepository>
        </settings>""";
    assertThat(withSettings(settings, "maven").status()).isZero();
    assertThat(entries("api", "sources")).contains("org/hearsay/api/Node.java");
    assertThat(entries("api", "javadoc")).contains("org/hearsay/api/Node.html");
    assertThat(entries("host", "sources")).contains("org/hearsay/testkit/TestNetwork.java");
    assertThat(entries("protocols", "javadoc"))
        .containsAll(
            Stream.of(
                    "dtn/Router",
                    "dtn/Peer",
                    "dtn/Bundle",
                    "search/Finder",
                    "caching/CacheAgent",
                    "pdi/PdiAgent")
                .map(name -> "org/hearsay/protocols/" + name + ".html")
                .toList());
    assertThat(entries("host", "javadoc")).contains("org/hearsay/testkit/TestNetwork.html");
  }

  private List<String> entries(String module, String kind) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("own/org/hearsay/hearsay-" + module))) {
      Path file = files.filter(f -> f.toString().endsWith(kind + ".jar")).findAny().orElseThrow();
      try (var jar = new ZipFile(file.toFile())) {
        return jar.stream().map(entry -> entry.getName()).toList();
      }
    }
  }

  @Test
  void aStarterNamesNoPathAndIsWrittenEvenIfMavenIsBroken() throws IOException {
    Hearsay.Exit exit = withSettings("<settings>", "new", folder.resolve("idea"));
    assertThat(exit.status()).isZero();
    assertThat(exit.err()).contains("settings.xml", "hearsay maven");
    assertThat(folder.resolve("idea/pom.xml"))
        .content()
        .contains("hearsay-protocols")
        .doesNotContain(Hearsay.HOME.toString(), "systemPath");
    assertThat(withSettings("<settings>", "maven").status()).isEqualTo(2);
  }

  @Test
  void theTestKitRunsFromTheJarsThatAnEarlierPomNames() throws IOException {
    Files.writeString(
        folder.resolve("Earlier.java"),
        """
        class Earlier {
          public static void main(String[] none) {
            var flooding = new org.hearsay.protocols.flooding.Flooding();
            var network = org.hearsay.testkit.TestNetwork.of(flooding).nodes(2, "ttl=2").start();
            System.out.print(network.now());
          }
        }""");
    String jars =
        Stream.of(
                "hearsay-api",
                "hearsay-host",
                "hearsay-protocols",
                "protobuf-java",
                "fastutil-core")
            .map(name -> Hearsay.HOME.resolve("lib/" + name + ".jar").toString())
            .collect(joining(":"));
    assertThat(succeed("java", "-cp", jars, "Earlier.java").out()).isEqualTo("PT0S");
  }
}
