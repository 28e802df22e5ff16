package biflow.formats.frame;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A column that can be read more than once.
 *
 * @param numeric whether its cells are numbers, written with a decimal point, or truth values
 */
public record FrameColumn(String name, boolean numeric, Source source) {
  /** Starts at the first row, and charges what it unpacks and holds to the allowance. */
  public interface Source {
    Cells open(Allowance allowance);
  }

  /** The cells of a column, from the top. */
  public interface Cells {
    /** The next row's cell, or null if its value is missing. */
    @Nullable String next() throws IOException;
  }

  public FrameColumn named(String other) {
    return new FrameColumn(other, numeric, source);
  }
}
