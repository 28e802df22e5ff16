package biflow.formats.rdata;

import biflow.formats.frame.Allowance;
import biflow.formats.frame.Frame;
import biflow.formats.frame.FrameColumn;
import biflow.formats.rdata.RObject.Items;
import biflow.formats.rdata.RObject.Numbers;
import biflow.formats.rdata.RObject.Texts;
import biflow.formats.text.Decimals;
import java.time.Instant;
import java.time.LocalDate;
import java.util.PrimitiveIterator;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the elements of R's vectors as text. A factor or a date must not pass for a number. */
final class RVectors {
  private RVectors() {}

  /** A column of the elements from this index on. */
  static FrameColumn column(String name, RObject vector, int first) {
    boolean numeric =
        vector.content() instanceof Numbers
            && !vector.attributes().containsKey("levels")
            && !vector.inherits("Date")
            && !vector.inherits("POSIXct");
    return new FrameColumn(
        name,
        numeric,
        allowance -> {
          IntFunction<@Nullable String> cells = cells(vector, allowance);
          PrimitiveIterator.OfInt indices = IntStream.range(first, vector.length()).iterator();
          return () -> cells.apply(indices.nextInt());
        });
  }

  private static IntFunction<@Nullable String> cells(RObject vector, Allowance allowance) {
    if (vector.content() instanceof Texts texts) {
      return texts.values();
    } else if (vector.content() instanceof Numbers numbers) {
      DoubleFunction<@Nullable String> spelling = spelling(vector, numbers.logical());
      return index -> spelling.apply(numbers.values().applyAsDouble(index));
    }
    return index -> joined(vector.item(index), allowance);
  }

  private static DoubleFunction<@Nullable String> spelling(RObject vector, boolean logical) {
    if (vector.inherits("integer64")) {
      // The package bit64 keeps a long in the bits of a double.
      return value -> {
        long whole = Double.doubleToRawLongBits(value);
        return whole == Long.MIN_VALUE ? null : Long.toString(whole);
      };
    }
    DoubleFunction<String> present = spellingOfPresent(vector, logical);
    return value -> Double.isNaN(value) ? null : present.apply(value);
  }

  private static DoubleFunction<String> spellingOfPresent(RObject vector, boolean logical) {
    RObject levels = vector.attribute("levels");
    if (vector.attributes().containsKey("levels")) {
      return code -> code < 1 ? "" : levels.text((int) code - 1);
    } else if (vector.inherits("Date")) {
      return days -> LocalDate.ofEpochDay((int) Math.floor(days)).toString();
    } else if (vector.inherits("POSIXct")) {
      return seconds -> Instant.ofEpochMilli((long) (1000 * seconds)).toString();
    }
    return logical ? value -> Boolean.toString(value != 0) : Decimals::format;
  }

  // One cell of a list column. Lists inside it, such as the shapes of a map, are left empty.
  private static @Nullable String joined(RObject vector, Allowance allowance) {
    if (vector.content() instanceof Items) {
      return null;
    }
    IntFunction<@Nullable String> cells = cells(vector, allowance);
    StringJoiner list = new StringJoiner(Frame.LIST_SEPARATOR);
    long held = 0;
    for (int index = 0; index < vector.length(); index++) {
      String cell = cells.apply(index);
      if (cell != null) {
        held += allowance.hold(cell);
        list.add(cell);
      }
    }
    allowance.release(held);
    return list.length() == 0 ? null : list.toString();
  }
}
