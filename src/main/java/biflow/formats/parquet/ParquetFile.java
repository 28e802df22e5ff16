package biflow.formats.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import biflow.formats.frame.Allowance;
import biflow.formats.frame.Frame;
import biflow.formats.frame.FrameColumn;
import io.airlift.compress.MalformedInputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Parquet file as a frame. Only one row group is in memory at a time, and still compressed. */
public final class ParquetFile {
  private record RowGroup(long rows, List<ThriftStruct> chunks) {}

  private static final String MAGIC = "PAR1";
  private static final int TAIL_BYTES = Integer.BYTES + MAGIC.length();

  // Fields of FileMetaData, RowGroup, ColumnChunk and KeyValue.
  private static final int SCHEMA = 2;
  private static final int ROW_GROUPS = 4;
  private static final int KEY_VALUES = 5;
  private static final int CHUNKS = 1;
  private static final int ROWS = 3;
  private static final int OTHER_FILE = 1;
  private static final int DESCRIPTION = 3;
  private static final int ENCRYPTION = 8;
  private static final int KEY = 1;
  private static final int VALUE = 2;

  private final FileChannel file;
  private final List<Leaf> leaves;
  private final List<RowGroup> groups = new ArrayList<>();

  private ParquetFile(FileChannel file, ThriftStruct footer, Allowance allowance) {
    this.file = file;
    leaves = Leaf.of(footer.structs(SCHEMA, allowance), allowance);
    for (ThriftStruct group : footer.structs(ROW_GROUPS, allowance)) {
      long rows = group.whole(ROWS);
      List<ThriftStruct> chunks = new ArrayList<>();
      for (ThriftStruct chunk : group.structs(CHUNKS, allowance)) {
        chunks.add(description(chunk, rows, allowance));
      }
      if (rows < 0 || chunks.size() != leaves.size()) {
        throw allowance.damaged("a row group does not fit the schema");
      } else if (rows > 0) {
        groups.add(new RowGroup(rows, chunks));
      }
    }
  }

  /** Reads the footer. The file must stay open while the frame's columns are read. */
  public static Frame read(FileChannel file, Allowance allowance) throws IOException {
    try {
      ThriftStruct footer = footer(file, allowance);
      Frame frame = new ParquetFile(file, footer, allowance).frame();
      for (ThriftStruct note : footer.structs(KEY_VALUES, allowance)) {
        if (note.text(KEY).equals("pandas")) {
          return PandasIndex.movedToFront(frame, note.text(VALUE));
        }
      }
      return frame;
    } catch (RuntimeException e) {
      throw explained(e, allowance);
    }
  }

  /** Reads a part of the file, and charges it to the allowance. */
  static ByteBuffer bytes(FileChannel file, long start, long length, Allowance allowance)
      throws IOException {
    if (start < 0 || length < 0 || length > file.size() - start) {
      throw allowance.damaged("a part lies outside it");
    }
    allowance.unpack(length);
    allowance.hold(length);
    ByteBuffer bytes = Bytes.of(new byte[Math.toIntExact(length)]);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, start + bytes.position()) < 0) {
        throw new EOFException();
      }
    }
    return bytes.flip();
  }

  private static ThriftStruct footer(FileChannel file, Allowance allowance) throws IOException {
    long tailAt = file.size() - TAIL_BYTES;
    ByteBuffer tail = bytes(file, tailAt, TAIL_BYTES, allowance);
    int length = tail.getInt();
    if (!new String(Bytes.copy(tail, MAGIC.length()), ISO_8859_1).equals(MAGIC)) {
      throw new EOFException();
    }
    return ThriftStruct.read(bytes(file, tailAt - length, length, allowance));
  }

  private static ThriftStruct description(ThriftStruct chunk, long rows, Allowance allowance) {
    if (chunk.has(OTHER_FILE) && !chunk.text(OTHER_FILE).isEmpty()) {
      throw allowance.error("it only describes other Parquet files; give one of those");
    } else if (chunk.has(ENCRYPTION)) {
      throw allowance.error("it is encrypted; save it without encryption");
    }
    ThriftStruct description = chunk.struct(DESCRIPTION);
    allowance.expand(Math.max(rows, description.whole(ChunkReader.VALUES)));
    return description;
  }

  // Damage shows as a read past the end of a page, or as a value that cannot be.
  private static RuntimeException explained(RuntimeException fault, Allowance allowance) {
    if (fault instanceof BufferUnderflowException
        || fault instanceof IndexOutOfBoundsException
        || fault instanceof NoSuchElementException) {
      return allowance.damaged("its parts do not fit together");
    } else if (fault instanceof IllegalArgumentException
        || fault instanceof ArithmeticException
        || fault instanceof DateTimeException
        || fault instanceof MalformedInputException) {
      return allowance.damaged(Objects.toString(fault.getMessage(), "a value is impossible"));
    }
    return fault;
  }

  private Frame frame() {
    List<FrameColumn> columns = new ArrayList<>();
    for (Leaf leaf : leaves) {
      int index = columns.size();
      columns.add(
          new FrameColumn(
              leaf.name(),
              leaf.type().isNumeric() && leaf.repetitionLevel() == 0,
              allowance -> new ColumnCells(index, allowance)));
    }
    return new Frame(groups.stream().mapToLong(RowGroup::rows).sum(), columns);
  }

  private final class ColumnCells implements FrameColumn.Cells {
    private final int column;
    private final Allowance allowance;
    private final Iterator<RowGroup> remaining = groups.iterator();
    private @Nullable ChunkReader chunk;
    private long rowsLeft;

    ColumnCells(int column, Allowance allowance) {
      this.column = column;
      this.allowance = allowance;
    }

    @Override
    public @Nullable String next() throws IOException {
      try {
        return decodeNext();
      } catch (RuntimeException e) {
        throw explained(e, allowance);
      }
    }

    private @Nullable String decodeNext() throws IOException {
      if (chunk == null) {
        RowGroup group = remaining.next();
        rowsLeft = group.rows();
        chunk = new ChunkReader(file, group.chunks().get(column), leaves.get(column), allowance);
      }
      String cell = chunk.nextCell();
      if (--rowsLeft == 0) {
        chunk.finish();
        chunk = null;
      }
      return cell;
    }
  }
}
