package biflow.formats;

import biflow.formats.shape.Column;
import biflow.formats.shape.Comment;
import biflow.formats.shape.Sample;
import biflow.formats.shape.SampleRow;
import biflow.formats.shape.Separation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes the first rows of a table, from which its shape is decided. */
final class Sampler {
  private static final int FEWEST_ROWS = 8;
  private static final int MOST_CELLS = 200_000;

  private Sampler() {}

  static Sample of(Table table) throws IOException {
    List<SampleRow> rows = new ArrayList<>();
    SampleRow above = null;
    boolean more;
    try (Rows source = table.open()) {
      long cells = 0;
      for (more = source.next(); more && hasRoom(rows.size(), cells); more = source.next()) {
        if (source.comment() != Comment.YES) {
          rows.add(source.copy());
          cells += source.size();
        } else if (rows.isEmpty()) {
          above = source.copy();
        }
      }
    }
    Optional<Sample.Rest> rest =
        more ? Optional.of((row, columns) -> recurs(table, row, columns)) : Optional.empty();
    return new Sample(rows, Optional.ofNullable(above), separation(table), rest);
  }

  private static boolean hasRoom(int rows, long cells) {
    return rows < (cells < MOST_CELLS ? Sample.MOST_ROWS : FEWEST_ROWS);
  }

  private static Separation separation(Table table) {
    if (table.isSpaced()) {
      return Separation.SPACES;
    }
    return table.isText() ? Separation.DELIMITER : Separation.SHEET;
  }

  private static boolean recurs(Table table, SampleRow row, List<Column> columns) {
    try (Rows rows = table.open()) {
      while (rows.next()) {
        for (Column column : columns) {
          if (rows.text(column.index()).equals(row.cell(column.index()))
              && !rows.copy().cells().equals(row.cells())) {
            return true;
          }
        }
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
