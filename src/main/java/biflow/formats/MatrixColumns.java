package biflow.formats;

import java.util.ArrayList;
import java.util.List;

/** The columns of a matrix that name its rows, and those that are its right nodes. */
record MatrixColumns(List<Column> labels, List<Column> values) {

  static MatrixColumns of(Layout layout, ReadOptions options, Notes notes) {
    if (options.right().isPresent() || options.weightColumn().isPresent()) {
      throw layout
          .table()
          .error(
              "--right and --weight choose columns of a link list; a matrix takes only --left, for"
                  + " its row names");
    }
    List<Column> values = new ArrayList<>(layout.columns());
    List<Column> unused = new ArrayList<>();
    List<Column> labels = new ArrayList<>();
    options.left().ifPresent(name -> labels.add(LinkColumns.named(layout, name, "--left")));
    values.removeAll(labels);
    boolean chosen = !labels.isEmpty();
    if (values.size() > 2
        && layout.hasHeader()
        && values.get(0).isWhole()
        && values.get(0).isUnique()
        && isLabel(values.get(1))
        && !Vocabulary.isAside(values.get(1).name())) {
      unused.add(values.remove(0));
    }
    while (values.size() > 1
        && (isLabel(values.get(0))
            || (labels.isEmpty() && namesRows(values.get(0), layout, notes)))) {
      (chosen ? unused : labels).add(values.remove(0));
    }
    int lastLabel = labels.isEmpty() ? -1 : labels.get(labels.size() - 1).index();
    while (values.size() > 1 && lastLabel >= 0 && describesRows(values.get(0), lastLabel, values)) {
      unused.add(values.remove(0));
    }
    if (values.size() > 1
        && !labels.isEmpty()
        && values.get(0).isRunning()
        && countsRows(values.get(0), layout)) {
      unused.add(values.remove(0));
    }
    while (values.size() > 1 && isRemark(values.get(values.size() - 1))) {
      (labels.isEmpty() ? labels : unused).add(0, values.remove(values.size() - 1));
    }
    if (!unused.isEmpty()) {
      notes.remark("not used: " + LinkColumns.list(unused));
    }
    if (labels.size() > 1) {
      notes.remark(
          "each row's name joins "
              + LinkColumns.list(labels)
              + " (--format matrix --left picks one)");
    }
    return new MatrixColumns(labels, values);
  }

  private static boolean isLabel(Column column) {
    return column.isText() && column.isMostlyFilled();
  }

  // Such as a plot's number left of the names, or the year right after them.
  private static boolean describesRows(Column column, int lastLabel, List<Column> values) {
    boolean valuesFollowNames = values.get(values.size() - 1).index() > lastLabel;
    return (column.index() < lastLabel && valuesFollowNames)
        || isLabel(column)
        || (isNamedAside(column) && column.emptiness() == 0);
  }

  private static boolean isNamedAside(Column column) {
    return Vocabulary.isAside(column.name())
        && Vocabulary.isHeading(column.name())
        && column.name().chars().noneMatch(Character::isDigit);
  }

  // A lone word in a column of empty cells is more likely a mistake in the matrix than a remark.
  private static boolean isRemark(Column column) {
    return !column.hasNumbers() && (isLabel(column) || isNamedAside(column));
  }

  // Rows may be named by numbers, or have no names at all.
  private static boolean namesRows(Column first, Layout layout, Notes notes) {
    if (!layout.hasHeader()) {
      return first.hasText();
    } else if (first.name().isEmpty() || first.hasText() || Vocabulary.isId(first.name())) {
      return true;
    }
    Column last = layout.columns().get(layout.columns().size() - 1);
    if (isLabel(last) && !last.repeats() && !first.isRising()) {
      return false;
    }
    String plain = Vocabulary.plain(first.name());
    boolean inSeries = plain.equals(Vocabulary.plain(layout.columns().get(1).name()));
    boolean named = Vocabulary.isHeading(first.name()) || Vocabulary.isCounter(first.name());
    boolean names =
        !inSeries
            && (named
                ? first.emptiness() < 0.5 || first.isUnique()
                : first.isRising() || looksLikeIds(first, layout));
    notes.remark(
        names
            ? "the numbers in " + first.title() + " were taken as the rows' names"
            : first.title()
                + " was taken as a node (--format matrix --left 1 makes it the rows' names)");
    return names;
  }

  private static boolean looksLikeIds(Column first, Layout layout) {
    List<Column> others = layout.columns().subList(1, layout.columns().size());
    return first.isWhole()
        && first.isUnique()
        && (others.stream().allMatch(first::dwarfs)
            || (layout.body().size() >= 8 && others.stream().noneMatch(Column::isUnique)));
  }

  private static boolean countsRows(Column column, Layout layout) {
    return layout.hasHeader()
        && (layout.headers().size() > 1
            || (Vocabulary.isCounter(column.name()) && !column.name().equalsIgnoreCase("x")));
  }
}
