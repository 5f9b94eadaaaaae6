package org.merit.formats.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.merit.formats.InputException;

/** Tells a file's encoding from its bytes: a mark, else UTF-16 or UTF-8, else Windows-1252. */
final class Encodings {
  /** UTF-32 comes first, because its little-endian mark begins with that of UTF-16. */
  private static final List<Charset> MARKED =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_8,
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private static final Charset GUESS = Charset.forName("windows-1252");
  private static final String MARK = "\uFEFF";
  private static final int SAMPLE_BYTES = 256;

  private Encodings() {}

  static FileText decode(byte[] bytes, String shownName) throws InputException {
    Charset charset =
        unicodeOf(bytes)
            .orElseGet(
                () -> isValid(bytes, StandardCharsets.UTF_8) ? StandardCharsets.UTF_8 : GUESS);
    String text = new String(bytes, charset);
    // A replacement character is either in the file or stands for bytes that could not be decoded.
    if (text.indexOf(0) >= 0 || text.indexOf(0xFFFD) >= 0 && !isValid(bytes, charset)) {
      throw new InputException(
          shownName,
          "this is not a text file, or its encoding is damaged. Save it as UTF-8, or name its --encoding.");
    }
    int start = 0;
    while (text.startsWith(MARK, start)) {
      start++;
    }
    return new FileText(text.substring(start), charset.equals(GUESS));
  }

  private static Optional<Charset> unicodeOf(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return Optional.of(charset);
      }
    }
    // Without a mark, UTF-16 shows as a zero in every other byte of mostly Latin text.
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      if (bytes[i] == 0) {
        zeros[i % 2]++;
      }
    }
    if (Math.abs(zeros[0] - zeros[1]) <= sample / 4) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  /** Decodes through a small buffer, so that a large file is not held a second time. */
  private static boolean isValid(byte[] bytes, Charset charset) {
    var decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    var result = decoder.decode(in, out, true);
    while (result.isOverflow()) {
      result = decoder.decode(in, out.clear(), true);
    }
    return !result.isError();
  }
}
