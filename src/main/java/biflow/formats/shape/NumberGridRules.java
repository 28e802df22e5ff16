package biflow.formats.shape;

import static biflow.formats.shape.Strength.LIKELY;
import static biflow.formats.shape.Strength.WEAK;
import static biflow.formats.shape.TableKind.LINKS;
import static biflow.formats.shape.TableKind.MATRIX;

import biflow.formats.text.NumberCells;
import java.util.List;

/** The signs of links or a matrix in three or more columns that hold nothing but numbers. */
final class NumberGridRules {
  private static final int LONG_LIST = 10;
  private static final int RISING_BY_CHANCE = 3;

  private static final Rules<Grid, TableKind> UNDER_A_HEADER =
      new Rules<Grid, TableKind>()
          .sign(LIKELY, "numbers under an empty corner", MATRIX, Grid::hasEmptyCorner)
          .doubt(LIKELY, "pandas' index beside ids", Grid::question, NumberGridRules::isIndexed)
          .sign(LIKELY, "numbers for column names", MATRIX, NumberGridRules::hasNumberedColumns)
          .sign(LIKELY, "species for column names", MATRIX, NumberGridRules::namesSpecies)
          .sign(WEAK, "no room for ids", MATRIX, grid -> !couldBeLinks(grid))
          .sign(WEAK, "an id for each row of counts", MATRIX, NumberGridRules::hasIdsBesideCounts)
          .doubt(WEAK, "rows that count up", Grid::question, NumberGridRules::countsUp)
          .where(Grid::hasHeader);

  private static final Rules<Grid, TableKind> BARE =
      new Rules<Grid, TableKind>()
          .sign(WEAK, "fractions where ids would be", MATRIX, grid -> !hasWholeEnds(grid))
          .sign(WEAK, "only zeros and ones", MATRIX, Grid::isBinary)
          .sign(WEAK, "wide and full of zeros", MATRIX, NumberGridRules::isWideAndSparse)
          .where(grid -> !hasNumberedRows(grid))
          .sign(LIKELY, "two ids and a weight", LINKS, NumberGridRules::couldBeLinks)
          .where(grid -> !grid.hasHeader());

  static final Rules<Grid, TableKind> ALL = UNDER_A_HEADER.and(BARE).where(Grid::holdsOnlyNumbers);

  private NumberGridRules() {}

  // pandas numbers the rows of a link list just as it does those of a matrix.
  private static boolean isIndexed(Grid grid) {
    boolean index = grid.hasEmptyCorner() && grid.first().isRunning();
    boolean list = grid.isNarrow() && grid.rows() > LONG_LIST && grid.second().repeats();
    return index && list && !Column.areSparse(grid.afterFirst());
  }

  private static boolean hasNumberedColumns(Grid grid) {
    return !NumberCells.isNumber(grid.first().name())
        && grid.afterFirst().stream().map(Column::name).allMatch(NumberCells::isNumber);
  }

  private static boolean namesSpecies(Grid grid) {
    return grid.columns().stream().map(Column::name).allMatch(Vocabulary::isSpeciesName);
  }

  private static boolean hasIdsBesideCounts(Grid grid) {
    return grid.first().isUnique() && holdsCounts(grid);
  }

  // As links, such rows would give every left node just one.
  private static boolean countsUp(Grid grid) {
    return couldBeLinks(grid) && grid.first().isRunning() && !holdsCounts(grid);
  }

  private static boolean isWideAndSparse(Grid grid) {
    return !grid.isNarrow()
        && Column.areSparse(List.of(grid.first(), grid.second()))
        && Column.areSparse(grid.afterFirst());
  }

  private static boolean holdsCounts(Grid grid) {
    Column first = grid.first();
    boolean besideIds = first.isRising() || grid.afterFirst().stream().allMatch(first::dwarfs);
    return grid.second().greatest() <= 1 || (besideIds && Column.areSparse(grid.afterFirst()));
  }

  // Ids are whole numbers, and they and the weights are not both often zero.
  private static boolean couldBeLinks(Grid grid) {
    boolean sparseEnds = grid.first().isSparse() || grid.second().isSparse();
    boolean manyZeros = sparseEnds && grid.columns().get(2).isSparse();
    return grid.isNarrow() && hasWholeEnds(grid) && !manyZeros && !grid.isBinary();
  }

  private static boolean hasWholeEnds(Grid grid) {
    return grid.first().isWhole() && grid.second().isWhole();
  }

  private static boolean hasNumberedRows(Grid grid) {
    return grid.first().isRising() && grid.rows() > RISING_BY_CHANCE;
  }
}
