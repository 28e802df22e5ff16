package biflow.formats.shape;

import static biflow.formats.shape.HeaderRules.HEADER;
import static biflow.formats.shape.Strength.WEAK;

import biflow.formats.shape.Sample.Kind;
import biflow.formats.text.Decimals;
import biflow.formats.text.NumberCells;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** The signs that a row of numbers is a header, as "site,2001,2002,2003" is. */
final class NumberedHeaderRules {
  // How many numbers it takes to rule out chance.
  private static final int RISING = 5;
  private static final int RUNNING = 3;

  private static final Rules<TopRow, Boolean> BESIDE_A_WORD =
      new Rules<TopRow, Boolean>()
          .sign(WEAK, "numbers beside a heading", HEADER, row -> row.headings() > 0)
          .sign(WEAK, "years", HEADER, NumberedHeaderRules::holdsYears)
          .sign(WEAK, "a word above ids", HEADER, NumberedHeaderRules::hasWordAboveIds)
          .sign(WEAK, "codes above counts", HEADER, NumberedHeaderRules::holdsCodes)
          .sign(WEAK, "many rising numbers", HEADER, row -> rises(row, RISING))
          .sign(WEAK, "running numbers beside a word", HEADER, row -> runs(row, RUNNING))
          .where(row -> startsWithWord(row) && numbers(row).size() >= 2);

  private static final Rules<TopRow, Boolean> ALONE =
      new Rules<TopRow, Boolean>()
          .sign(WEAK, "many running numbers", HEADER, row -> runs(row, RISING))
          .sign(WEAK, "pandas' 0, 1, 2 above names", HEADER, NumberedHeaderRules::countsFromZero)
          .sign(WEAK, "running numbers, one cell short", HEADER, NumberedHeaderRules::isShort)
          .sign(WEAK, "many rising numbers above others", HEADER, NumberedHeaderRules::aloneRises)
          .sign(
              WEAK, "rising numbers, one cell short", HEADER, NumberedHeaderRules::risesAboveCounts)
          .where(row -> !startsWithWord(row));

  static final Rules<TopRow, Boolean> ALL =
      BESIDE_A_WORD.and(ALONE).saying(NumberedHeaderRules::remark);

  private NumberedHeaderRules() {}

  private static String remark(TopRow row, boolean header) {
    return "the numbers on line %s were taken as column names (--header no makes them weights)"
        .formatted(row.cells().line());
  }

  private static boolean holdsYears(TopRow row) {
    return rises(row, 2)
        && numbers(row).stream()
            .allMatch(cell -> cell.matches("(18|19|20)\\d\\d") || Vocabulary.isTotal(cell));
  }

  private static boolean hasWordAboveIds(TopRow row) {
    return !row.tail().startsWithNames() && row.sample().width() > Grid.WIDEST_LINK_LIST;
  }

  private static boolean holdsCodes(TopRow row) {
    return row.sample().rowsFrom(row.index() + 1).size() >= 2 && row.dwarfsItsColumns();
  }

  private static boolean countsFromZero(TopRow row) {
    return runs(row, 1) && numbers(row).get(0).equals("0") && row.tail().startsWithNames();
  }

  private static boolean isShort(TopRow row) {
    Sample sample = row.sample();
    return runs(row, 2)
        && row.isOneCellShort()
        && sample.tail().stream().allMatch(other -> other.size() == sample.width());
  }

  private static boolean aloneRises(TopRow row) {
    return rises(row, RISING)
        && numbers(row).stream().allMatch(cell -> Decimals.whole(cell) > 0)
        && !row.isLast()
        && !rises(row.next(), 2);
  }

  private static boolean risesAboveCounts(TopRow row) {
    return rises(row, RUNNING) && row.isOneCellShort() && Column.areSparse(row.tail().columns());
  }

  private static boolean startsWithWord(TopRow row) {
    return row.sample().kind(row.cells().cell(row.tail().firstColumn())) == Kind.TEXT;
  }

  private static List<String> numbers(TopRow row) {
    int reach = row.cells().reach();
    int from = row.tail().firstColumn() + (startsWithWord(row) ? 1 : 0);
    return row.cells().cells().subList(Math.min(from, reach), reach);
  }

  private static boolean rises(TopRow row, int fewest) {
    return hasSteps(numbers(row), fewest, step -> step > 0);
  }

  private static boolean runs(TopRow row, int fewest) {
    return hasSteps(numbers(row), fewest, step -> step == 1);
  }

  // The last column may hold totals.
  private static boolean hasSteps(List<String> cells, int fewest, DoublePredicate step) {
    if (cells.size() < fewest) {
      return false;
    }
    int stop = cells.size() - (Vocabulary.isTotal(cells.get(cells.size() - 1)) ? 1 : 0);
    return IntStream.range(1, stop)
        .allMatch(at -> step.test(value(cells.get(at)) - value(cells.get(at - 1))));
  }

  private static double value(String cell) {
    return NumberCells.spelled(cell, '.');
  }
}
