package biflow.server;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.WireFormat;
import java.io.IOException;

/**
 * Bounds the heap that a message will take, from its bytes and without allocating. No single factor
 * would do: a link of 2 bytes becomes an object of 48, while a weight of 8 bytes stays 8.
 */
final class ParsedSize {
  private static final int OBJECT_BYTES = 64;
  private static final int STRING_BYTES = 48;

  /** An unknown field becomes a map entry with five lists, and a group is made of more of them. */
  private static final int UNKNOWN_FIELD_BYTES = 300;

  /** A list that grows by half holds its old and its new array at once. */
  private static final double GROWTH = 2.5;

  private ParsedSize() {}

  /**
   * Reads to the end. It recurses no deeper than the API's messages nest, and none holds itself.
   */
  static long of(Descriptor type, CodedInputStream in) throws IOException {
    long bytes = OBJECT_BYTES;
    for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
      FieldDescriptor field = type.findFieldByNumber(WireFormat.getTagFieldNumber(tag));
      int wireType = WireFormat.getTagWireType(tag);
      if (field != null
          && wireType == WireFormat.WIRETYPE_LENGTH_DELIMITED
          && (field.isRepeated() || wireType == field.getLiteType().getWireType())) {
        int outer = in.pushLimit(in.readRawVarint32());
        bytes += delimited(field, in);
        in.skipRawBytes(in.getBytesUntilLimit());
        in.popLimit(outer);
      } else if (field != null && wireType == field.getLiteType().getWireType()) {
        in.skipField(tag);
        bytes += field.isRepeated() ? numbers(1, field) : 0;
      } else {
        int start = in.getTotalBytesRead();
        in.skipField(tag);
        long length = (long) in.getTotalBytesRead() - start;
        bytes +=
            UNKNOWN_FIELD_BYTES
                + length * (wireType == WireFormat.WIRETYPE_START_GROUP ? UNKNOWN_FIELD_BYTES : 1);
      }
    }
    return bytes;
  }

  private static long delimited(FieldDescriptor field, CodedInputStream in) throws IOException {
    return switch (field.getJavaType()) {
      case MESSAGE -> of(field.getMessageType(), in);
      case STRING, BYTE_STRING -> STRING_BYTES + 2L * in.getBytesUntilLimit();
      case DOUBLE, FLOAT -> (long) (GROWTH * in.getBytesUntilLimit());
      default -> {
        long count = 0;
        for (; in.getBytesUntilLimit() > 0; count++) {
          in.readRawVarint64();
        }
        yield numbers(count, field);
      }
    };
  }

  private static long numbers(long count, FieldDescriptor field) {
    boolean narrow = field.getJavaType() == FieldDescriptor.JavaType.INT;
    return (long) (GROWTH * count * (narrow ? Integer.BYTES : Long.BYTES));
  }
}
