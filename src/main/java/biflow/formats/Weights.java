package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.shape.Column;
import biflow.formats.shape.Layout;
import biflow.formats.shape.SampleRow;
import biflow.formats.text.Decimals;
import biflow.formats.text.NumberCells;
import biflow.formats.text.Text;
import java.util.List;

/**
 * Turns text into link weights. A number means the same whichever decimal mark it has, unless it
 * could also be a whole number with its thousands grouped, as 1,234 could. Such a number is read
 * with the table's mark, and refused when that is not known.
 */
final class Weights {
  private final char mark;
  private final boolean markIsKnown;
  private final boolean unweighted;
  private final Notes notes;

  private Weights(char mark, boolean known, ReadOptions options, Notes notes) {
    this.mark = options.decimalMark().orElse(mark);
    markIsKnown = known || options.decimalMark().isPresent();
    unweighted = options.unweighted() || options.ignoresWeights();
    this.notes = notes;
  }

  /** For a file that has shown its decimal mark. */
  static Weights knowing(char mark, ReadOptions options, Notes notes) {
    return new Weights(mark, true, options, notes);
  }

  /** For a file that has not, given the mark that such files usually have. */
  static Weights assuming(char mark, ReadOptions options, Notes notes) {
    return new Weights(mark, false, options, notes);
  }

  /** For a table, with the decimal mark that these of its columns show. */
  static Weights shownBy(
      Table table, Layout layout, List<Column> numeric, ReadOptions options, Notes notes) {
    boolean points = false;
    boolean commas = false;
    for (SampleRow row : layout.body()) {
      for (Column column : numeric) {
        char mark = NumberCells.markShownBy(row.cell(column.index()));
        points |= mark == '.';
        commas |= mark == ',';
      }
    }
    // A sheet's own numbers always come with a point, whatever its text cells have.
    if (points == commas || !table.isText()) {
      return assuming(table.usualDecimalMark(), options, notes);
    }
    if (commas) {
      notes.detail("decimal commas");
    }
    return knowing(commas ? ',' : '.', options, notes);
  }

  /** The weight if these bytes are a plain and valid one, or else a negative number. */
  double plain(byte[] bytes, int start, int end) {
    double value = Decimals.parse(bytes, start, end, mark);
    return value < Double.POSITIVE_INFINITY ? value : -1;
  }

  double ofLink(byte[] bytes, int start, int end, Place place) {
    double value = plain(bytes, start, end);
    return value >= 0 ? value : of(new String(bytes, start, end - start, UTF_8), place);
  }

  double of(String written, Place place) {
    String text = Text.tidy(written);
    if (NumberCells.isTruthValue(text)) {
      return NumberCells.isFalse(text) ? 0 : 1;
    }
    if (text.indexOf(mark) < 0 && NumberCells.isGroupedOrDecimal(text) && !unweighted) {
      if (!markIsKnown) {
        throw place.error(
            "the weight %s may be a fraction or a number of thousands; give the decimal mark with --decimal point or --decimal comma"
                .formatted(Text.quoted(text)));
      }
      notes.remarkOnce("thousands", () -> "numbers such as " + text + " were read as thousands");
    }
    double value = NumberCells.spelled(text, mark);
    if (value >= 0 && value < Double.POSITIVE_INFINITY) {
      return value;
    } else if (value < 0 && unweighted) {
      notes.remark("negative weights count as links too");
      return 1;
    }
    throw place.error(refusal(text, value));
  }

  private static String refusal(String text, double value) {
    String problem;
    if (text.isEmpty()) {
      return "the weight is missing; fill it in, or give --weight none to count each row as 1";
    } else if (value < 0) {
      problem = "is negative";
    } else if (value > 0 || Text.lower(text).matches("[+-]?inf(inity)?")) {
      problem = "is infinite";
    } else {
      problem =
          NumberCells.isFailedNumber(text) && text.contains("e-")
              ? "is too small to compute with"
              : "is not a number";
    }
    return "the weight %s %s; a weight is a finite number, 0 or more"
        .formatted(Text.quoted(text), problem);
  }
}
