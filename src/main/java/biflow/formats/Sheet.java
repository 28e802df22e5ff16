package biflow.formats;

import biflow.formats.shape.Comment;
import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** One sheet of a workbook as a table. */
record Sheet(Place workbook, String name, boolean hidden, int skippedLines, Source source)
    implements Table {

  /** A row's number from 1, and its cells as text. */
  record Line(long number, List<String> cells) {}

  interface Source {
    Iterator<Line> lines() throws IOException;
  }

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.|General");
  private static final Pattern DATE_PARTS = Pattern.compile("(?i)[dy]|m{3}|h:m");
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final int LAST_DAY = 2_958_465;

  /** A number as text. A date is a number to Excel, but must not pass for a weight. */
  static String text(double value, boolean date, ReadOptions options) {
    if (date && value >= 0 && value <= LAST_DAY) {
      String day = DAY_ZERO.plusDays((long) value).toString();
      return value % 1 == 0
          ? day
          : day + " " + LocalTime.ofSecondOfDay((long) (value % 1 * 86_400));
    }
    return Decimals.format(value).replace('.', options.decimalMark().orElse('.'));
  }

  static boolean isDateFormat(int id, String format) {
    return (id >= 14 && id <= 22)
        || DATE_PARTS.matcher(LITERALS.matcher(format).replaceAll("")).find();
  }

  /** Libraries report a damaged workbook with any exception at all. */
  static InputException damaged(Place place, RuntimeException cause) {
    return cause instanceof InputException known
        ? known
        : new InputException(
            place.where()
                + ": the workbook is damaged; open it in Excel and save it again, or save it as"
                + " CSV",
            cause);
  }

  @Override
  public Rows open() throws IOException {
    try {
      return new SheetRows(source.lines());
    } catch (RuntimeException e) {
      throw damaged(this, e);
    }
  }

  @Override
  public String where() {
    return workbook.where() + ", sheet " + Text.quoted(name);
  }

  private final class SheetRows extends Rows {
    private final Iterator<Line> lines;

    SheetRows(Iterator<Line> lines) {
      this.lines = lines;
    }

    @Override
    boolean read() {
      Line next;
      try {
        if (!lines.hasNext()) {
          return false;
        }
        next = lines.next();
      } catch (RuntimeException e) {
        throw damaged(Sheet.this, e);
      }
      beginRow(next.number(), Comment.NO);
      if (next.number() > skippedLines) {
        next.cells().forEach(this::addCell);
      }
      return true;
    }

    @Override
    String where(long line) {
      return Sheet.this.where() + ", line " + line;
    }

    // The workbook owns whatever is open.
    @Override
    public void close() {}
  }
}
