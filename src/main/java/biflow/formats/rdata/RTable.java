package biflow.formats.rdata;

import biflow.formats.frame.Allowance;
import biflow.formats.frame.Frame;
import biflow.formats.frame.FrameColumn;
import biflow.formats.rdata.RObject.Items;
import biflow.formats.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A matrix or a data frame in an R file. */
public final class RTable {
  /** Tibbles and data.tables are data frames, and a table of two factors is a matrix. */
  public enum Kind {
    DATA_FRAME,
    MATRIX,
    SPARSE_MATRIX
  }

  /** Takes a cell that a sparse matrix stores, with its row and column from 0. */
  public interface EntryVisitor {
    void visit(int row, int column, double value);
  }

  // The package Matrix: numbers, truth values or a pattern, by column or as triplets.
  private static final Pattern SPARSE = Pattern.compile("[dln]g[CT]Matrix");
  private static final int HEAP_BYTES_OF_A_COLUMN = 256;

  private final String name;
  private final Kind kind;
  private final RObject object;
  private final Allowance allowance;

  private RTable(String name, Kind kind, RObject object, Allowance allowance) {
    this.name = name;
    this.kind = kind;
    this.object = object;
    this.allowance = allowance;
  }

  static Optional<RTable> of(String name, RObject object, Allowance allowance) {
    Kind kind;
    if (object.inherits("data.frame")) {
      kind = Kind.DATA_FRAME;
    } else if (object.attribute("dim").length() == 2 && !(object.content() instanceof Items)) {
      kind = Kind.MATRIX;
    } else if (SPARSE.matcher(object.attribute("class").text(0)).matches()) {
      kind = Kind.SPARSE_MATRIX;
    } else {
      return Optional.empty();
    }
    return Optional.of(new RTable(name, kind, object, allowance));
  }

  /** As R would address it, such as "webs$meadow". The whole object of an .rds file has none. */
  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  /** The cells of a data frame, or of a matrix that is not sparse. */
  public Frame frame() {
    return kind == Kind.DATA_FRAME ? dataFrame() : matrix();
  }

  /** How many rows (axis 0) or columns (axis 1) a matrix has. */
  public int size(int axis) {
    double size = object.attribute(kind == Kind.MATRIX ? "dim" : "Dim").number(axis);
    if (!(size >= 0)) {
      throw allowance.damaged("a matrix has no size");
    }
    return (int) size;
  }

  /** The name of a matrix's row or column, or the empty string. */
  public String label(int axis, int index) {
    return labels(axis).text(index);
  }

  /** Visits the cells that a sparse matrix stores. NA is NaN. */
  public void visitEntries(EntryVisitor visitor) {
    RObject rows = object.attribute("i");
    RObject columnStarts = object.attribute("p");
    RObject values = object.attribute("x");
    boolean triplets = object.attributes().containsKey("j");
    int[] sizes = {size(0), size(1)};
    int column = 0;
    for (int entry = 0; entry < rows.length(); entry++) {
      // Past the last start there is NaN, which ends the loop.
      while (columnStarts.number(column + 1) <= entry) {
        column++;
      }
      visitor.visit(
          index(rows.number(entry), sizes[0]),
          index(triplets ? object.attribute("j").number(entry) : column, sizes[1]),
          values.length() == 0 ? 1 : values.number(entry));
    }
  }

  private int index(double index, int size) {
    if (!(index >= 0 && index < size)) {
      throw allowance.damaged("a cell lies outside its matrix");
    }
    return (int) index;
  }

  private RObject labels(int axis) {
    return object.attribute(kind == Kind.MATRIX ? "dimnames" : "Dimnames").item(axis);
  }

  private Frame matrix() {
    int rows = size(0);
    int width = rows == 0 ? 0 : size(1);
    if ((long) rows * width != object.length()) {
      throw allowance.damaged("a matrix has another size than it says");
    }
    allowance.hold((long) HEAP_BYTES_OF_A_COLUMN * width);
    List<FrameColumn> columns = new ArrayList<>();
    if (labels(0).length() == rows) {
      columns.add(RVectors.column("", labels(0), 0));
    }
    for (int column = 0; column < width; column++) {
      columns.add(RVectors.column(label(1, column), object, column * rows));
    }
    return new Frame(rows, columns);
  }

  private Frame dataFrame() {
    RObject rowNames = object.attribute("row.names");
    // Rows that are only counted are saved as NA and their number.
    boolean counted =
        rowNames.content() instanceof RObject.Numbers && Double.isNaN(rowNames.number(0));
    int rows = counted ? (int) Math.abs(rowNames.number(1)) : rowNames.length();
    allowance.hold((long) HEAP_BYTES_OF_A_COLUMN * object.length());
    List<FrameColumn> columns = new ArrayList<>();
    if (!counted) {
      columns.add(RVectors.column("", rowNames, 0));
    }
    for (int index = 0; index < object.length(); index++) {
      String title = object.attribute("names").text(index);
      RObject column = object.item(index);
      if (column.length() != rows || column.inherits("data.frame") || column.inherits("POSIXlt")) {
        throw allowance.error(
            "the column %s is no plain vector with a value for each row; take it out, or save the table with write.csv"
                .formatted(Text.quoted(title)));
      }
      columns.add(RVectors.column(title, column, 0));
    }
    return new Frame(rows, columns);
  }
}
