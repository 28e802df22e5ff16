package biflow.formats;

import biflow.formats.text.NumberCells;
import biflow.network.Network;
import java.io.IOException;
import java.util.List;

/** Reads a table as a link list or as a matrix, whichever it is. */
final class TableReader {
  private static final double SPARSE = 0.1;
  private static final int LONG_FOR_A_FULL_MATRIX = 30;

  private final Layout layout;
  private final List<Column> columns;

  private TableReader(Layout layout) {
    this.layout = layout;
    List<Column> all = layout.columns();
    boolean numbered =
        all.size() > 2 && LinkColumns.countsRows(all.get(0), layout) && all.get(1).isText();
    columns = numbered ? all.subList(1, all.size()) : all;
  }

  static ParsedNetwork read(Table table, ReadOptions options, Notes notes) throws IOException {
    Sample sample = new Sample(table);
    if (sample.rows().stream().allMatch(row -> row.filled() < 2)) {
      throw oneColumn(table, sample.rows().get(0));
    }
    Layout layout = HeaderFinder.layoutOf(sample, options, notes);
    if (layout.columns().size() < 2) {
      throw oneColumn(table, layout.body().get(0));
    }
    NetworkFormat format =
        options
            .format()
            .orElseGet(
                () ->
                    options.choosesColumns()
                        ? NetworkFormat.LINKS
                        : new TableReader(layout).format());
    Network network =
        format == NetworkFormat.MATRIX
            ? MatrixReader.read(layout, options, notes)
            : LinkListReader.read(layout, options, notes);

    return new ParsedNetwork(network, format);
  }

  private static InputException oneColumn(Table table, SampleRow row) {
    return table.error(
        "line %s, %s, has one column, and a link needs two; if something else parts the cells, give it with --delimiter"
            .formatted(row.line(), row.excerpt()));
  }

  private NetworkFormat format() {
    long texts = columns.stream().filter(Column::isText).count();
    boolean matrix;
    if (layout.headers().size() > 1 || layout.sample().isCrossed()) {
      matrix = true;
    } else if (columns.size() == 2) {
      if (layout.body().size() > 4 && isBinary()) {
        throw ambiguous();
      }
      matrix = hasEmptyCorner() && !columns.get(1).isText() && columns.get(0).isUnique();
    } else if (texts == 0) {
      matrix = layout.hasHeader() ? numbersUnderHeaderAreMatrix() : bareNumbersAreMatrix();
    } else {
      matrix = namesAndNumbersAreMatrix(texts);
    }
    return matrix ? NetworkFormat.MATRIX : NetworkFormat.LINKS;
  }

  private boolean namesAndNumbersAreMatrix(long texts) {
    Column first = columns.get(0);
    Column last = columns.get(columns.size() - 1);
    List<Column> values = columns.stream().filter(column -> !column.isText()).toList();
    if (texts > 1) {
      // Either remarks follow the values, or the rows have several names, such as genus and
      // species.
      boolean remarks = first.isText() && !first.repeats() && !columns.get(1).isText();
      boolean names = values.size() >= 3 && isSparse(values) && !last.isText();
      return layout.hasHeader()
          && values.size() >= 2
          && !headerNamesLinks()
          && (remarks || (names && !first.repeats()) || (names && !columns.get(1).repeats()));
    } else if (first.isText()) {
      return hasEmptyCorner() || (!headerNamesLinks() && oneNameAndNumbersAreMatrix(first, values));
    } else if (last.isText() && layout.hasHeader() && last.name().isEmpty()) {
      return true;
    }
    Column names = columns.stream().filter(Column::isText).findFirst().orElseThrow();
    return layout.hasHeader()
        && columns.size() > 3
        && !headerNamesLinks()
        && (hasEmptyCorner() || (!names.repeats() && (names.equals(last) || first.isUnique())));
  }

  private boolean oneNameAndNumbersAreMatrix(Column names, List<Column> values) {
    Column second = values.get(0);
    if (!second.isWhole() || second.hasGaps() || columns.size() > 4) {
      return true;
    }
    // Ids may start at zero, but listed links seldom weigh nothing.
    boolean zeroWeights = isSparse(values.subList(1, values.size()));
    if (names.repeats() && !zeroWeights) {
      return false;
    }
    boolean full = values.stream().allMatch(column -> column.emptiness() == 0);
    boolean linkLike =
        full && (second.dwarfs(values.get(1)) || layout.body().size() > LONG_FOR_A_FULL_MATRIX);
    if (layout.hasHeader() ? linkLike : names.repeats() || !isSparse(values)) {
      throw ambiguous();
    }
    return true;
  }

