package biflow.formats.shape;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the columns that options mean, and spells columns for options. A column is given by its
 * name, or by its number from 1. Where numbers are names too, "column2" is surely the second.
 */
record ColumnChoice(Layout layout, Hints hints) {
  private static final Pattern POSITION = Pattern.compile("(?i)^column ?(?=\\d)");
  private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[A-Za-z][\\w.]{0,29}");
  private static final int LONGEST_LIST = 6;

  Column one(String given, String option) {
    List<Column> named = named(given);
    List<Column> numbered = numbered(given);
    if (!named.isEmpty() && !numbered.isEmpty() && !named.equals(numbered) && !givesNames()) {
      throw new OpenQuestion(
          "%s %s may mean the column of that name or of that number; give %s %s for the name, or %s %s for the number"
              .formatted(
                  option,
                  given,
                  option,
                  position(named.get(0)),
                  option,
                  position(numbered.get(0))));
    }
    List<Column> found = named.isEmpty() ? numbered : named;
    if (found.size() != 1) {
      throw new OpenQuestion(
          "%s %s names %s; the columns are %s, and their numbers from 1 work too"
              .formatted(
                  option,
                  Text.quoted(given),
                  found.isEmpty() ? "no column" : "several columns",
                  Column.list(layout.columns())));
    }
    return found.get(0);
  }

  /** The columns that name a matrix's rows. One that is named by a number is a node. */
  List<Column> rowNames(String given) {
    if (!numbered(given).isEmpty()) {
      return numbered(given);
    }
    return named(given).isEmpty()
        ? all(List.of(given.split(",", -1)), "--left")
        : List.of(one(given, "--left"));
  }

  /** The columns of a list, in which "A:B" stands for A, B and all between them. */
  List<Column> all(List<String> given, String option) {
    List<Column> found = new ArrayList<>();
    for (String item : given) {
      String[] ends = item.split(":", -1);
      if (ends.length == 2 && named(item).isEmpty()) {
        int one = layout.columns().indexOf(one(ends[0], option));
        int other = layout.columns().indexOf(one(ends[1], option));
        found.addAll(layout.columns().subList(Math.min(one, other), Math.max(one, other) + 1));
      } else {
        found.add(one(item, option));
      }
    }
    return found.stream().distinct().toList();
  }

  /** A value for an option that means this column, and needs no quotes. */
  String spelled(Column column) {
    boolean safe =
        SAFE_IN_A_SHELL.matcher(column.name()).matches() && !column.name().equalsIgnoreCase("none");
    return safe && named(column.name()).size() == 1 && numbered(column.name()).isEmpty()
        ? column.name()
        : position(column);
  }

  /** The same for several columns, in the table's order. */
  String spelled(List<Column> columns) {
    List<String> items = new ArrayList<>();
    for (int first = 0, last = 0; first < columns.size(); first = ++last) {
      while (columns.size() > LONGEST_LIST && isFollowed(columns, last)) {
        last++;
      }
      items.add(
          spelled(columns.get(first)) + (last > first ? ":" + spelled(columns.get(last)) : ""));
    }
    return String.join(",", items);
  }

  private static boolean isFollowed(List<Column> columns, int at) {
    return at + 1 < columns.size() && columns.get(at + 1).index() == columns.get(at).index() + 1;
  }

  // Whoever gives "--left 0 --right 1" means pandas' names both times.
  private boolean givesNames() {
    return Stream.of(hints.left(), hints.right(), hints.weight())
        .flatMap(Optional::stream)
        .anyMatch(given -> Decimals.whole(given) >= 0 && numbered(given).isEmpty());
  }

  private List<Column> named(String given) {
    String wanted = Text.tidy(given);
    List<Column> exact = Column.those(layout.columns(), column -> column.name().equals(wanted));
    return exact.isEmpty()
        ? Column.those(layout.columns(), column -> column.name().equalsIgnoreCase(wanted))
        : exact;
  }

  // A column that is really called "Column1" goes by its name.
  private List<Column> numbered(String given) {
    String wanted = Text.tidy(given);
    String digits = named(given).isEmpty() ? POSITION.matcher(wanted).replaceFirst("") : wanted;
    return Column.those(layout.columns(), column -> column.index() + 1 == Decimals.whole(digits));
  }

  private static String position(Column column) {
    return "column" + (column.index() + 1);
  }
}
