package biflow.formats;

import biflow.formats.shape.SampleRow;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** Another table with each row's cells changed. A row that is given no cells is passed over. */
record EditedTable(Table source, Function<SampleRow, List<String>> edit) implements Table {
  @Override
  public Rows open() throws IOException {
    Rows rows = source.open();
    return new Rows() {
      @Override
      boolean read() throws IOException {
        if (!rows.next()) {
          return false;
        }
        beginRow(rows.line(), rows.comment());
        edit.apply(rows.copy()).forEach(this::addCell);
        return true;
      }

      @Override
      String where(long line) {
        return rows.where(line);
      }

      @Override
      public void close() throws IOException {
        rows.close();
      }
    };
  }

  @Override
  public boolean isSpaced() {
    return source.isSpaced();
  }

  @Override
  public boolean isText() {
    return source.isText();
  }

  @Override
  public char usualDecimalMark() {
    return source.usualDecimalMark();
  }

  @Override
  public String where() {
    return source.where();
  }
}
