package biflow.formats.shape;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import java.util.List;

/** Finds the column that an option means. */
final class ColumnChoice {
  private ColumnChoice() {}

  /** The column with this name, or else with this number. */
  static Column named(Layout layout, String name, String option) {
    String wanted = Text.tidy(name);
    List<Column> all = layout.columns();
    List<Column> found = Column.those(all, column -> column.name().equals(wanted));
    if (found.isEmpty()) {
      found = Column.those(all, column -> column.name().equalsIgnoreCase(wanted));
    }
    if (found.isEmpty()) {
      found = Column.those(all, column -> column.index() + 1 == Decimals.whole(wanted));
    }
    if (found.size() != 1) {
      throw new OpenQuestion(
          "%s %s names %s; the columns are %s, and their numbers from 1 work too"
              .formatted(
                  option,
                  Text.quoted(name),
                  found.isEmpty() ? "no column" : "several columns",
                  Column.list(all)));
    }
    return found.get(0);
  }
}
