package org.hearsay.experiments.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Supplier;
import org.hearsay.host.Hashes;
import org.jspecify.annotations.Nullable;

/** Keeps campaigns that share a result folder out of each other's way. */
public final class Locks {
  private static final long OUTPUT_LOCK = 0;

  private final Path file;
  private @Nullable FileChannel channel;

  Locks(Path file) {
    this.file = file;
  }

  /** A lock that is held. The system frees it when its process dies. */
  public interface Hold {
    void release();
  }

  /** Empty if another campaign is making this run right now. */
  public Optional<Hold> reserve(RunId run) {
    // Each run has one byte of the lock file, far beyond its end.
    return lock(
        1 + Long.parseLong(Hashes.hex(run.name().getBytes(UTF_8)).substring(0, 12), 16), false);
  }

  /** Runs an action while no other process writes plans, tables or the report. */
  public <T> T exclusively(Supplier<T> action) {
    Hold hold = lock(OUTPUT_LOCK, true).orElseThrow();
    try {
      return action.get();
    } finally {
      hold.release();
    }
  }

  private Optional<Hold> lock(long position, boolean wait) {
    try {
      if (channel == null) {
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      }
      FileLock lock = wait ? channel.lock(position, 1, false) : channel.tryLock(position, 1, false);
      return Optional.ofNullable(lock).map(held -> () -> unlock(held));
    } catch (IOException noLocks) {
      // Some cluster file systems have none. Every write is atomic, so at worst work is done twice.
      return Optional.of(() -> {});
    }
  }

  private static void unlock(FileLock lock) {
    try {
      lock.release();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
