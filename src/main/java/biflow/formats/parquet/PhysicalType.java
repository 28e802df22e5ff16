package biflow.formats.parquet;

import java.util.List;

/** How values are stored, in the order of the types' numbers. */
enum PhysicalType {
  BOOLEAN(0),
  INT32(4),
  INT64(8),
  INT96(12),
  FLOAT(4),
  DOUBLE(8),
  BYTE_ARRAY(0),
  FIXED_LEN_BYTE_ARRAY(0);

  static final List<PhysicalType> NUMBERED = List.of(values());

  /** The bytes of each value, or 0 where the type alone does not give them. */
  final int width;

  PhysicalType(int width) {
    this.width = width;
  }
}
