package org.hearsay.bridge;

import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.UnsafeByteOperations;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hearsay.cosim.v1.ToNs3;

/** Runs ns-3 inside this JVM. ns-3 keeps global state, so a process can do that once. */
public final class JniTransport implements Transport {
  /** Static state that mirrors ns-3's, and keeps a second run from being wrong. */
  private static final AtomicBoolean USED = new AtomicBoolean();

  private static final long STACK_BYTES = 16 << 20;

  private final Path library;

  public JniTransport(Path nativeFolder) {
    library = nativeFolder.resolve("libhearsay-jni.so").toAbsolutePath();
  }

  @Override
  public void start(Conversation conversation) {
    if (USED.getAndSet(true)) {
      throw new RunFailed("a process can make only one run over jni");
    }
    // Otherwise JavaCPP searches the disk for a library of its own, which is linked into ours.
    System.setProperty("org.bytedeco.javacpp.loadlibraries", "false");
    System.setProperty("org.bytedeco.javacpp.nopointergc", "true");
    try {
      System.load(library.toString());
    } catch (UnsatisfiedLinkError e) {
      throw new RunFailed("cannot load ns-3: " + e.getMessage() + "; try `hearsay doctor`", e);
    }
    var thread = new Thread(null, () -> run(conversation), "ns-3", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  private static void run(Conversation conversation) {
    try (var mailbox = new Mailbox(conversation)) {
      Ns3Library.run(mailbox);
      conversation.fail(new RunFailed("ns-3 returned before the end of the run"));
    } catch (Throwable e) {
      conversation.fail(e);
    }
  }

  @Override
  public void close() {}

  private static final class Mailbox extends Ns3Library.Answerer {
    private final Conversation conversation;
    private ByteBuffer shared = ByteBuffer.allocate(0);
    private byte[] copy = new byte[0];

    Mailbox(Conversation conversation) {
      this.conversation = conversation;
    }

    @Override
    public int call(int length) {
      reserve(length);
      shared.get(0, copy, 0, length);
      return conversation.answer(UnsafeByteOperations.unsafeWrap(copy, 0, length), this::post);
    }

    private int post(ToNs3 answer) {
      int length = answer.getSerializedSize();
      reserve(length);
      try {
        answer.writeTo(CodedOutputStream.newInstance(copy));
      } catch (IOException e) {
        throw new IllegalStateException("the answer has outgrown its own size", e);
      }
      shared.put(0, copy, 0, length);
      return length;
    }

    /** The mailbox moves only when it grows beyond the size that this side last asked for. */
    private void reserve(int length) {
      if (length > copy.length) {
        copy = new byte[2 * length];
        shared = Ns3Library.mailbox(copy.length).capacity(copy.length).asByteBuffer();
      }
    }
  }
}
