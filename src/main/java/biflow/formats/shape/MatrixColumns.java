package biflow.formats.shape;

import biflow.formats.shape.RowNameRules.Naming;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The columns of a matrix that name its rows, and those that are its right nodes. */
public record MatrixColumns(Layout layout, List<Column> labels, List<Column> values)
    implements TableShape {

  static MatrixColumns of(Layout layout, Hints hints, Decision decision) {
    if (hints.right().isPresent() || hints.weight().isPresent() || hints.settlesLists()) {
      throw new OpenQuestion(
          "--right, --weight and --split are for a link list; a matrix takes only --left, for its row names");
    }
    MatrixColumns matrix = new Peeling(layout, hints, decision).matrix();
    List<Column> suspects = Suspect.among(matrix.values, decision);
    decision.confirm(MatrixDoubts.ALL, new MatrixDoubts.Found(matrix, hints, suspects));
    return matrix;
  }

  @Override
  public List<String> unused() {
    return layout.labelsBesides(Stream.concat(labels.stream(), values.stream()).toList());
  }

  /** A quick test that nearly all rows fail, before {@link #isDescribedBy} is worth asking. */
  public static boolean mayDescribeColumns(String rowName) {
    return SampleWords.mayNameMeasure(rowName) || SampleWords.namesClass(rowName);
  }

  /**
   * Whether this row describes the columns, if it stands above or below all the nodes.
   *
   * @param neighbour the name of the nearest row that is a node
   */
  public boolean isDescribedBy(SampleRow row, String name, String neighbour) {
    RowRules.EdgeRow facts = new RowRules.EdgeRow(layout.sample(), name, cellsOf(row), neighbour);
    return new Decision(remark -> {}).orUsual(RowRules.ALL, facts, false);
  }

  List<String> cellsOf(SampleRow row) {
    return values.stream().map(value -> row.cell(value.index())).toList();
  }

  /** Takes columns off both edges until the rest are nodes. One column always stays. */
  private static final class Peeling {
    private final Layout layout;
    private final Hints hints;
    private final Decision decision;
    private final List<Column> values;
    private final List<Column> labels = new ArrayList<>();

    Peeling(Layout layout, Hints hints, Decision decision) {
      this.layout = layout;
      this.hints = hints;
      this.decision = decision;
      values = new ArrayList<>(layout.columns());
      if (hints.left().isPresent() && !hints.deniesRowNames()) {
        labels.addAll(new ColumnChoice(layout, hints).rowNames(hints.left().get()));
      }
      values.removeAll(labels);
    }

    MatrixColumns matrix() {
      takeNames();
      while (describes(MarginRules.FRONT, 0)) {
        values.remove(0);
      }
      while (describes(MarginRules.BACK, values.size() - 1)) {
        Column last = values.remove(values.size() - 1);
        if (labels.isEmpty() && !hints.deniesRowNames()) {
          labels.add(last);
        }
      }
      if (labels.size() > 1 && hints.left().isEmpty()) {
        decision.remark(
            "each row's name joins " + Column.list(labels) + " (--format matrix --left picks one)");
      }
      return new MatrixColumns(layout, labels, values);
    }

    private void takeNames() {
      while (values.size() > 1) {
        Naming naming = decision.orUsual(RowNameRules.ALL, margin(0), Naming.NONE);
        if (naming == Naming.NONE) {
          return;
        }
        Column first = values.remove(0);
        if (naming == Naming.NAMES && hints.left().isEmpty()) {
          labels.add(first);
        }
      }
    }

    private boolean describes(Rules<Margin, Boolean> rules, int position) {
      return values.size() > 1 && decision.orUsual(rules, margin(position), false);
    }

    private Margin margin(int position) {
      return new Margin(layout, hints, values.get(position), labels, values);
    }
  }
}
