package biflow.formats.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.frame.Allowance;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A struct in Thrift's compact protocol. Its fields are looked up in the bytes, since the footer of
 * a wide table would take many times its size as objects.
 */
final class ThriftStruct {
  private static final int ABSENT = 0;
  private static final int TRUE = 1;
  private static final int FALSE = 2;
  private static final int BYTE = 3;
  private static final int SHORT = 4;
  private static final int INT = 5;
  private static final int LONG = 6;
  private static final int DOUBLE = 7;
  private static final int BINARY = 8;
  private static final int LIST = 9;
  private static final int SET = 10;
  private static final int STRUCT = 12;
  private static final int LONG_LIST = 15;
  private static final int NO_FIELD = Integer.MIN_VALUE;
  private static final int HEAP_BYTES = 32;
  // Parquet's own structs lie eight deep.
  private static final int DEEPEST = 32;

  private final ByteBuffer bytes;
  private final int start;

  private ThriftStruct(ByteBuffer bytes, int start) {
    this.bytes = bytes;
    this.start = start;
  }

  /** The struct that starts at the buffer's position, which moves past it. */
  static ThriftStruct read(ByteBuffer in) {
    ThriftStruct struct = new ThriftStruct(in, in.position());
    seek(in, NO_FIELD, 1);
    return struct;
  }

  boolean has(int field) {
    return seek(opened(), field, 1) != ABSENT;
  }

  boolean isFalse(int field) {
    return seek(opened(), field, 1) == FALSE;
  }

  long whole(int field) {
    return Bytes.zigzag(required(field));
  }

  long whole(int field, long ifAbsent) {
    return has(field) ? whole(field) : ifAbsent;
  }

  /** A number from 0 that fits an int. */
  int count(int field) {
    long count = whole(field);
    if (count < 0) {
      throw new IllegalArgumentException("a count is negative");
    }
    return Math.toIntExact(count);
  }

  String text(int field) {
    ByteBuffer in = required(field);
    return new String(Bytes.copy(in, Bytes.varint(in)), UTF_8);
  }

  ThriftStruct struct(int field) {
    return new ThriftStruct(bytes, required(field).position());
  }

  Optional<ThriftStruct> optionalStruct(int field) {
    return has(field) ? Optional.of(struct(field)) : Optional.empty();
  }

  /** A list of structs, which is empty if the field is absent. */
  List<ThriftStruct> structs(int field, Allowance allowance) {
    List<ThriftStruct> structs = new ArrayList<>();
    ByteBuffer in = opened();
    if (seek(in, field, 1) == LIST) {
      int size = listSize(in.get(), in);
      allowance.hold((long) HEAP_BYTES * size);
      while (structs.size() < size) {
        structs.add(read(in));
      }
    }
    return structs;
  }

  private ByteBuffer opened() {
    return bytes.duplicate().position(start);
  }

  private ByteBuffer required(int field) {
    ByteBuffer in = opened();
    if (seek(in, field, 1) == ABSENT) {
      throw new IllegalArgumentException("a required field is missing");
    }
    return in;
  }

  // Moves to a field's value and returns its type, or else moves past the struct.
  private static int seek(ByteBuffer in, int wanted, int depth) {
    long field = 0;
    for (int header = in.get() & 0xFF; header != 0; header = in.get() & 0xFF) {
      int type = header & 0xF;
      field = header >> 4 == 0 ? (short) Bytes.zigzag(in) : field + (header >> 4);
      if (field == wanted) {
        return type;
      } else if (type != TRUE && type != FALSE) {
        skip(in, type, depth);
      }
    }
    return ABSENT;
  }

  // Every value takes at least a byte, so a list cannot outlast the buffer.
  private static void skip(ByteBuffer in, int type, int depth) {
    if (depth > DEEPEST) {
      throw new IllegalArgumentException("its description is nested deeper than " + DEEPEST);
    }
    switch (type) {
      case TRUE, FALSE, BYTE -> in.get();
      case SHORT, INT, LONG -> Bytes.varint(in);
      case DOUBLE -> in.getDouble();
      case BINARY -> Bytes.part(in, Bytes.varint(in));
      case LIST, SET -> {
        byte header = in.get();
        for (int left = listSize(header, in); left > 0; left--) {
          skip(in, header & 0xF, depth + 1);
        }
      }
      case STRUCT -> seek(in, NO_FIELD, depth + 1);
      default -> throw new IllegalArgumentException("a field has the unknown type " + type);
    }
  }

  private static int listSize(byte header, ByteBuffer in) {
    int size = (header & 0xFF) >> 4;
    return size == LONG_LIST ? Math.toIntExact(Bytes.varint(in)) : size;
  }
}
