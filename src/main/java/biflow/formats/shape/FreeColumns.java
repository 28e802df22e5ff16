package biflow.formats.shape;

import java.util.ArrayList;
import java.util.List;

/**
 * The columns of a link list that have no role yet.
 *
 * @param needed how many of them must become sides
 */
record FreeColumns(Layout layout, Hints hints, List<Column> all, int needed) {
  /** Those that no option names, but for row numbers that can be spared. */
  static FreeColumns of(Layout layout, Hints hints, List<Column> chosen) {
    List<Column> free = new ArrayList<>(layout.columns());
    free.removeAll(chosen);
    int needed = (hints.left().isEmpty() ? 1 : 0) + (hints.right().isEmpty() ? 1 : 0);
    if (free.size() > needed && layout.startsWithRowNumbers()) {
      free.remove(layout.columns().get(0));
    }
    return new FreeColumns(layout, hints, free, needed);
  }

  FreeColumns without(List<Column> sides) {
    return new FreeColumns(layout, hints, Column.those(all, column -> !sides.contains(column)), 0);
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
}
