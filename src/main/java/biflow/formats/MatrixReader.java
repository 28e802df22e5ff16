package biflow.formats;

import biflow.formats.shape.Column;
import biflow.formats.shape.Layout;
import biflow.formats.shape.MatrixColumns;
import biflow.formats.shape.Sample;
import biflow.formats.shape.SampleRow;
import biflow.formats.shape.Vocabulary;
import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A biadjacency matrix: rows are left nodes, columns are right nodes, and cells are weights. */
final class MatrixReader {
  private static final String DESCRIBES = "describes the columns";

  private final Table table;
  private final Layout layout;
  private final MatrixColumns columns;
  private final Weights weights;
  private final ReadOptions options;
  private final Gaps gaps;
  private final Notes notes;
  private final NetworkDraft draft;
  private final MatrixAxis rowAxis;
  private final MatrixAxis columnAxis;
  // Columns that were empty in the sample, and so have no place in the layout.
  private final int[] unnamedCells;
  private final List<Long> rowLines = new ArrayList<>();
  // Rows that describe the columns if no node follows them.
  private final List<Integer> closingRows = new ArrayList<>();
  private String lastNode = "";
  private long missingCells;
  private String missingMark = "";

  private MatrixReader(Table table, MatrixColumns columns, ReadOptions options, Notes notes) {
    this.table = table;
    layout = columns.layout();
    this.notes = notes;
    this.columns = columns;
    weights = Weights.shownBy(table, layout, columns.values(), options, notes);
    this.options = options;
    gaps = new Gaps(options, notes);
    draft = new NetworkDraft(table, notes);
    rowAxis =
        new MatrixAxis(
            Side.LEFT,
            "row",
            notes,
            row ->
                lineOf(row)
                    .error("the row holds weights but has no name; give it one, or " + Gaps.CURE));
    columnAxis =
        new MatrixAxis(
            Side.RIGHT,
            "column",
            notes,
            column ->
                table.error(
                    "column %1$s holds weights but has no name in the header; give it one, or if it is no node, leave it out with --ignore-columns column%1$s"
                        .formatted(columns.values().get(column).index() + 1)));
    boolean[] known = new boolean[layout.reach()];
    layout.allColumns().forEach(column -> known[column.index()] = true);
    unnamedCells = IntStream.range(0, known.length).filter(cell -> !known[cell]).toArray();
  }

  static Network read(Table table, MatrixColumns columns, ReadOptions options, Notes notes)
      throws IOException {
    return new MatrixReader(table, columns, options, notes).read();
  }

  private Network read() throws IOException {
    boolean named = layout.hasHeader() && !columns.labels().isEmpty();
    for (Column column : columns.values()) {
      addColumn(column);
    }
    if (!named) {
      String unnamed =
          layout.hasHeader() ? "rows" : columns.labels().isEmpty() ? "rows and columns" : "columns";
      notes.remark("the " + unnamed + " have no names and were numbered");
    }
    try (TableBody body = new TableBody(table, layout, notes)) {
      while (body.next()) {
        readRow(body.row());
      }
    }
    closingRows.forEach(row -> rowAxis.leaveOut(row, DESCRIBES));
    gaps.remark();
    if (missingCells > 0) {
      notes.remark(
          "cells that hold %s are no links (%s)"
              .formatted(Text.quoted(missingMark), Text.count(missingCells, "cell")));
    }
    if (columns.labels().size() == 1 && !columns.labels().get(0).name().isEmpty()) {
      draft.nodes().sideName(Side.LEFT, ReadLimits.name(columns.labels().get(0).name(), table));
    }
    columnAxis.leaveOutTotals(draft, rowAxis);
    rowAxis.leaveOutTotals(draft, columnAxis);
    int[] left = rowAxis.addNodes(draft);
    int[] right = columnAxis.addNodes(draft);
    Network network = draft.build(row -> left[row], column -> right[column]);
    if (options.oneIdSpace()) {
      network = TwoColouring.of(network, table, notes);
    }
    if (named) {
      NameChecks.remarkOn(network, notes);
    }
    return options.ignoresWeights() ? network.unweighted() : network;
  }

  private void addColumn(Column column) {
    if (!layout.hasHeader()) {
      columnAxis.add(Integer.toString(columnAxis.size() + 1));
      return;
    }
    // A last column without a name may hold totals, or show that all names have slipped.
    boolean inner = columnAxis.size() < columns.values().size() - 1;
    boolean numbered = column.name().isEmpty() && inner && !column.isBlank();
    int index = columnAxis.add(ReadLimits.name(numbered ? column.label() : column.name(), table));
    if (numbered) {
      notes.remarkOnce(
          "unnamed",
          () -> "columns without a name, such as %s, are nodes".formatted(column.title()));
    } else if (Gaps.isMissing(column.name()) && isUnknown(column.name(), table)) {
      columnAxis.leaveOut(index, "has no name");
    }
  }

