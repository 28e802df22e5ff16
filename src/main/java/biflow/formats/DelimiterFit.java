package biflow.formats;

import biflow.formats.shape.Comment;
import biflow.formats.text.NumberCells;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * How well one delimiter splits the first lines of a text. The right one splits most rows, into
 * equally many cells, and leaves no other delimiter inside them.
 */
final class DelimiterFit {
  // In order of preference on a tie.
  private static final List<String> MARKED = List.of("\t", ";", ",", "::", "|");
  private static final Pattern LEFTOVER = Pattern.compile("[,;|](?! )|\t|::");
  private static final int CHECKED_CELLS = 50;
  private static final int FEW_ROWS = 3;

  private final Delimiter delimiter;
  private final Map<Integer, Integer> rowsOfSize = new HashMap<>();
  private int rows;
  private int splitRows;
  private int rowsFromFirstSplit;
  // For each row, the share of its cells that hold another delimiter.
  private double leftovers;
  private int cellsWithLoneQuotes;
  private int rowsOfNumbers;
  private int firstSize;
  private boolean hasEmptyFirstCell;
  private int width;

  private DelimiterFit(Input head, Delimiter delimiter) throws IOException {
    this.delimiter = delimiter;
    try (Rows cells = new DelimitedRows(head, delimiter, 0, new Notes())) {
      while (nextOrNone(cells)) {
        add(cells);
      }
    }
  }

  static Delimiter best(Input head) throws IOException {
    List<DelimiterFit> fits = new ArrayList<>();
    for (String marked : MARKED) {
      fits.add(new DelimiterFit(head, Delimiter.of(marked)));
    }
    DelimiterFit spaces = new DelimiterFit(head, Delimiter.SPACES);
    DelimiterFit best =
        fits.stream()
            .filter(DelimiterFit::splitsEnough)
            .reduce((earlier, later) -> later.score() > earlier.score() + 1e-9 ? later : earlier)
            .orElse(null);
    if (best != null) {
      return spaces.beats(best) ? Delimiter.SPACES : best.delimiter;
    }
    DelimiterFit gaps = new DelimiterFit(head, Delimiter.GAPS);
    boolean aligned = gaps.splitRows == gaps.rows && gaps.evenness() == 1 && spaces.evenness() < 1;
    return aligned ? Delimiter.GAPS : Delimiter.SPACES;
  }

  /** Groups are of any length, and many may have one member, so evenness tells nothing. */
  static Delimiter forGroups(Input head, Optional<String> withinCells) throws IOException {
    DelimiterFit best = null;
    for (String marked : MARKED) {
      DelimiterFit fit = new DelimiterFit(head, Delimiter.of(marked));
      if (!withinCells.equals(Optional.of(marked))
          && (best == null || fit.groupScore() > best.groupScore())) {
        best = fit;
      }
    }
    // One comma may be a title's.
    boolean splits = best != null && best.splitRows > (best.rows > FEW_ROWS ? 1 : 0);
    return best != null && splits ? best.delimiter : Delimiter.SPACES;
  }

  // A tab seldom stands in a name.
  private int groupScore() {
    return delimiter.equals(Delimiter.TAB) ? 2 * splitRows : splitRows;
  }

  // The head may end inside a quoted cell, and a wrong delimiter may see quotes that never close.
  private static boolean nextOrNone(Rows cells) throws IOException {
    try {
      return cells.next();
    } catch (InputException unclosedQuote) {
      return false;
    }
  }

  private void add(Rows cells) {
    boolean split = !cells.isEmptyFrom(1) || cells.size() > 2;
    if (cells.comment() == Comment.YES || (cells.comment() == Comment.MAYBE && !split)) {
      return;
    }
    firstSize = rows++ == 0 ? cells.size() : firstSize;
    hasEmptyFirstCell |= cells.isEmpty(0);
    rowsFromFirstSplit += split || splitRows > 0 ? 1 : 0;
    if (!split) {
      return;
    }
    splitRows++;
    if (rowsOfSize.merge(cells.size(), 1, Integer::sum) >= rowsOfSize.getOrDefault(width, 0)) {
      width = cells.size();
    }
    int checked = Math.min(cells.size(), CHECKED_CELLS);
    boolean numbers = true;
    for (int cell = 0; cell < checked; cell++) {
      String text = cells.text(cell);
      if (!NumberCells.isNumber(text)) {
        numbers = false;
        cellsWithLoneQuotes += (int) (text.chars().filter(c -> c == '"').count() % 2);
        leftovers += LEFTOVER.matcher(text).find() ? 1.0 / checked : 0;
      }
    }

    rowsOfNumbers += numbers ? 1 : 0;
  }

  // Titles above the table need not split.
  private boolean splitsEnough() {
    return splitRows > 0
        && (2 * splitRows >= rows || (splitRows >= 3 && splitRows >= 0.8 * rowsFromFirstSplit));
  }

  // R writes a header that is one cell short.
  private double evenness() {
    int even =
        rowsOfSize.getOrDefault(width, 0) + (firstSize == width - 1 && firstSize > 1 ? 1 : 0);
    return even / (double) Math.max(1, rows);
  }

  private double score() {
    return evenness() + (splitRows - 1.5 * leftovers) / rows;
  }

  // Spaces lie inside names too, so they win only where the other reading is plainly wrong.
  private boolean beats(DelimiterFit other) {
    if (cellsWithLoneQuotes == 0
        && other.cellsWithLoneQuotes >= other.splitRows
        && width >= 2
        && !other.delimiter.equals(Delimiter.TAB)) {
      return true;
    } else if (leftovers > 0 || width < 2 || evenness() < other.evenness()) {
      return false;
    } else if (other.delimiter.equals(Delimiter.TAB)) {
      boolean mixedWithSpaces =
          width > other.width && rowsOfNumbers >= rows - 1 && rowsOfNumbers > 0;
      boolean alignedWithTabs =
          width <= 3
              && rowsOfSize.size() == 1
              && other.rowsOfSize.size() > 1
              && other.widest() > width;
      return !other.hasEmptyFirstCell && (mixedWithSpaces || alignedWithTabs);
    }
    return other.delimiter.equals(Delimiter.COMMA) && width >= 3;
  }

  private int widest() {
    return rowsOfSize.keySet().stream().mapToInt(size -> size).max().orElse(0);
  }
}
