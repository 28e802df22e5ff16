package biflow.formats.shape;

import biflow.formats.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** One of the first rows of a table, kept to work out the table's layout. */
public record SampleRow(long line, List<String> cells, Comment comment) {
  private static final int QUOTED_CELLS = 20;

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public int size() {
    return cells.size();
  }

  /** The columns whose cells are not empty. */
  IntStream filledColumns() {
    return IntStream.range(0, size()).filter(column -> !cells.get(column).isEmpty());
  }

  public int filled() {
    return size() - Collections.frequency(cells, "");
  }

  /** The cells up to the last one that is not empty. */
  public int reach() {
    int reach = size();
    while (reach > 0 && cells.get(reach - 1).isEmpty()) {
      reach--;
    }
    return reach;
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
    return new SampleRow(line, bare, Comment.NO);
  }

  /** The first cell that is not empty. */
  public String firstFilled() {
    return cell(filledColumns().findFirst().orElse(0));
  }

  boolean holdsOnlyBits() {
    return cells.stream().allMatch(cell -> cell.isEmpty() || cell.equals("0") || cell.equals("1"));
  }

  /** Its line and its start, to stand in the middle of a message. */
  String cited() {
    return "line " + line + ", " + excerpt() + ",";
  }

  public String excerpt() {
    return Text.quoted(String.join(" ", cells.subList(0, Math.min(size(), QUOTED_CELLS))).strip());
  }
}