  // A matrix may well have one row or column for each code of two letters.
  private boolean isUnknown(String name, Place place) {
    boolean codes =
        columns.labels().stream().anyMatch(Column::holdsCodes)
            || columns.values().stream().limit(2).allMatch(value -> value.name().length() == 2);
    return !name.isEmpty() && gaps.isUnknown(name, codes, place);
  }

  // At the top of the matrix such a row is left out at once, since it may hold words.
  private void placeRow(int index, String name, Rows row) {
    String neighbour = lastNode.isEmpty() ? lastSampledName() : lastNode;
    if (!MatrixColumns.mayDescribeColumns(name)
        || !columns.isDescribedBy(row.copy(), name, neighbour)) {
      lastNode = name;
      closingRows.clear();
    } else if (lastNode.isEmpty()) {
      rowAxis.leaveOut(index, DESCRIBES);
    } else {
      closingRows.add(index);
    }
  }

  private String lastSampledName() {
    SampleRow last = layout.body().get(layout.body().size() - 1);
    return columns.labels().isEmpty() ? "" : last.cell(columns.labels().get(0).index());
  }

  private void readRow(Rows row) {
    String name = nameOf(row);
    if (isNote(row) || numbersTheColumns(row)) {
      notes.remarkOnce(
          "note", () -> "line " + row.line() + " is no row of the matrix and was left out");
      return;
    }
    if ((name.isEmpty() && gaps.skips()) || (Gaps.isMissing(name) && isUnknown(name, row))) {
      gaps.leaveOut(row);
      return;
    }
    checkWidth(row);
    int index = rowAxis.add(name);
    if (!rowAxis.isLeftOut(index) && !rowAxis.isNamedTotal(index)) {
      placeRow(index, name, row);
    }
    rowLines.add(row.line());
    for (int column = 0; column < columnAxis.size() && !rowAxis.isLeftOut(index); column++) {
      int cell = columns.values().get(column).index();
      if (!row.isEmpty(cell) && !columnAxis.isLeftOut(column)) {
        boolean total = rowAxis.isNamedTotal(index) || columnAxis.isNamedTotal(column);
        draft.link(index, column, weight(row, cell, total));
      }
    }
  }

  private double weight(Rows row, int cell, boolean total) {
    double plain = weights.plain(row.bytes(), row.start(cell), row.end(cell));
    if (plain >= 0) {
      return plain;
    }
    String text = row.text(cell);
    if (Gaps.isMissing(text)) {
      missingMark = missingCells++ == 0 ? text : missingMark;
      return 0;
    } else if (layout.sample().isCrossed() && Sample.isCross(text)) {
      notes.remarkOnce("cross", () -> "cells that hold " + Text.quoted(text) + " have weight 1");
      return 1;
    } else if ((total && text.startsWith("="))
        || (layout.sample().isCrossed() && Sample.isNought(text))) {
      return 0;
    }
    return weights.of(text, () -> row.where() + ", column " + (cell + 1));
  }

  private String nameOf(Rows row) {
    if (columns.labels().isEmpty()) {
      return Integer.toString(rowAxis.size() + 1);
    }
    String name =
        columns.labels().stream()
            .map(label -> row.text(label.index()))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" "));
    return ReadLimits.name(name, row);
  }

  private boolean isNote(Rows row) {
    int first = layout.columns().get(0).index();
    return row.holdsOnly(first) && Vocabulary.isProse(row.text(first));
  }

  // A header of several rows often ends with one that numbers the columns.
  private boolean numbersTheColumns(Rows row) {
    if (row.line() != layout.body().get(0).line()
        || (layout.headers().size() < 2 && columns.labels().size() < 2)) {
      return false;
    }
    String name = nameOf(row);
    return (Vocabulary.isHeading(name) && name.chars().noneMatch(Character::isDigit))
        || (layout.headers().size() > 1
            && IntStream.range(0, columnAxis.size())
                .allMatch(
                    column ->
                        Decimals.whole(row.text(columns.values().get(column).index()))
                            == column + 1));
  }

  private void checkWidth(Rows row) {
    for (int cell : unnamedCells) {
      if (!row.isEmpty(cell) && !Gaps.isMissing(row.text(cell))) {
        throw row.error(
            "column %s holds %s but has no name; give it one"
                .formatted(cell + 1, Text.quoted(row.text(cell))));
      }
    }
    if (row.size() >= layout.reach() || !table.isText()) {
      return;
    } else if (table.isSpaced()) {
      throw row.error(
          "the row has %s but the matrix has %s; write 0 for no link, and put quotes around names with spaces"
              .formatted(Text.count(row.size(), "cell"), layout.reach()));
    }
    notes.remarkOnce(
        "short",
        () -> "short rows, such as line " + row.line() + ", were filled up with empty cells");
  }

  private Place lineOf(int row) {
    return () -> table.where() + ", line " + rowLines.get(row);
  }
}
