package biflow.formats;

import biflow.formats.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One of the first rows of a table, kept to work out the table's layout. */
record SampleRow(long line, List<String> cells, Rows.Comment comment) {

  static SampleRow of(Rows rows) {
    List<String> cells = new ArrayList<>(rows.size());
    for (int cell = 0; cell < rows.size(); cell++) {
      cells.add(rows.text(cell));
    }
    return new SampleRow(rows.line(), cells, rows.comment());
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  int size() {
    return cells.size();
  }

  /** The columns whose cells are not empty. */
  IntStream filledColumns() {
    return IntStream.range(0, size()).filter(column -> !cells.get(column).isEmpty());
  }

  int filled() {
    return (int) filledColumns().count();
  }

  /** The cells up to the last one that is not empty. */
  int reach() {
    return filledColumns().max().orElse(-1) + 1;
  }

  /** The row with an empty cell put in front. */
  SampleRow shifted() {
    List<String> shifted = new ArrayList<>(cells);
    shifted.add(0, "");
    return new SampleRow(line, shifted, comment);
  }

  /** The row without the mark that made it a comment. */
  SampleRow uncommented(boolean spaced) {
    List<String> bare = new ArrayList<>(cells);
    String first = bare.get(0).replaceFirst("^[#%/]+\\s*", "");
    if (!first.isEmpty()) {
      bare.set(0, first);
    } else if (spaced) {
      bare.remove(0);
    }
    return new SampleRow(line, bare, Rows.Comment.NO);
  }

  String excerpt() {
    return Text.quoted(String.join(" ", cells.subList(0, Math.min(size(), 20))).strip());
  }
}
