package org.merit.fuzzy.io;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;

/** Works out how a text file was saved. */
final class Encodings {
  private Encodings() {}

  /** The text, with composed accents and with line feeds for line endings. */
  static String decode(byte[] content) {
    String text = new String(content, charsetOf(content)).replace("\uFEFF", "");
    return Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\r{0,2}\n|\r", "\n");
  }

  private static Charset charsetOf(byte[] content) {
    if (content.length >= Integer.BYTES) {
      // A file starts with a byte-order mark or with ASCII, whose zero bytes tell as much.
      int head = ByteBuffer.wrap(content).getInt();
      if (head >>> 16 == 0) {
        return Charset.forName("UTF-32BE");
      }
      if ((head & 0xFFFF) == 0) {
        return Charset.forName("UTF-32LE");
      }
      if (head >>> 16 == 0xFEFF || content[0] == 0) {
        return StandardCharsets.UTF_16BE;
      }
      if (head >>> 16 == 0xFFFE || content[1] == 0) {
        return StandardCharsets.UTF_16LE;
      }
    }
    return singleByteOrUtf8(content);
  }

  private static Charset singleByteOrUtf8(byte[] content) {
    String text = new String(content, StandardCharsets.UTF_8);
    boolean valid = Arrays.equals(content, text.getBytes(StandardCharsets.UTF_8));
    return valid || text.startsWith("\uFEFF")
        ? StandardCharsets.UTF_8
        : Charset.forName("windows-1252");
  }
}
