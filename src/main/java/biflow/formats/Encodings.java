package biflow.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;

/** Turns text in any encoding into UTF-8, which is all that the parsers know. */
final class Encodings {
  static final String TAKEN_AS_WINDOWS_1252 =
      "text that is not UTF-8 was read as Windows-1252 (--encoding names another)";

  private static final int SNIFFED_BYTES = 512;

  private Encodings() {}

  /** The input as UTF-8, or as bytes that {@link Lines} decodes when nothing marks the encoding. */
  static Input decoded(Input input, Optional<Charset> chosen, Notes notes) throws IOException {
    String head = input.head(SNIFFED_BYTES);
    Optional<Charset> charset = marked(head).or(() -> chosen).or(() -> unmarkedUtf16(head));
    if (charset.isEmpty() || (charset.get().equals(UTF_8) && chosen.isEmpty())) {
      return input;
    }
    notes.detail(charset.get().name());
    return new Input(input.where(), () -> new Transcoder(input, charset.get()));
  }

  /** Every byte becomes a character of its own, so names that differ stay apart. */
  static String fromWindows1252(byte[] bytes, int start, int end) {
    char[] chars = new String(bytes, start, end - start, Windows.CODE_PAGE).toCharArray();
    for (int at = 0; at < chars.length; at++) {
      if (chars[at] == 0xFFFD) {
        chars[at] = (char) (bytes[start + at] & 0xFF);
      }
    }
    return new String(chars);
  }

  static boolean isUtf8(byte[] bytes, int start, int end) {
    for (int at = start; at < end; ) {
      int lead = bytes[at++] & 0xFF;
      if (lead >= 0x80) {
        int following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
        if (lead < 0xC2 || lead > 0xF4 || at + following > end) {
          return false;
        }
        int codePoint = lead & (0x3F >> following);
        for (int stop = at + following; at < stop; at++) {
          if ((bytes[at] & 0xC0) != 0x80) {
            return false;
          }
          codePoint = codePoint << 6 | (bytes[at] & 0x3F);
        }
        boolean overlong = codePoint < (following == 3 ? 0x10000 : following == 2 ? 0x800 : 0);
        if (overlong || codePoint > 0x10FFFF || (codePoint >= 0xD800 && codePoint <= 0xDFFF)) {
          return false;
        }
      }
    }
    return true;
  }

  private static Optional<Charset> marked(String head) {
    if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    } else if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if (startsWith(head, 0xFF, 0xFE)) {
      return Optional.of(UTF_16LE);
    } else if (startsWith(head, 0xFE, 0xFF)) {
      return Optional.of(UTF_16BE);
    }
    return startsWith(head, 0xEF, 0xBB, 0xBF) ? Optional.of(UTF_8) : Optional.empty();
  }

  // Digits, delimiters and line ends leave a zero in every second byte.
  private static Optional<Charset> unmarkedUtf16(String head) {
    int[] zeros = new int[2];
    for (int at = 0; at < head.length(); at++) {
      zeros[at % 2] += head.charAt(at) == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most < 2 || most < head.length() / 16 || Math.min(zeros[0], zeros[1]) > most / 8) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
  }

  static boolean startsWith(String head, int... signature) {
    byte[] bytes = new byte[signature.length];
    for (int at = 0; at < bytes.length; at++) {
      bytes[at] = (byte) signature[at];
    }
    return head.startsWith(new String(bytes, ISO_8859_1));
  }

  private static final class Windows {
    static final Charset CODE_PAGE = Charset.forName("windows-1252");
  }

  private static final class Transcoder extends InputStream {
    private final Input input;
    private final Charset charset;
    private final Reader reader;
    private final char[] chars = new char[1 << 14];
    private byte[] pending = new byte[0];
    private int position;

    Transcoder(Input input, Charset charset) throws IOException {
      this.input = input;
      this.charset = charset;
      reader = new InputStreamReader(input.open(), charset.newDecoder());
    }

    @Override
    public int read() throws IOException {
      return position < pending.length || refill() ? pending[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (length > 0 && position == pending.length && !refill()) {
        return -1;
      }
      int count = Math.min(length, pending.length - position);
      System.arraycopy(pending, position, into, offset, count);
      position += count;
      return count;
    }

    private boolean refill() throws IOException {
      try {
        int count = reader.read(chars, 0, chars.length - 1);
        if (count <= 0) {
          return false;
        }
        if (Character.isHighSurrogate(chars[count - 1])) {
          count += Math.max(0, reader.read(chars, count, 1));
        }
        pending = new String(chars, 0, count).getBytes(UTF_8);
        position = 0;
        return true;
      } catch (CharacterCodingException e) {
        throw new InputException(
            "%s: the text is not valid %s; save it as UTF-8, or name its encoding with --encoding"
                .formatted(input.where(), charset.name()),
            e);
      }
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }
}
