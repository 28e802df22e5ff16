package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.shape.Comment;
import biflow.formats.shape.Layout;
import biflow.formats.text.NumberCells;
import biflow.formats.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Moves through the data rows of a table, past comments and repeats of the header. */
final class TableBody implements Closeable {
  private final Layout layout;
  private final Rows rows;
  private final Notes notes;
  private final long firstLine;
  private final byte[][] header;

  TableBody(Table table, Layout layout, Notes notes) throws IOException {
    this.layout = layout;
    this.notes = notes;
    firstLine = layout.body().get(0).line();
    List<String> cells = layout.hasHeader() ? layout.headers().get(0).cells() : List.of();
    header = cells.stream().map(cell -> cell.getBytes(UTF_8)).toArray(byte[][]::new);
    rows = table.open();
  }

  /** The current row. */
  Rows row() {
    return rows;
  }

  boolean next() throws IOException {
    while (rows.next()) {
      if (rows.line() < firstLine || (rows.comment() != Comment.NO && isComment())) {
        continue;
      } else if (repeatsHeader()) {
        notes.remarkOnce(
            "header again",
            () -> "the header comes again on line " + rows.line() + " and was left out");
        continue;
      } else if (!rows.isEmptyFrom(layout.reach())) {
        throw rows.error(tooManyCells());
      }
      return true;
    }
    return false;
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }

  private boolean isComment() {
    boolean comment =
        layout.sample().isComment(rows.comment(), rows.size(), rows.text(0), rows.holdsOnly(0));
    if (!comment) {
      notes.remarkOnce(
          "not a comment",
          () ->
              "rows such as line %s, which starts with %s, were read as data"
                  .formatted(rows.line(), Text.quoted(rows.text(0))));
    } else if (rows.size() == layout.sample().width() && !rows.holdsOnly(0)) {
      notes.remarkOnce(
          "comment", () -> "rows such as line " + rows.line() + " were left out as comments");
    }
    return comment;
  }

  private boolean repeatsHeader() {
    for (int cell = 0; cell < header.length; cell++) {
      if (!Arrays.equals(
          rows.bytes(), rows.start(cell), rows.end(cell), header[cell], 0, header[cell].length)) {
        return false;
      }
    }
    // Under a header of numbers, an equal row may well be data.
    return header.length > 0 && !NumberCells.isNumber(rows.text(header.length - 1));
  }

  private String tooManyCells() {
    int extra = layout.reach();
    while (rows.isEmpty(extra)) {
      extra++;
    }
    return "cell %s, %s, lies beyond the table's %s; put quotes around names and numbers that hold the delimiter, or give --delimiter or --skip"
        .formatted(extra + 1, Text.quoted(rows.text(extra)), Text.count(layout.reach(), "column"));
  }
}
