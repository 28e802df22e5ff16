package biflow.formats.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.text.Decimals;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/**
 * What a column's values mean, and so how they are written as text. A date is stored as a number,
 * but must not pass for one.
 *
 * @param width the bytes of each value, or 0 if that varies
 * @param scale the digits after the point, of a decimal or of a time in seconds
 */
record ValueType(PhysicalType physical, int width, Meaning meaning, int scale) {
  enum Meaning {
    PLAIN,
    UNSIGNED,
    DECIMAL,
    HALF_FLOAT,
    DATE,
    TIME,
    TIMESTAMP,
    UUID
  }

  // Fields of SchemaElement, and then of its union LogicalType.
  private static final int TYPE = 1;
  private static final int TYPE_LENGTH = 2;
  private static final int CONVERTED_TYPE = 6;
  private static final int SCALE = 7;
  private static final int LOGICAL_TYPE = 10;
  private static final int LOGICAL_TIME = 7;
  private static final int LOGICAL_TIMESTAMP = 8;
  private static final int LOGICAL_UUID = 14;
  private static final int LOGICAL_FLOAT16 = 15;

  private static final int MILLIS = 3;
  private static final int MICROS = 6;
  private static final int NANOS = 9;
  private static final int LONGEST_DECIMAL_BYTES = 64;
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  // Writers give the older "converted" type as well wherever there is one.
  static ValueType of(ThriftStruct element) {
    PhysicalType physical = PhysicalType.NUMBERED.get(element.count(TYPE));
    int width =
        physical == PhysicalType.FIXED_LEN_BYTE_ARRAY ? element.count(TYPE_LENGTH) : physical.width;
    ValueType plain = new ValueType(physical, width, Meaning.PLAIN, 0);
    return switch ((int) element.whole(CONVERTED_TYPE, -1)) {
      case 5 -> plain.meaning(Meaning.DECIMAL, (int) element.whole(SCALE, 0));
      case 6 -> plain.meaning(Meaning.DATE, 0);
      case 7 -> plain.meaning(Meaning.TIME, MILLIS);
      case 8 -> plain.meaning(Meaning.TIME, MICROS);
      case 9 -> plain.meaning(Meaning.TIMESTAMP, MILLIS);
      case 10 -> plain.meaning(Meaning.TIMESTAMP, MICROS);
      case 11, 12, 13, 14 -> plain.meaning(Meaning.UNSIGNED, 0);
      default -> element.optionalStruct(LOGICAL_TYPE).flatMap(plain::logical).orElse(plain);
    };
  }

  boolean isNumeric() {
    return switch (meaning) {
      case UNSIGNED, DECIMAL, HALF_FLOAT -> true;
      case DATE, TIME, TIMESTAMP, UUID -> false;
      case PLAIN -> !isBytes();
    };
  }

  /** Whether values come as bytes, and not as the bits of a long. */
  boolean isBytes() {
    return physical == PhysicalType.BYTE_ARRAY
        || physical == PhysicalType.FIXED_LEN_BYTE_ARRAY
        || physical == PhysicalType.INT96;
  }

  String text(long bits) {
    return switch (physical) {
      case BOOLEAN -> Boolean.toString(bits != 0);
      case FLOAT -> floatText(Float.intBitsToFloat((int) bits));
      case DOUBLE -> Decimals.format(Double.longBitsToDouble(bits));
      case INT32 -> wholeText(meaning == Meaning.UNSIGNED ? bits & 0xFFFF_FFFFL : (int) bits);
      default -> wholeText(bits);
    };
  }

  String text(byte[] bytes) {
    ByteBuffer in = Bytes.of(bytes);
    if (physical == PhysicalType.INT96) {
      long nanos = in.getLong();
      long seconds = TimeUnit.DAYS.toSeconds(in.getInt() - JULIAN_DAY_OF_1970);
      return Instant.ofEpochSecond(seconds, nanos).toString();
    }
    return switch (meaning) {
      case DECIMAL -> decimalText(new BigInteger(bytes));
      case HALF_FLOAT -> floatText(half(in.getShort()));
      case UUID ->
          new UUID(Long.reverseBytes(in.getLong()), Long.reverseBytes(in.getLong())).toString();
      default -> {
        // Ids that are no text must still differ.
        String text = new String(bytes, UTF_8);
        boolean isText =
            text.indexOf(0xFFFD) < 0 || ByteBuffer.wrap(text.getBytes(UTF_8)).equals(in);
        yield isText ? text : HexFormat.of().formatHex(bytes);
      }
    };
  }

  private ValueType meaning(Meaning other, int otherScale) {
    return new ValueType(physical, width, other, otherScale);
  }

  private Optional<ValueType> logical(ThriftStruct type) {
    if (type.has(LOGICAL_UUID) || type.has(LOGICAL_FLOAT16)) {
      return Optional.of(meaning(type.has(LOGICAL_UUID) ? Meaning.UUID : Meaning.HALF_FLOAT, 0));
    }
    return type.optionalStruct(LOGICAL_TIME)
        .map(time -> meaning(Meaning.TIME, digits(time)))
        .or(
            () ->
                type.optionalStruct(LOGICAL_TIMESTAMP)
                    .map(time -> meaning(Meaning.TIMESTAMP, digits(time))));
  }

  private static int digits(ThriftStruct time) {
    ThriftStruct unit = time.struct(2);
    return unit.has(1) ? MILLIS : unit.has(2) ? MICROS : NANOS;
  }

  private String wholeText(long value) {
    return switch (meaning) {
      case UNSIGNED -> Long.toUnsignedString(value);
      case DECIMAL -> decimalText(BigInteger.valueOf(value));
      case DATE -> LocalDate.ofEpochDay(value).toString();
      case TIME -> LocalTime.MIDNIGHT.plusNanos(value * nanosInUnit()).toString();
      case TIMESTAMP -> {
        long inSecond = TimeUnit.SECONDS.toNanos(1) / nanosInUnit();
        yield Instant.ofEpochSecond(value / inSecond, value % inSecond * nanosInUnit()).toString();
      }
      default -> Long.toString(value);
    };
  }

  private long nanosInUnit() {
    return scale == MILLIS ? 1_000_000 : scale == MICROS ? 1_000 : 1;
  }

  private String decimalText(BigInteger unscaled) {
    if (unscaled.bitLength() > Byte.SIZE * LONGEST_DECIMAL_BYTES) {
      throw new IllegalArgumentException("a decimal number is too long");
    }
    return new BigDecimal(unscaled, scale).toString();
  }

  // 0.1 and not 0.10000000149, which the same bits are as a double.
  private static String floatText(float value) {
    return Decimals.format(Double.parseDouble(NumberOutput.toString(value, true)));
  }

  private static float half(short bits) {
    int exponent = (bits >> 10) & 0x1F;
    int fraction = bits & 0x3FF;
    float size =
        exponent == 0x1F
            ? (fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN)
            : Math.scalb(exponent == 0 ? 2f * fraction : 1024f + fraction, exponent - 25);
    return bits < 0 ? -size : size;
  }
}
