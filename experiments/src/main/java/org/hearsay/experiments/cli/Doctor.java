package org.hearsay.experiments.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.hearsay.experiments.run.Installation;

/** Tries each thing that Hearsay needs, and names the cure for what is missing. */
final class Doctor {
  private static final int PATIENCE_SECONDS = 120;
  private static final Pattern NOT_FOUND = Pattern.compile("(\\S+) => not found");
  private static final String OTHER_SYSTEM =
      "this build is for another system; build it here, or use a standalone archive";

  private static final String LOST_FILE =
      "unpack the archive again, or delete target/ in a checkout";

  private final Installation installation;
  private final PrintWriter out;
  private boolean healthy = true;

  private record Output(boolean succeeded, String text) {}

  Doctor(Installation installation, PrintWriter out) {
    this.installation = installation;
    this.out = out;
  }

  /** Says whether simulations can run. */
  boolean examine() {
    out.println("Hearsay " + Installation.version() + " in " + installation.home());
    checkNative("libhearsay-jni.so");
    checkNative("hearsay-ns3");
    checkBuild();
    if (healthy) {
      checkRun("jni");
      checkRun("grpc");
    }
    optional(
        "a Java compiler, for --agents with sources",
        ToolProvider.getSystemJavaCompiler() != null,
        "apt-get install default-jdk-headless");
    optional(
        "fonts, for figures",
        canMeasureText(),
        "apt-get install fontconfig fonts-dejavu-core libharfbuzz0b");
    optional(
        "mimalloc, for speed",
        run("cat", "/proc/" + ProcessHandle.current().pid() + "/maps").text().contains("mimalloc"),
        "apt-get install libmimalloc3, or libmimalloc2.0");
    optional(
        "sbatch, for --backend slurm",
        run("sbatch", "--usage").succeeded(),
        "use a login node of your cluster");
    return healthy;
  }

  private static boolean canMeasureText() {
    try {
      var plain = new FontRenderContext(null, false, false);
      return new Font(Font.SANS_SERIF, Font.PLAIN, 12).getStringBounds("x", plain).getWidth() > 0;
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      return false;
    }
  }

  private void checkNative(String name) {
    Path file = installation.nativeFolder().resolve(name);
    if (!Files.exists(file)) {
      required("native/" + name, false, LOST_FILE);
      return;
    }
    String absent =
        NOT_FOUND
            .matcher(run("ldd", file.toString()).text())
            .results()
            .map(found -> found.group(1))
            .distinct()
            .collect(joining(", "));
    required(
        absent.isEmpty() ? "the libraries of " + name : absent, absent.isEmpty(), OTHER_SYSTEM);
  }

  private void checkBuild() {
    try {
      out.println("ok        " + installation.ns3Build());
    } catch (IOException e) {
      required("native/ns3-build.txt", false, LOST_FILE);
    }
  }

  private void checkRun(String transport) {
    Output output =
        run(
            installation.launcher().toString(),
            "run",
            "flooding",
            "--set=duration=3s",
            "--quiet",
            "--transport=" + transport);
    required("a short run over " + transport, output.succeeded(), output.text().strip());
  }

  private void required(String what, boolean present, String cure) {
    healthy &= present;
    out.println(present ? "ok        " + what : "MISSING   " + what + ": " + cure);
    out.flush();
  }

  private void optional(String what, boolean present, String cure) {
    out.println(present ? "ok        " + what : "optional  " + what + ": " + cure);
  }

  private static Output run(String... command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
          .execute(process::destroyForcibly);
      String text = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Output(process.onExit().join().exitValue() == 0, text);
    } catch (IOException e) {
      return new Output(false, "");
    }
  }
}
