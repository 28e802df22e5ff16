package biflow.formats.parquet;

import biflow.formats.frame.Allowance;
import biflow.formats.frame.Frame;
import biflow.formats.text.Text;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The cells of one column in one row group, read a page at a time. */
final class ChunkReader {
  // Fields of ColumnMetaData.
  static final int VALUES = 5;
  private static final int CODEC = 4;
  private static final int PACKED_CHUNK = 7;
  private static final int FIRST_DATA_PAGE = 9;
  private static final int DICTIONARY_PAGE = 11;

  // Fields of PageHeader, of which one of the last three is set.
  private static final int UNPACKED_PAGE = 2;
  private static final int PACKED_PAGE = 3;
  private static final int CHECKSUM = 4;
  private static final int DATA = 5;
  private static final int DICTIONARY = 7;
  private static final int DATA_V2 = 8;

  // Fields of those three.
  private static final int COUNT = 1;
  private static final int ENCODING = 2;
  private static final int DEFINITION_ENCODING = 3;
  private static final int REPETITION_ENCODING = 4;
  private static final int V2_ENCODING = 4;
  private static final int V2_DEFINITION_BYTES = 5;
  private static final int V2_REPETITION_BYTES = 6;
  private static final int V2_COMPRESSED = 7;

  private final Leaf leaf;
  private final Allowance allowance;
  private final Codec codec;
  private final ByteBuffer chunk;
  private final List<String> dictionary = new ArrayList<>();
  private long valuesLeft;
  private long heldForChunk;
  private long heldForPage;
  private @Nullable Page page;

  ChunkReader(FileChannel file, ThriftStruct description, Leaf leaf, Allowance allowance)
      throws IOException {
    this.leaf = leaf;
    this.allowance = allowance;
    codec = Codec.NUMBERED.get(description.count(CODEC));
    if (!codec.isRead()) {
      throw allowance.error(
          "it is compressed with %s, which is not read; save it with snappy, gzip, zstd or lz4"
              .formatted(Text.lower(codec.name())));
    }
    valuesLeft = description.whole(VALUES);
    long dictionaryAt = description.whole(DICTIONARY_PAGE, 0);
    long dataAt = description.whole(FIRST_DATA_PAGE);
    heldForChunk = description.whole(PACKED_CHUNK);
    chunk =
        ParquetFile.bytes(
            file,
            dictionaryAt > 0 ? Math.min(dictionaryAt, dataAt) : dataAt,
            heldForChunk,
            allowance);
  }

  /** The next row's value, or its values joined if it holds a list. */
  @Nullable String nextCell() throws IOException {
    if (leaf.repetitionLevel() == 0) {
      return nextValue();
    }
    StringJoiner list = new StringJoiner(Frame.LIST_SEPARATOR);
    long held = 0;
    do {
      String value = nextValue();
      if (value != null) {
        held += allowance.hold(value);
        list.add(value);
      }
    } while (valuesLeft > 0 && page().continuesRow);
    allowance.release(held);
    return list.length() == 0 ? null : list.toString();
  }

  /** Releases the chunk, whose rows must all have been read. */
  void finish() {
    allowance.release(heldForChunk + heldForPage);
    if (valuesLeft > 0) {
      throw new IllegalArgumentException("a column has more values than rows");
    }
  }

  private @Nullable String nextValue() throws IOException {
    if (valuesLeft-- <= 0) {
      throw new IllegalArgumentException("a column has fewer values than rows");
    }
    return page().next();
  }

  // Each page takes bytes of the chunk, so empty ones end with it.
  private Page page() throws IOException {
    while (page == null || page.left == 0) {
      ThriftStruct header = ThriftStruct.read(chunk);
      ByteBuffer body = Bytes.part(chunk, header.count(PACKED_PAGE));
      checkSum(header, body);
      int size = header.count(UNPACKED_PAGE);
      if (header.has(DICTIONARY)) {
        readDictionary(header.struct(DICTIONARY).count(COUNT), unpack(body, size, codec));
      } else if (header.has(DATA)) {
        page = firstVersion(header.struct(DATA), unpack(body, size, codec));
      } else if (header.has(DATA_V2)) {
        page = secondVersion(header.struct(DATA_V2), body, size);
      }
    }
    return page;
  }

