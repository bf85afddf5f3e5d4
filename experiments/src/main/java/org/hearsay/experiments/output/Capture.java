package org.hearsay.experiments.output;

import java.nio.file.Path;
import java.util.Optional;
import org.hearsay.experiments.files.PendingFile;
import org.hearsay.experiments.files.Templates;
import org.hearsay.experiments.run.Run;

/** The pcap file that ns-3 writes, and beside it all that tshark needs to decode the messages. */
final class Capture implements Output {
  private final Path folder;
  private final Path target;
  private final PendingFile file;
  private final Optional<Schema> schema;

  Capture(Path folder, Optional<Schema> schema, Run run) {
    this.folder = folder;
    this.schema = schema;
    target = folder.resolve("capture.pcap");
    file = new PendingFile(target);
    run.capture(file.part());
  }

  @Override
  public Optional<Path> finish() {
    if (file.part().toFile().length() == 0) {
      System.err.println(
          "hearsay: there is no capture: an ns-3 program with its own nodes enables pcap itself");
      return Optional.empty();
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
    PendingFile.write(script, Templates.read("wireshark/decode"));
    if (!script.toFile().setExecutable(true, false)) {
      System.err.println("hearsay: cannot make " + script + " executable; start it with sh");
    }
    file.complete();
    return Optional.of(target);
  }

  @Override
  public void close() {
    file.close();
  }
}
