package biflow.formats.shape;

import static biflow.formats.shape.Strength.STRONG;
import static biflow.formats.shape.TableKind.LINKS;

import java.util.Collections;
import java.util.List;

/** The signs in a header that the table is a link list. */
final class LinkHeaderRules {
  // Among more names than this, some are header words by chance.
  private static final int MOST_COLUMNS = 200;
  private static final int ENDS_AND_WEIGHT = 3;
  private static final double MOST_GAPS_IN_A_SIDE = 0.25;

  static final Rules<Grid, TableKind> ALL =
      new Rules<Grid, TableKind>()
          .sign(STRONG, "source and target", LINKS, LinkHeaderRules::namesBothEnds)
          .sign(STRONG, "a weight among three columns", LINKS, LinkHeaderRules::hasWeightOfThree)
          .sign(STRONG, "a weight and two sides", LINKS, LinkHeaderRules::hasWeightAndSides)
          .sign(STRONG, "two sides in a narrow table", LINKS, LinkHeaderRules::hasTwoFullSides)
          .sign(STRONG, "two columns of ids", LINKS, LinkHeaderRules::hasTwoIds)
          .where(grid -> grid.hasHeader() && grid.width() <= MOST_COLUMNS + corner(grid))
          .where(grid -> !isOneSeries(grid));

  private LinkHeaderRules() {}

  private static boolean namesBothEnds(Grid grid) {
    return Vocabulary.PAIRS.stream().anyMatch(plainNames(grid)::containsAll);
  }

  private static boolean hasWeightOfThree(Grid grid) {
    return named(grid).size() == ENDS_AND_WEIGHT && hasWeight(grid);
  }

  private static boolean hasWeightAndSides(Grid grid) {
    List<Column> sides = sides(grid);
    return sides.size() >= 2 && sides.stream().anyMatch(Column::repeats) && hasWeight(grid);
  }

  private static boolean hasTwoFullSides(Grid grid) {
    return named(grid).size() <= Grid.WIDEST_LINK_LIST
        && named(grid).get(0).repeats()
        && Column.those(sides(grid), side -> side.emptiness() < MOST_GAPS_IN_A_SIDE).size() >= 2;
  }

  private static boolean hasTwoIds(Grid grid) {
    return Column.those(named(grid), column -> Vocabulary.isId(column.name())).size() >= 2
        && sides(grid).size() >= 2;
  }

  private static boolean hasWeight(Grid grid) {
    return named(grid).stream()
        .filter(column -> Vocabulary.isWeight(column.name()))
        .anyMatch(column -> !Vocabulary.isSummary(column.name()) && !isInSeries(column, grid));
  }

  private static List<Column> sides(Grid grid) {
    return Column.those(named(grid), column -> column.isText() || isNumberedSide(column, grid));
  }

  private static boolean isNumberedSide(Column column, Grid grid) {
    return column.isWhole() && Vocabulary.isSide(column.name()) && !isInSeries(column, grid);
  }

  // Series such as "site 1", "site 2" and "site 3" are the columns of a matrix.
  private static boolean isInSeries(Column column, Grid grid) {
    return Collections.frequency(plainNames(grid), column.plainName()) > 1;
  }

  private static boolean isOneSeries(Grid grid) {
    List<Column> named = named(grid);
    return named.size() > ENDS_AND_WEIGHT
        && named.stream().allMatch(column -> column.plainName().equals(grid.last().plainName()));
  }

  private static List<String> plainNames(Grid grid) {
    return named(grid).stream().map(Column::plainName).toList();
  }

  private static List<Column> named(Grid grid) {
    return grid.columns().subList(corner(grid), grid.width());
  }

  private static int corner(Grid grid) {
    return grid.hasEmptyCorner() ? 1 : 0;
  }
}