  private static void checkSum(ThriftStruct header, ByteBuffer body) {
    if (header.has(CHECKSUM)) {
      CRC32 sum = new CRC32();
      sum.update(body.duplicate());
      if ((int) sum.getValue() != (int) header.whole(CHECKSUM)) {
        throw new IllegalArgumentException("the checksum of a page is wrong");
      }
    }
  }

  private void readDictionary(int count, ByteBuffer body) {
    allowance.expand(count);
    PageValues entries = PageValues.plain(body, leaf.type());
    for (int entry = 0; entry < count; entry++) {
      String value = entries.next();
      heldForChunk += allowance.hold(value);
      dictionary.add(value);
    }
  }

  // The levels are compressed with the values, each kind behind its length.
  private Page firstVersion(ThriftStruct header, ByteBuffer body) {
    ByteBuffer repetitions = levels(body, leaf.repetitionLevel(), header, REPETITION_ENCODING);
    ByteBuffer definitions = levels(body, leaf.definitionLevel(), header, DEFINITION_ENCODING);
    return new Page(header.count(COUNT), repetitions, definitions, header.count(ENCODING), body);
  }

  private ByteBuffer levels(ByteBuffer body, int highest, ThriftStruct header, int encoding) {
    if (highest > 0 && header.whole(encoding) != PageValues.RLE) {
      throw allowance.error("its nulls have an outdated encoding; save it again with pandas or R");
    }
    return Bytes.part(body, highest == 0 ? 0 : body.getInt());
  }

  private Page secondVersion(ThriftStruct header, ByteBuffer body, int size) throws IOException {
    ByteBuffer repetitions = Bytes.part(body, header.count(V2_REPETITION_BYTES));
    ByteBuffer definitions = Bytes.part(body, header.count(V2_DEFINITION_BYTES));
    ByteBuffer values =
        unpack(
            body,
            size - body.position(),
            header.isFalse(V2_COMPRESSED) ? Codec.UNCOMPRESSED : codec);
    return new Page(
        header.count(COUNT), repetitions, definitions, header.count(V2_ENCODING), values);
  }

  private ByteBuffer unpack(ByteBuffer packed, int size, Codec with) throws IOException {
    allowance.release(heldForPage);
    heldForPage = (long) size + packed.remaining();
    allowance.unpack(size);
    allowance.hold(heldForPage);
    return Bytes.of(with.decompress(Bytes.copy(packed, packed.remaining()), size));
  }

  private final class Page {
    private final RunLengthNumbers repetitions;
    private final RunLengthNumbers definitions;
    private final int encoding;
    private final ByteBuffer body;
    // Made for the first value, since a page of nulls may have no body.
    private @Nullable PageValues values;
    private int left;
    private boolean continuesRow;

    Page(int count, ByteBuffer repetitions, ByteBuffer definitions, int encoding, ByteBuffer body) {
      this.repetitions = RunLengthNumbers.levels(repetitions, leaf.repetitionLevel());
      this.definitions = RunLengthNumbers.levels(definitions, leaf.definitionLevel());
      this.encoding = encoding;
      this.body = body;
      left = count;
      lookAhead();
    }

    @Nullable String next() {
      left--;
      lookAhead();
      if (definitions.next() < leaf.definitionLevel()) {
        return null;
      } else if (values == null) {
        values = PageValues.of(encoding, body, leaf.type(), dictionary);
      }
      return values.next();
    }

    private void lookAhead() {
      continuesRow = left > 0 && repetitions.next() > 0;
    }
  }
}
