package biflow.formats;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The columns of a link list that hold the two ends and the weight. */
record LinkColumns(Column left, Column right, Optional<Column> weight) {
  /** A table with more columns than this is not taken for a link list by its header. */
  static final int MOST_COLUMNS = 200;

  /** Follows the options, and chooses the rest only where one choice stands out. */
  static LinkColumns of(Layout layout, ReadOptions options, Notes notes) {
    Optional<Column> left = options.left().map(name -> named(layout, name, "--left"));
    Optional<Column> right = options.right().map(name -> named(layout, name, "--right"));
    Optional<Column> weight = options.weightColumn().map(name -> named(layout, name, "--weight"));
    List<Column> chosen = Stream.of(left, right, weight).flatMap(Optional::stream).toList();
    if (chosen.stream().distinct().count() < chosen.size()) {
      throw layout.table().error("--left, --right and --weight must name different columns");
    }
    if (layout.hasShortHeader() && chosen.isEmpty() && layout.columns().get(0).isText()) {
      throw layout
          .table()
          .error(
              "line %s has one cell more than the header; put quotes around names and numbers that hold the delimiter, or name the columns with --left and --right"
                  .formatted(layout.body().get(0).line()));
    }
    List<Column> free = new ArrayList<>(layout.columns());
    free.removeAll(chosen);
    int needed = (left.isEmpty() ? 1 : 0) + (right.isEmpty() ? 1 : 0);
    if (free.size() > needed
        && free.get(0).equals(layout.columns().get(0))
        && countsRows(free.get(0), layout)) {
      free.remove(0);
    }
    List<Column> sides = needed == 0 ? List.of() : sides(layout, free, needed);
    free.removeAll(sides);
    if (options.weight().isEmpty()) {
      weight = weight(layout, free, options, notes);
    }
    LinkColumns columns =
        new LinkColumns(
            left.orElseGet(() -> sides.get(0)),
            right.orElseGet(() -> sides.get(sides.size() - 1)),
            weight);
    List<Column> unused = keep(layout.columns(), column -> !columns.uses(column));
    if (!unused.isEmpty()) {
      notes.remark("not used: " + list(unused));
    }
    return columns;
  }

  /** Whether a column only numbers the rows, as R and pandas do. */
  static boolean countsRows(Column column, Layout layout) {
    return layout.hasHeader()
        && Vocabulary.isCounter(column.name())
        && column.isWhole()
        && column.isUnique()
        && (column.name().isEmpty()
            || layout.columns().size() > 3
            || !column.name().equalsIgnoreCase("id"));
  }

  /** The column with this name, or else with this number. */
  static Column named(Layout layout, String name, String option) {
    String wanted = Text.tidy(name);
    List<Column> exact = keep(layout.columns(), column -> column.name().equals(wanted));
    List<Column> found =
        exact.isEmpty()
            ? keep(layout.columns(), column -> column.name().equalsIgnoreCase(wanted))
            : exact;
    if (found.isEmpty()) {
      found = keep(layout.columns(), column -> column.index() + 1 == Decimals.whole(wanted));
    }
    if (found.size() != 1) {
      throw layout
          .table()
          .error(
              "%s %s names %s; the columns are %s, and their numbers from 1 work too"
                  .formatted(
                      option,
                      Text.quoted(name),
                      found.isEmpty() ? "no column" : "several columns",
                      list(layout.columns())));
    }
    return found.get(0);
  }

  static String list(List<Column> columns) {
    return Text.quoted(
        columns.stream()
            .map(
                column ->
                    column.name().isEmpty() ? "column " + (column.index() + 1) : column.name())
            .toList());
  }

  private boolean uses(Column column) {
    return column.equals(left) || column.equals(right) || weight.filter(column::equals).isPresent();
  }

