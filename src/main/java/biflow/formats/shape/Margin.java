package biflow.formats.shape;

import java.util.List;

/**
 * The column at the front or the back of those that may still be a matrix's nodes.
 *
 * @param labels the columns that have been found to name the rows
 * @param values the columns that may be nodes, this one included; at least two
 */
record Margin(Layout layout, Hints hints, Column column, List<Column> labels, List<Column> values) {
  /** Whether no column has been taken away before it, but for the one that an option names. */
  boolean isFirst() {
    return values.size() + (hints.left().isPresent() ? labels.size() : 0)
        == layout.columns().size();
  }

  Column next() {
    return values.get(1);
  }

  Column last() {
    return values.get(values.size() - 1);
  }

  List<Column> others() {
    return values.subList(1, values.size());
  }
}
