package biflow.formats.parquet;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** The values of one page that are not null, as text, in each of Parquet's encodings. */
interface PageValues {
  int PLAIN = 0;
  int PLAIN_DICTIONARY = 2;
  int RLE = 3;
  int DELTA_BINARY_PACKED = 5;
  int DELTA_LENGTH_BYTE_ARRAY = 6;
  int DELTA_BYTE_ARRAY = 7;
  int RLE_DICTIONARY = 8;
  int BYTE_STREAM_SPLIT = 9;

  String next();

  static PageValues of(int encoding, ByteBuffer in, ValueType type, List<String> dictionary) {
    return switch (encoding) {
      case PLAIN -> plain(in, type);
      case PLAIN_DICTIONARY, RLE_DICTIONARY -> {
        RunLengthNumbers indices = new RunLengthNumbers(in, in.get());
        yield () -> dictionary.get(indices.next());
      }
      case RLE -> {
        RunLengthNumbers bits = new RunLengthNumbers(Bytes.part(in, in.getInt()), 1);
        yield () -> type.text(bits.next());
      }
      case DELTA_BINARY_PACKED -> {
        DeltaNumbers numbers = new DeltaNumbers(in);
        yield () -> type.text(numbers.next());
      }
      case DELTA_LENGTH_BYTE_ARRAY -> {
        DeltaNumbers lengths = DeltaNumbers.before(in);
        yield () -> type.text(Bytes.copy(in, lengths.nextInt()));
      }
      case DELTA_BYTE_ARRAY -> sharingPrefixes(in, type);
      case BYTE_STREAM_SPLIT -> splitIntoStreams(in.slice(), type);
      default -> throw new IllegalArgumentException("a page has the unknown encoding " + encoding);
    };
  }

  static PageValues plain(ByteBuffer in, ValueType type) {
    if (type.physical() == PhysicalType.BOOLEAN) {
      ByteBuffer bits = in.slice();
      return new PageValues() {
        private int index;

        @Override
        public String next() {
          return type.text(Bytes.packed(bits, index++, 1));
        }
      };
    } else if (type.physical() == PhysicalType.BYTE_ARRAY) {
      return () -> type.text(Bytes.copy(in, in.getInt()));
    }
    return () -> fixed(in, type);
  }

  private static String fixed(ByteBuffer in, ValueType type) {
    return type.isBytes()
        ? type.text(Bytes.copy(in, type.width()))
        : type.text(Bytes.littleEndian(in, type.width()));
  }

  // Each value starts with some bytes of the one before it.
  private static PageValues sharingPrefixes(ByteBuffer in, ValueType type) {
    DeltaNumbers prefixLengths = DeltaNumbers.before(in);
    DeltaNumbers suffixLengths = DeltaNumbers.before(in);
    return new PageValues() {
      private byte[] value = new byte[0];

      @Override
      public String next() {
        int shared = prefixLengths.nextInt();
        ByteBuffer suffix = Bytes.part(in, suffixLengths.nextInt());
        if (shared < 0 || shared > value.length) {
          throw new IllegalArgumentException("a value shares more bytes than there are");
        }
        value = Arrays.copyOf(value, shared + suffix.remaining());
        suffix.get(value, shared, suffix.remaining());
        return type.text(value);
      }
    };
  }

  // The first bytes of all values come first, then their second bytes, and so on.
  private static PageValues splitIntoStreams(ByteBuffer streams, ValueType type) {
    int count = streams.remaining() / type.width();
    return new PageValues() {
      private int index;

      @Override
      public String next() {
        if (index == count) {
          throw new IllegalArgumentException("a page has too few values");
        }
        byte[] value = new byte[type.width()];
        for (int at = 0; at < value.length; at++) {
          value[at] = streams.get(at * count + index);
        }
        index++;
        return fixed(Bytes.of(value), type);
      }
    };
  }
}
