package biflow.formats.shape;

import biflow.formats.shape.RowNameRules.Naming;
import java.util.ArrayList;
import java.util.List;

/** The columns of a matrix that name its rows, and those that are its right nodes. */
public record MatrixColumns(Layout layout, List<Column> labels, List<Column> values)
    implements TableShape {

  static MatrixColumns of(Layout layout, Hints hints, Decision decision) {
    if (hints.right().isPresent() || hints.weight().isPresent()) {
      throw new OpenQuestion(
          "--right and --weight choose columns of a link list; a matrix takes only --left, for its row names");
    }
    MatrixColumns matrix = new Peeling(layout, hints, decision).matrix();
    decision.confirm(MatrixDoubts.ALL, new MatrixDoubts.Found(matrix, hints));
    return matrix;
  }

  /** Takes columns off both edges until the rest are nodes. One column always stays. */
  private static final class Peeling {
    private final Layout layout;
    private final Hints hints;
    private final Decision decision;
    private final List<Column> values;
    private final List<Column> labels = new ArrayList<>();
    private final List<Column> unused = new ArrayList<>();

    Peeling(Layout layout, Hints hints, Decision decision) {
      this.layout = layout;
      this.hints = hints;
      this.decision = decision;
      values = new ArrayList<>(layout.columns());
      hints.left().ifPresent(name -> labels.add(ColumnChoice.named(layout, name, "--left")));
      values.removeAll(labels);
    }

    MatrixColumns matrix() {
      takeNames();
      while (describes(MarginRules.FRONT, 0)) {
        unused.add(values.remove(0));
      }
      if (describes(MarginRules.COUNTER, 0)) {
        unused.add(values.remove(0));
      }
      while (describes(MarginRules.BACK, values.size() - 1)) {
        (labels.isEmpty() ? labels : unused).add(0, values.remove(values.size() - 1));
      }
      if (!unused.isEmpty()) {
        decision.remark("not used: " + Column.list(unused));
      }
      if (labels.size() > 1) {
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
        (naming == Naming.NAMES && hints.left().isEmpty() ? labels : unused).add(values.remove(0));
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
