package org.hearsay.experiments.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.hearsay.experiments.Hearsay;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What scripts/setup does on systems that are not this one. Their apt is a mock. */
class SetupIT {
  @TempDir Path bin;
  @TempDir Path system;

  @BeforeEach
  void makeABareSystem() throws IOException {
    for (String tool : List.of("sed", "env", "cp")) {
      Files.createSymbolicLink(bin.resolve(tool), Path.of("/usr/bin", tool));
    }
    script(bin.resolve("id"), "echo 0");
    for (String tool :
        List.of(
            "javac", "mvn", "c++", "cmake", "ninja", "pkg-config", "protoc", "grpc_cpp_plugin")) {
      script(system.resolve("tools").resolve(tool), "echo javac 21.0.1");
    }
  }

  private static void script(Path file, String body) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/bash\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  /** An apt that offers all but the packages that match a pattern. Installing brings the tools. */
  private void offer(String ns3, String absent, String broken) throws IOException {
    script(
        bin.resolve("apt-cache"),
        """
        case $2 in
          %s) echo '  Candidate: (none)' ;;
          libns3-dev) echo '  Candidate: %s' ;;
          *) echo '  Candidate: 1.0' ;;
        esac"""
            .formatted(absent, ns3));
    script(
        bin.resolve("apt-get"),
        """
        [[ $1 == install ]] || exit 0
        [[ $* != *%s* ]] || exit 100
        echo "$*" >>%2$s/installed
        cp %2$s/tools/* %3$s"""
            .formatted(broken, system, bin));
  }

  private Hearsay.Exit setUp(String... variables) {
    var command = new ProcessBuilder("env", "-i", "PATH=" + bin);
    command.command().addAll(List.of(variables));
    command.command().add(Hearsay.CHECKOUT.resolve("scripts/setup").toString());
    return Hearsay.start(command).awaitExit();
  }

  @ParameterizedTest
  @CsvSource({
    "3.37-2, libmimalloc3|openjdk-21*, libmimalloc2.0, openjdk-17-jdk-headless",
    "3.41-1.1build1, libmimalloc3, libmimalloc2.0, openjdk-21-jdk-headless",
    "3.46-1, libmimalloc2.0|openjdk*, libmimalloc3, default-jdk-headless"
  })
  void itTakesThePackagesOnOffer(String ns3, String absent, String allocator, String jdk)
      throws IOException {
    offer(ns3, absent, "nothing");
    assertThat(setUp().status()).isZero();
    assertThat(system.resolve("installed")).content().contains("libns3-dev", allocator, jdk);
    assertThat(setUp()).isEqualTo(new Hearsay.Exit(0, "", ""));
  }

  @ParameterizedTest
  @CsvSource({"libmimalloc*, nothing", "nothing, mimalloc"})
  void anAllocatorThatIsAbsentOrBrokenStopsNothing(String absent, String broken)
      throws IOException {
    offer("3.43-1", absent, broken);
    assertThat(setUp().status()).isZero();
    assertThat(system.resolve("installed")).content().contains("g++").doesNotContain("mimalloc");
  }

  @Test
  void anOldNs3IsRefusedBeforeAnythingIsInstalledUnlessAnotherIsNamed() throws IOException {
    offer("3.35+dfsg-1ubuntu1", "nothing", "nothing");
    Hearsay.Exit refused = setUp();
    assertThat(refused.status()).isOne();
    assertThat(refused.err()).contains("offers ns-3.35", "HEARSAY_NS3");
    assertThat(system.resolve("installed")).doesNotExist();
    assertThat(setUp("HEARSAY_NS3=/opt/ns-3").status()).isZero();
    assertThat(system.resolve("installed")).content().doesNotContain("libns3-dev");
  }

  @Test
  void withoutAptItNamesWhatIsMissingAndLooksInCMakesPrefixes() throws IOException {
    Hearsay.Exit bare = setUp();
    assertThat(bare.status()).isOne();
    assertThat(bare.err()).contains("a JDK, 17 or later", "gRPC for C++", "ns-3.37 or later");
    Files.move(system.resolve("tools"), system.resolve("bin"));
    assertThat(setUp("CMAKE_PREFIX_PATH=" + system).status()).isZero();
  }

  @Test
  void withoutRootOrATerminalItInstallsNothing() throws IOException {
    offer("3.43-1", "nothing", "nothing");
    script(bin.resolve("id"), "echo 1000");
    Hearsay.Exit exit = setUp();
    assertThat(exit.status()).isOne();
    assertThat(exit.err()).contains("sudo scripts/setup", "docs/install.md");
    assertThat(system.resolve("installed")).doesNotExist();
  }
}
