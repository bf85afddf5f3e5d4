package org.hearsay.experiments.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Decodes text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
public final class Text {
  /** What bytes that are not valid in the encoding become. */
  public static final char UNREADABLE = '\ufffd';

  private Text() {}

  /** A reader that starts after the byte-order mark. */
  public static BufferedReader reader(InputStream bytes) throws IOException {
    var in = new BufferedInputStream(bytes);
    in.mark(2);
    int first = in.read();
    int second = in.read();
    in.reset();
    Charset charset = UTF_8;
    if ((first == 0xff && second == 0xfe) || (first > 0 && second == 0)) {
      charset = StandardCharsets.UTF_16LE;
    } else if ((first == 0xfe && second == 0xff) || (first == 0 && second > 0)) {
      charset = StandardCharsets.UTF_16BE;
    }
    var reader = new BufferedReader(new InputStreamReader(in, charset));
    do {
      reader.mark(1);
    } while (reader.read() == '\ufeff');
    reader.reset();
    return reader;
  }

  /** Why a file could not be used, without the class names that Java puts in. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return failure instanceof FileSystemException known && known.getReason() != null
        ? known.getReason()
        : String.valueOf(failure.getMessage());
  }

  /**
   * Whether a character is white space, or invisible residue of word processors, concatenated files
   * or DOS.
   */
  public static boolean isBlank(char letter) {
    return letter == ' '
        || Character.isWhitespace(letter)
        || Character.isSpaceChar(letter)
        || letter == '\ufeff'
        || letter == 0x1a;
  }
}