  private static List<Column> sides(Layout layout, List<Column> free, int needed) {
    for (List<String> pair : Vocabulary.PAIRS) {
      List<Column> ends =
          pair.stream()
              .flatMap(
                  end ->
                      keep(free, column -> Vocabulary.plain(column.name()).matches(end + "( id)?"))
                          .stream())
              .toList();
      if (needed == 2
          && ends.size() == 2
          && !Vocabulary.plain(ends.get(0).name()).equals(Vocabulary.plain(ends.get(1).name()))) {
        return ends;
      }
    }
    List<Column> possible =
        keep(
            free,
            column ->
                !Vocabulary.isWeight(column.name()) || (column.isText() && free.size() == needed));
    List<Column> likely =
        keep(
            possible,
            column -> !isAside(column) && (column.isText() || Vocabulary.isSide(column.name())));
    if (!layout.hasHeader()
        && likely.size() <= needed
        && !startsWithOtherData(possible, likely, needed)) {
      likely = possible.subList(0, Math.min(needed, possible.size()));
    }
    if (likely.size() > needed) {
      likely = narrowed(layout, likely, free, needed);
    }
    List<Column> sides = new ArrayList<>(likely);
    possible.stream()
        .filter(column -> !sides.contains(column) && !column.isBlank())
        .sorted(Comparator.comparing(LinkColumns::isAside))
        .limit(Math.max(0, needed - sides.size()))
        .toList()
        .forEach(sides::add);
    if (sides.size() != needed) {
      throw layout
          .table()
          .error(
              "cannot tell which of the columns %s hold the two sides; name them with --left and --right, or give --format matrix if the columns are nodes"
                  .formatted(list(layout.columns())));
    }
    sides.sort(Comparator.comparingInt(Column::index));
    return sides;
  }

  // Without a header the ends come first, unless two columns of names follow something else.
  private static boolean startsWithOtherData(List<Column> all, List<Column> names, int needed) {
    return names.size() == needed
        && !(all.size() > 3 && all.get(0).isWhole() && all.get(1).isWhole());
  }

  private static List<Column> narrowed(
      Layout layout, List<Column> likely, List<Column> free, int needed) {
    List<Column> later = likely.subList(needed, likely.size());
    if (later.stream().allMatch(column -> column.isNumeric() && !Vocabulary.isId(column.name()))) {
      return likely.subList(0, needed);
    }
    List<Column> varying = keep(likely, column -> !column.isConstant() && column.isMostlyFilled());
    // In a long sorted list, the first side may well be constant all through the sample.
    boolean sure =
        (layout.hasHeader() && layout.sample().isComplete())
            || varying.equals(likely.subList(0, needed));
    if (varying.size() == needed && sure) {
      return varying;
    }
    // In "plant, bee, visits, site", what follows the weight only describes the link.
    boolean endsThenWeight =
        free.size() > needed
            && free.subList(0, needed).equals(likely.subList(0, needed))
            && free.get(needed).isNumeric()
            && !likely.contains(free.get(needed))
            && !isAside(free.get(needed))
            && (Vocabulary.isWeight(free.get(needed).name()) || likely.size() == needed + 1);
    return endsThenWeight ? likely.subList(0, needed) : likely;
  }

  private static Optional<Column> weight(
      Layout layout, List<Column> free, ReadOptions options, Notes notes) {
    List<Column> exact = keep(free, column -> Vocabulary.plain(column.name()).matches("weights?"));
    List<Column> worded =
        keep(
            free,
            column ->
                Vocabulary.isWeight(column.name())
                    && !column.holdsTimes()
                    && (!column.isText() || free.size() == 1));
    List<Column> numeric =
        keep(
            free,
            column ->
                (column.isNumeric() || (column.hasNumbers() && free.size() == 1))
                    && !isAside(column)
                    && !Vocabulary.isId(column.name()));
    List<Column> found = !exact.isEmpty() ? exact : !worded.isEmpty() ? worded : numeric;
    if (found.size() > 1 && !options.unweighted()) {
      throw layout
          .table()
          .error(
              "any of the columns %s could hold the weights; name one with --weight, give --weight none, or give --format matrix if the columns are nodes"
                  .formatted(list(found)));
    } else if (found.size() != 1) {
      return Optional.empty();
    }
    if (exact.isEmpty()
        && worded.isEmpty()
        && (free.size() > 1 || Vocabulary.isSide(found.get(0).name()))
        && layout.hasHeader()) {
      notes.remark(found.get(0).title() + " was taken as the weight (--weight none counts rows)");
    }
    return Optional.of(found.get(0));
  }

  private static boolean isAside(Column column) {
    return Vocabulary.isAside(column.name())
        || (column.holdsTimes() && !Vocabulary.isSide(column.name()));
  }

  private static List<Column> keep(List<Column> columns, Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }
}
