package biflow.formats;

import biflow.formats.shape.Column;
import biflow.formats.shape.Layout;
import biflow.formats.shape.LinkColumns;
import biflow.formats.shape.SampleRow;
import biflow.formats.shape.Vocabulary;
import biflow.formats.text.Decimals;
import biflow.formats.text.NumberCells;
import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A table with a row for each link. */
final class LinkListReader {
  private static final int NO_COLUMN = -1;

  private final Table table;
  private final Layout layout;
  private final LinkColumns columns;
  private final int leftCell;
  private final int rightCell;
  private final int weightCell;
  private final boolean leftHoldsNumbers;
  private final Weights weights;
  private final Notes notes;
  private final boolean unweighted;
  private final Gaps gaps;
  private final ListedLinks listed;
  private long links;
  private double weightSoFar;
  // A note may close the table, but one in the middle of it is a broken row.
  private @Nullable InputException ifMoreRowsFollow;

  private LinkListReader(Table table, LinkColumns columns, ReadOptions options, Notes notes) {
    this.table = table;
    layout = columns.layout();
    this.notes = notes;
    this.columns = columns;
    leftCell = columns.left().index();
    rightCell = columns.right().index();
    weightCell = columns.weight().map(Column::index).orElse(NO_COLUMN);
    leftHoldsNumbers = columns.left().isPurelyNumeric();
    weights = Weights.shownBy(table, layout, columns.weight().stream().toList(), options, notes);
    unweighted = options.unweighted();
    gaps = new Gaps(options, notes);
    listed = new ListedLinks(table, options, gaps, notes);
  }

  static Network read(Table table, LinkColumns columns, ReadOptions options, Notes notes)
      throws IOException {
    return new LinkListReader(table, columns, options, notes).read();
  }

  private Network read() throws IOException {
    try (TableBody body = new TableBody(table, layout, notes)) {
      while (body.next()) {
        readRow(body.row());
      }
    }
    columns.weight().ifPresent(column -> notes.weightsFrom(column.title()));
    listed.nameSide(Side.LEFT, columns.left().name());
    listed.nameSide(Side.RIGHT, columns.right().name());
    return listed.network();
  }

  private void readRow(Rows row) {
    if (row.isEmpty(leftCell) || row.isEmpty(rightCell)) {
      readIncompleteRow(row);
      return;
    } else if (ifMoreRowsFollow != null) {
      throw ifMoreRowsFollow;
    }
    if (isUnknown(row, columns.left())
        || isUnknown(row, columns.right())
        || (gaps.skips() && lacksWeight(row))) {
      gaps.leaveOut(row);
      return;
    }
    double weight = weight(row);
    if (mayBeTotal(row, weight) && Vocabulary.isTotal(row.text(Math.min(leftCell, rightCell)))) {
      leaveOutTotal(row);
      return;
    }
    listed.add(row, leftCell, rightCell, weight);
    links++;
    weightSoFar += weight;
  }

  private boolean isUnknown(Rows row, Column side) {
    return Gaps.mayBeUnknown(row, side.index())
        && gaps.isUnknown(row.text(side.index()), side.holdsCodes(), row);
  }

  private boolean lacksWeight(Rows row) {
    return weightCell != NO_COLUMN
        && !unweighted
        && !endsBeforeWeight(row)
        && Gaps.isMissing(row.text(weightCell));
  }

  // Lists without a header often give only the weights that are not 1.
  private boolean endsBeforeWeight(Rows row) {
    return weightCell >= row.size() && !layout.hasHeader() && table.isText();
  }

  private double weight(Rows row) {
    if (weightCell == NO_COLUMN) {
      return 1;
    } else if (endsBeforeWeight(row)) {
      if (links == 0
          && layout.body().size() > 2
          && layout.body().stream().filter(other -> other.size() <= weightCell).count() == 1) {
        throw row.error(
            "only this row has no weight; give it one, or if it is no link, pass over it with"
                + " --skip "
                + row.line());
      }
      notes.remarkOnce(
          "no weight", () -> "rows with no weight, such as line " + row.line() + ", have weight 1");
      return 1;
    }
    double plain = weights.plain(row.bytes(), row.start(weightCell), row.end(weightCell));
    return plain >= 0 ? plain : unusualWeight(row.text(weightCell), row);
  }

  private double unusualWeight(String text, Rows row) {
    if (!Gaps.isMissing(text)) {
      return weights.of(text, row);
    } else if (unweighted) {
      notes.remark("rows with no weight count as links too");
      return 1;
    }
    throw row.error(
        "the weight %s; %s, and --weight none counts each row as 1"
            .formatted(
                text.isEmpty() ? "is missing" : Text.quoted(text) + " is not a number", Gaps.CURE));
  }

  // "Total" is also a company, so the word alone does not make a row a total.
  private boolean mayBeTotal(Rows row, double weight) {
    if (leftHoldsNumbers && row.bytes()[row.start(leftCell)] > '9') {
      return true;
    }
    return links >= 2
        && (weightCell == NO_COLUMN
            ? Decimals.whole(row.bytes(), row.start(rightCell), row.end(rightCell)) == links
            : isSumSoFar(weight));
  }

  private boolean isSumSoFar(double weight) {
    return Math.abs(weight - weightSoFar) <= 1e-6 * weightSoFar;
  }

  private void readIncompleteRow(Rows row) {
    SampleRow cells = row.copy();
    String first = cells.firstFilled();
    String name = row.text(leftCell) + row.text(rightCell);
    Optional<Double> weight =
        weightCell != NO_COLUMN && NumberCells.isNumber(row.text(weightCell))
            ? Optional.of(weight(row))
            : Optional.empty();
    Column empty = row.isEmpty(leftCell) ? columns.left() : columns.right();
    InputException broken =
        row.error(
            "%s is empty in %s; a link needs a name on both sides, and %s"
                .formatted(empty.title(), cells.excerpt(), Gaps.CURE));
    if (Vocabulary.isTotal(first)
        || Vocabulary.isTotal(name)
        || (name.isEmpty() && weight.filter(this::isSumSoFar).isPresent())) {
      leaveOutTotal(row);
    } else if (gaps.skips()) {
      gaps.leaveOut(row);
    } else if (!name.isEmpty() && weight.filter(value -> value == 0).isPresent()) {
      listed.addNode(row.isEmpty(leftCell) ? Side.RIGHT : Side.LEFT, name, row);
    } else if (cells.filled() == 1 && Vocabulary.isProse(first)) {
      notes.remarkOnce(
          "footnote",
          () -> "the note below the table, from line " + row.line() + " on, was left out");
      ifMoreRowsFollow = ifMoreRowsFollow == null ? broken : ifMoreRowsFollow;
    } else {
      throw broken;
    }
  }

  private void leaveOutTotal(Rows row) {
    notes.remarkOnce("total", () -> "totals such as line " + row.line() + " were left out");
  }
}
