package org.hearsay.experiments.output;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.files.Templates;
import org.hearsay.experiments.run.Run;
import org.hearsay.experiments.scenario.Network;
import org.hearsay.host.Experiment;

/** The pcap file that ns-3 writes for each network, and all that tshark needs to decode them. */
final class Capture implements Output {
  private final Path folder;
  private final Map<Path, PendingFile> files = new LinkedHashMap<>();
  private final Optional<Schema> schema;

  Capture(Path folder, Optional<Schema> schema, List<Network> networks, Run run) {
    this.folder = folder;
    this.schema = schema;
    try {
      for (Network network : networks) {
        boolean plain = network.name().equals(Experiment.RADIO);
        Path target =
            folder.resolve(plain ? "capture.pcap" : "capture-" + network.name() + ".pcap");
        var file = new PendingFile(target);
        files.put(target, file);
        run.capture(network, file.part());
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  @Override
  public List<Path> finish() {
    Path first = files.keySet().iterator().next();
    if (files.values().stream().anyMatch(file -> file.part().toFile().length() == 0)) {
      System.err.println(
          "hearsay: there is no capture: an ns-3 program with its own nodes enables pcap itself");
      return List.of();
    }
    Path support = folder.resolve("wireshark");
    schema.ifPresent(
        known ->
            known.files().forEach((name, text) -> PendingFile.write(support.resolve(name), text)));
    PendingFile.write(
        support.resolve("hearsay.lua"),
        Templates.read("wireshark/hearsay.lua")
            .replace("@MESSAGE@", schema.map(Schema::message).orElse("")));
    Path script = folder.resolve("decode");
    PendingFile.write(
        script,
        Templates.read("wireshark/decode").replace("@FIRST@", String.valueOf(first.getFileName())));
    if (!script.toFile().setExecutable(true, false)) {
      System.err.println("hearsay: cannot make " + script + " executable; start it with sh");
    }
    files.values().forEach(PendingFile::complete);
    return List.copyOf(files.keySet());
  }

  @Override
  public void close() {
    files.values().forEach(PendingFile::close);
  }
}
