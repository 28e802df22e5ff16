package biflow.formats;

import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Matrix Market file as a biadjacency matrix: rows are left nodes and columns are right nodes.
 */
final class MatrixMarketReader {
  private static final Pattern BANNER =
      Pattern.compile(
          "%+ ?matrixmarket\\s+matrix\\s+(coordinate|array)\\s+(real|double|integer|unsigned-integer|pattern)(?:\\s+(general|symmetric))?");

  private final Words words;
  private final NetworkDraft draft;
  private final boolean symmetric;
  private final int rows;
  private final int columns;

  private MatrixMarketReader(Words words, NetworkDraft draft, boolean symmetric)
      throws IOException {
    this.words = words;
    this.draft = draft;
    this.symmetric = symmetric;
    words.nextLine();
    rows = ReadLimits.nodes(words.whole("the number of rows"), words);
    columns = ReadLimits.nodes(rows + words.whole("the number of columns"), words) - rows;
    if (symmetric && rows != columns) {
      throw words.error(
          "a symmetric matrix must be square, and this one is %s by %s".formatted(rows, columns));
    }
  }

  static Network read(Input text, ReadOptions options, Notes notes) throws IOException {
    try (Words words = new Words(text, options, notes)) {
      String first = words.nextLineOrComment() ? words.rest() : "";
      Matcher banner = BANNER.matcher(Text.lower(first));
      if (!banner.matches()) {
        throw words.error(
            "%s is not a matrix of weights; it must be \"%%%%MatrixMarket matrix\", coordinate or array, real, integer or pattern, and general or symmetric"
                .formatted(Text.quoted(first)));
      }
      MatrixMarketReader reader =
          new MatrixMarketReader(
              words, new NetworkDraft(text, notes), "symmetric".equals(banner.group(3)));
      if (reader.symmetric) {
        notes.remark(
            "the matrix is symmetric, which often means one kind of node; its rows and columns were"
                + " read as two sides");
      }
      if (banner.group(1).equals("array")) {
        reader.readArray();
      } else {
        reader.readEntries(banner.group(2).equals("pattern") || options.ignoresWeights());
      }
      return reader.network();
    }
  }

  private void readEntries(boolean pattern) throws IOException {
    long entries = words.whole("the number of entries");
    for (long entry = 0; entry < entries; entry++) {
      if (!words.nextLine()) {
        throw cutOff(entry, entries);
      }
      int row = index("row", rows);
      int column = index("column", columns);
      link(row, column, pattern ? 1 : words.weight());
    }
    words.skipRest();
  }

  private void readArray() throws IOException {
    long cells = symmetric ? rows * (rows + 1L) / 2 : (long) rows * columns;
    long read = 0;
    for (int column = 0; column < columns; column++) {
      for (int row = symmetric ? column : 0; row < rows; row++, read++) {
        if (!words.findWord()) {
          throw cutOff(read, cells);
        }
        link(row, column, words.cell());
      }
    }
  }

  private Network network() throws IOException {
    if (words.findWord()) {
      throw words.error("there are more entries than the size line announces; correct that line");
    }
    for (int row = 1; row <= rows; row++) {
      draft.nodes().addNode(Side.LEFT, Integer.toString(row));
    }
    for (int column = 1; column <= columns; column++) {
      draft.nodes().addNode(Side.RIGHT, Integer.toString(column));
    }
    return draft.build();
  }

  private void link(int row, int column, double weight) {
    draft.link(row, column, weight);
    if (symmetric && row != column) {
      draft.link(column, row, weight);
    }
  }

  private int index(String noun, int count) {
    long number = words.whole(noun);
    if (number < 1 || number > count) {
      throw words.error(
          "there is no %s %s; the size line numbers them 1 to %s".formatted(noun, number, count));
    }
    return (int) number - 1;
  }

  private InputException cutOff(long read, long announced) {
    return words.error(
        "the file ends after %s of the %s entries that its size line announces; is it cut off?"
            .formatted(Text.number(read), Text.number(announced)));
  }
}
