package biflow.formats.shape;

import java.util.List;

/**
 * The column at the front or the back of those that may still be a matrix's nodes.
 *
 * @param labels the columns that have been found to name the rows
 * @param values the columns that may be nodes, this one included; at least two
 */
record Margin(Layout layout, Hints hints, Column column, List<Column> labels, List<Column> values) {
  /** Whether no column has been taken away before it, but for those that an option names. */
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

  /** Whether it is one of a series such as "plot 1", "plot 2" or "Plot A", "Plot B". */
  boolean isInSeries() {
    if (Spelling.of(next().name()).digits() && !Spelling.of(column.name()).digits()) {
      return false;
    }
    boolean sameStart = column.firstWord().equals(next().firstWord());
    return column.plainName().equals(next().plainName())
        || (sameStart && !Vocabulary.isId(column.name()) && !next().isText());
  }

  /** Whether its name is spelled as most of the other columns' names are. */
  boolean isSpelledLikeTheOthers() {
    Spelling own = Spelling.of(column.name());
    return 2 * Column.those(others(), other -> Spelling.of(other.name()).isLike(own)).size()
        > others().size();
  }

  /** Whether it is named like "plot" or "sample id", and has a whole number for each row. */
  boolean numbersTheSamples() {
    boolean named = SampleWords.namesNumbering(column.name()) || Vocabulary.isId(column.name());
    boolean filled = column.isFull() || column.isUnique();
    return named && column.isWhole() && filled && !isInSeries();
  }

  /** Whether the names found so far tell the rows apart. */
  boolean hasDistinctNames() {
    return labels.stream().anyMatch(label -> !label.repeats());
  }
}
