package org.hearsay.experiments.files;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import org.hearsay.settings.BadInput;

/** The bytes of a file, unpacked if they are gzip, within the limits on size and expansion. */
public final class Unpacking {
  private static final int BLOCK = 1 << 16;
  private static final int GZIP_EXPANSION = 200;

  /** Below this many bytes any expansion is harmless. */
  private static final int GZIP_ALLOWANCE = 1 << 20;

  /** The largest size of a file, both packed and unpacked. */
  public static final long MOST_BYTES = 4L << 30;

  private static final String TOO_LARGE = "is larger than the limit of 4 GiB";

  private Unpacking() {}

  /** Throws BadInput unless it is a plain file within the limit. */
  public static void check(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInput(file + ": is not a plain file");
    }
    if (Files.size(file) > MOST_BYTES) {
      throw new BadInput(file + ": " + TOO_LARGE);
    }
  }

  /** For a file whose content does not fit Java's memory. */
  public static BadInput tooLargeForMemory(Path file, String what, OutOfMemoryError cause) {
    long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
    return new BadInput(
        "%s: the %s needs more than Java's %s MiB; raise that with HEARSAY_JAVA_OPTS=-Xmx%sg"
            .formatted(file, what, mebibytes, Math.max(4, (2 * mebibytes + 1023) / 1024)),
        cause);
  }

  public static InputStream open(InputStream file, LineTracker tracker) throws IOException {
    var buffered = new BufferedInputStream(file, BLOCK);
    buffered.mark(2);
    int magic = buffered.read() | (buffered.read() << 8);
    buffered.reset();
    if (magic != GZIPInputStream.GZIP_MAGIC) {
      return buffered;
    }
    var packed = new Counted(buffered, count -> {});
    return new Counted(
        new GZIPInputStream(packed),
        count -> {
          if (count > MOST_BYTES) {
            throw tracker.fault(TOO_LARGE);
          }
          if (count > GZIP_ALLOWANCE + packed.count * GZIP_EXPANSION) {
            throw tracker.fault(
                "the gzip data expand more than the limit of %s times; if that is right, unpack it"
                    .formatted(GZIP_EXPANSION));
          }
        });
  }

  /** Counts blocks only: single bytes are read just for gzip's header. */
  private static final class Counted extends FilterInputStream {
    private final LongConsumer check;
    long count;

    Counted(InputStream in, LongConsumer check) {
      super(in);
      this.check = check;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
      int read = super.read(bytes, from, length);
      count += Math.max(0, read);
      check.accept(count);
      return read;
    }
  }
}
