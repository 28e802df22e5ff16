package biflow.formats.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The columns of a link list that have no role yet.
 *
 * @param needed how many of them must become sides
 * @param givenWeight the column that an option names as the weight
 */
record FreeColumns(
    Layout layout, Hints hints, List<Column> all, int needed, Optional<Column> givenWeight) {
  /** Those that no option names, but for row numbers that can be spared. */
  static FreeColumns of(Layout layout, Hints hints, List<Column> chosen, Optional<Column> weight) {
    List<Column> free = new ArrayList<>(layout.columns());
    free.removeAll(chosen);
    int needed = (hints.left().isEmpty() ? 1 : 0) + (hints.right().isEmpty() ? 1 : 0);
    if (free.size() > needed && layout.startsWithRowNumbers()) {
      free.remove(layout.columns().get(0));
    }
    return new FreeColumns(layout, hints, free, needed, weight);
  }

  FreeColumns without(List<Column> sides) {
    List<Column> rest = Column.those(all, column -> !sides.contains(column));
    return new FreeColumns(layout, hints, rest, 0, givenWeight);
  }

  /** Those that are not named like a weight, unless their names are needed. */
  List<Column> possibleSides() {
    return Column.those(
        all,
        column -> !Vocabulary.isWeight(column.name()) || (column.isText() && all.size() == needed));
  }

  /** Those that hold names or are named like a side. */
  List<Column> likelySides() {
    return Column.those(
        possibleSides(),
        column -> !column.isAside() && (column.isText() || Vocabulary.isSide(column.name())));
  }

  /** Those that hold names or are named as ids, and so are nothing but sides. */
  List<Column> firmSides() {
    return Column.those(likelySides(), column -> column.isText() || Vocabulary.isId(column.name()));
  }

  /** The other ones whose whole numbers could be ids. */
  List<Column> numberedSides() {
    return Column.those(
        possibleSides(), column -> column.couldHoldIds() && !Vocabulary.isId(column.name()));
  }

  /** The weights' column, if an option or its name tells it. */
  Optional<Column> knownWeight() {
    return givenWeight.or(
        () ->
            all.stream()
                .filter(column -> column.isNumeric() && Vocabulary.isWeight(column.name()))
                .findFirst());
  }

  String spelled(Column column) {
    return new ColumnChoice(layout, hints).spelled(column);
  }
}