  private boolean numbersUnderHeaderAreMatrix() {
    if (headerNamesLinks()) {
      return false;
    }
    List<Column> rest = columns.subList(1, columns.size());
    if (hasEmptyCorner()) {
      // pandas numbers the rows of a link list in just the same way.
      if (rest.size() <= 3
          && columns.get(0).isRunning()
          && rest.get(0).repeats()
          && !isSparse(rest)
          && layout.body().size() > 10) {
        throw ambiguous();
      }
      return true;
    } else if (!NumberCells.isNumber(columns.get(0).name())
        && rest.stream().map(Column::name).allMatch(NumberCells::isNumber)) {
      return true;
    } else if (columns.size() <= 4 && couldBeLinks()) {
      Column first = columns.get(0);
      boolean cellsLookLikeCounts =
          columns.get(1).greatest() <= 1
              || (isSparse(rest) && (first.isRising() || rest.stream().allMatch(first::dwarfs)));
      // As links, rows that count up would give every left node just one.
      if (first.isRunning() && !cellsLookLikeCounts) {
        throw ambiguous();
      }
      return first.isUnique() && cellsLookLikeCounts;
    }
    return true;
  }

  private boolean bareNumbersAreMatrix() {
    boolean narrow = columns.size() <= 4;
    if (narrow && couldBeLinks()) {
      return false;
    }
    boolean wholeEnds = columns.get(0).isWhole() && columns.get(1).isWhole();

    boolean numberedRows = columns.get(0).isRising() && layout.body().size() > 3;
    if (!numberedRows
        && (!wholeEnds
            || isBinary()
            || (!narrow
                && isSparse(columns.subList(0, 2))
                && isSparse(columns.subList(1, columns.size()))))) {
      return true;
    }
    throw ambiguous();
  }

  // Ids are whole numbers, and they and the weights are not both often zero.
  private boolean couldBeLinks() {
    return columns.get(0).isWhole()
        && columns.get(1).isWhole()
        && (columns.get(2).emptiness() < SPARSE
            || (columns.get(1).emptiness() < SPARSE && columns.get(0).emptiness() < SPARSE))
        && !isBinary();
  }

  // Between two nodes on each side there is room for only four links.
  private boolean isBinary() {
    return layout.body().stream()
            .allMatch(row -> row.cells().stream().allMatch(cell -> cell.matches("[01]?")))
        && (layout.body().size() > 4 || columns.get(columns.size() - 1).emptiness() > 0);
  }

  private boolean headerNamesLinks() {
    List<Column> named = hasEmptyCorner() ? columns.subList(1, columns.size()) : columns;
    List<String> names = named.stream().map(Column::name).limit(LinkColumns.MOST_COLUMNS).toList();
    if (!layout.hasHeader()
        || named.size() > LinkColumns.MOST_COLUMNS
        || named.stream()
            .allMatch(
                column ->
                    Vocabulary.plain(column.name())
                            .equals(Vocabulary.plain(names.get(names.size() - 1)))
                        && named.size() > 3)) {
      return false;
    }
    List<String> plain = names.stream().map(Vocabulary::plain).toList();
    // Series such as "site 1", "site 2" and "site 3" are the columns of a matrix.
    List<Column> sides =
        named.stream()
            .filter(
                column ->
                    column.isText()
                        || (Vocabulary.isSide(column.name())
                            && column.isWhole()
                            && !isInSeries(column, plain)))
            .toList();
    boolean weighted =
        named.stream()
            .anyMatch(
                column ->
                    Vocabulary.isWeight(column.name())
                        && !Vocabulary.isSummary(column.name())
                        && !isInSeries(column, plain));
    boolean repeats = sides.stream().anyMatch(Column::repeats);
    boolean filledSides = sides.stream().filter(column -> column.emptiness() < 0.25).count() >= 2;
    return Vocabulary.PAIRS.stream().anyMatch(plain::containsAll)
        || (weighted && (named.size() == 3 || (sides.size() >= 2 && repeats)))
        || (filledSides && named.get(0).repeats() && named.size() <= 4)
        || (names.stream().filter(Vocabulary::isId).count() >= 2 && sides.size() >= 2);
  }

  private static boolean isInSeries(Column column, List<String> plainNames) {
    String plain = Vocabulary.plain(column.name());
    return plainNames.indexOf(plain) != plainNames.lastIndexOf(plain);
  }

  private boolean hasEmptyCorner() {
    return layout.hasHeader()
        && (columns.get(0).name().isEmpty() || columns.get(0).name().equals("Unnamed: 0"));
  }

  private static boolean isSparse(List<Column> values) {
    return values.stream().mapToDouble(Column::emptiness).average().orElse(0) >= SPARSE;
  }

  private InputException ambiguous() {
    SampleRow row = layout.body().get(0);
    return layout
        .table()
        .error(
            "rows such as line %s, %s, may be links or rows of a matrix; settle it with --format links or --format matrix"
                .formatted(row.line(), row.excerpt()));
  }
}
