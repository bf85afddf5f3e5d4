package org.hearsay.experiments.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.hearsay.bridge.ExitHook;
import org.hearsay.host.WriteFailure;

/** A file that appears under its name only when it is whole. Closing it unfinished removes it. */
public final class PendingFile implements AutoCloseable {
  private final Path target;
  private final Path part;
  private final ExitHook removeOnExit;
  private boolean removed;

  /** Creates the folder and an empty part file, so that a wrong place shows at once. */
  public PendingFile(Path target) {
    this.target = target;
    part = target.resolveSibling("." + target.getFileName() + "." + UUID.randomUUID() + ".part");
    removeOnExit = new ExitHook(this::remove);
    try {
      create();
    } catch (IOException e) {
      removeOnExit.close();
      throw failure(e);
    }
  }

  private synchronized void create() throws IOException {
    if (!removed) {
      Files.createDirectories(requireNonNull(part.toAbsolutePath().getParent()));
      Files.createFile(part);
    }
  }

  public static void write(Path target, String text) {
    write(target, text.getBytes(UTF_8));
  }

  public static void write(Path target, byte[] bytes) {
    try (var file = new PendingFile(target)) {
      file.completeWith(bytes);
    }
  }

  public void completeWith(byte[] bytes) {
    try {
      // Without CREATE, so that a part which Ctrl-C has removed stays away.
      Files.write(part, bytes, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw failure(e);
    }
    complete();
  }

  /** Where to write meanwhile. */
  public Path part() {
    return part;
  }

  public void complete() {
    try (FileChannel channel = FileChannel.open(part, StandardOpenOption.WRITE)) {
      channel.force(false);
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public void completeAsExecutable() {
    if (!part.toFile().setExecutable(true, false)) {
      throw failure(new IOException("it cannot be made executable"));
    }
    complete();
  }

  /** The exception that names this file and the reason. */
  public WriteFailure failure(IOException cause) {
    return new WriteFailure("cannot write " + target + ": " + Text.reason(cause), cause);
  }

  private synchronized void remove() {
    removed = true;
    try {
      Files.deleteIfExists(part);
    } catch (IOException e) {
      System.err.println("hearsay: cannot remove " + part + ": " + Text.reason(e));
    }
  }

  @Override
  public void close() {
    remove();
    removeOnExit.close();
  }
}
