package biflow.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.benchmark.SavedAs.Link;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes links as uncompressed Parquet. A Thrift struct is a map from parquet.thrift's ids. */
final class PlainParquet {
  private static final int ROWS_IN_A_GROUP = 50_000;
  private static final int BYTE_ARRAY = 6;
  private static final byte[] MAGIC = "PAR1".getBytes(UTF_8);

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();

  private PlainParquet() {}

  static void write(List<Link> links, OutputStream out) throws IOException {
    PlainParquet parquet = new PlainParquet();
    parquet.file.writeBytes(MAGIC);
    List<Object> groups = new ArrayList<>();
    for (int first = 0; first < links.size(); first += ROWS_IN_A_GROUP) {
      List<Link> rows = links.subList(first, Math.min(links.size(), first + ROWS_IN_A_GROUP));
      List<Object> chunks =
          List.of(parquet.chunk(rows, 0), parquet.chunk(rows, 1), parquet.chunk(rows, 2));
      groups.add(Map.of(1, chunks, 3, rows.size()));
    }
    List<Object> schema = new ArrayList<>(List.of(Map.of(4, "links", 5, SavedAs.HEADER.size())));
    SavedAs.HEADER.forEach(name -> schema.add(Map.of(1, BYTE_ARRAY, 4, name)));
    int footer = parquet.file.size();
    parquet.thrift(Map.of(2, schema, 4, groups));
    parquet.file.writeBytes(littleEndian(parquet.file.size() - footer));
    parquet.file.writeBytes(MAGIC);
    parquet.file.writeTo(out);
  }

  private Object chunk(List<Link> rows, int column) {
    ByteArrayOutputStream page = new ByteArrayOutputStream();
    for (Link row : rows) {
      byte[] cell = row.cells().get(column).getBytes(UTF_8);
      page.writeBytes(littleEndian(cell.length));
      page.writeBytes(cell);
    }
    int start = file.size();
    thrift(Map.of(1, 0, 2, page.size(), 3, page.size(), 5, Map.of(1, rows.size(), 2, 0)));
    file.writeBytes(page.toByteArray());
    return Map.of(3, Map.of(4, 0, 5, rows.size(), 7, file.size() - start, 9, start));
  }

  private void thrift(Object value) {
    if (value instanceof Map<?, ?> struct) {
      int previous = 0;
      for (Map.Entry<?, ?> field : new TreeMap<>(struct).entrySet()) {
        file.write(((Integer) field.getKey() - previous) << 4 | type(field.getValue()));
        previous = (Integer) field.getKey();
        thrift(field.getValue());
      }
      file.write(0);
    } else if (value instanceof List<?> structs) {
      file.write(0xFC);
      varint(structs.size());
      structs.forEach(this::thrift);
    } else if (value instanceof String text) {
      varint(text.length());
      file.writeBytes(text.getBytes(UTF_8));
    } else {
      varint(2L * (Integer) value);
    }
  }

  private static int type(Object value) {
    return value instanceof Map ? 12 : value instanceof List ? 9 : value instanceof String ? 8 : 5;
  }

  private void varint(long value) {
    long rest = value;
    for (; rest > 0x7F; rest >>= 7) {
      file.write((int) rest | 0x80);
    }
    file.write((int) rest);
  }

  private static byte[] littleEndian(int value) {
    return ByteBuffer.allocate(Integer.BYTES).putInt(Integer.reverseBytes(value)).array();
  }
}
