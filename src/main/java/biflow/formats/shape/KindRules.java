package biflow.formats.shape;

import static biflow.formats.shape.Strength.CERTAIN;
import static biflow.formats.shape.Strength.FALLBACK;
import static biflow.formats.shape.Strength.GIVEN;
import static biflow.formats.shape.Strength.LIKELY;
import static biflow.formats.shape.Strength.STRONG;
import static biflow.formats.shape.Strength.WEAK;
import static biflow.formats.shape.TableKind.LINKS;
import static biflow.formats.shape.TableKind.MATRIX;

import java.util.List;

/** Is the table a link list or a matrix? */
final class KindRules {
  private static final int LONG_FOR_A_FULL_MATRIX = 30;
  private static final int MANY_VALUES = 3;

  private static final Rules<Grid, TableKind> ANY_TABLE =
      new Rules<Grid, TableKind>()
          .choice(GIVEN, "--format", grid -> grid.hints().kind())
          .sign(GIVEN, "--left, --right, --weight or --split", LINKS, KindRules::hasChosenColumns)
          .sign(CERTAIN, "several header rows", MATRIX, grid -> grid.layout().headers().size() > 1)
          .sign(CERTAIN, "crosses", MATRIX, grid -> grid.layout().sample().isCrossed())
          .sign(CERTAIN, "mothur's columns", MATRIX, grid -> grid.layout().sample().isMothur())
          .sign(CERTAIN, "a row for each OTU", MATRIX, KindRules::isOtuTable)
          .sign(LIKELY, "--ignore-columns", MATRIX, KindRules::ignoresColumns)
          .sign(FALLBACK, "names or a header", LINKS, KindRules::hasWords);

  private static final Rules<Grid, TableKind> TWO_COLUMNS =
      new Rules<Grid, TableKind>()
          .doubt(STRONG, "two columns of zeros and ones", Grid::question, KindRules::holdsManyBits)
          .sign(LIKELY, "one column beside an empty corner", MATRIX, KindRules::hasOneNodeColumn)
          .where(grid -> grid.width() == 2);

  private static final Rules<Grid, TableKind> NAMES_FIRST =
      new Rules<Grid, TableKind>()
          .sign(CERTAIN, "names under an empty corner", MATRIX, Grid::hasEmptyCorner)
          .sign(LIKELY, "no ids after the names", MATRIX, KindRules::hasNoIdsSecond)
          .sign(LIKELY, "many numbers after the names", MATRIX, grid -> !grid.isNarrow())
          .sign(WEAK, "a name for each row", MATRIX, KindRules::namesItsRows)
          .doubt(WEAK, "a name for each row, and no zero", Grid::question, KindRules::isLinkLike)
          .doubt(WEAK, "a name for each row, and no header", Grid::question, KindRules::isBare)
          .where(Grid::startsWithItsOnlyNames);

  private static final Rules<Grid, TableKind> NAMES_LATER =
      new Rules<Grid, TableKind>()
          .sign(CERTAIN, "names last, under an empty cell", MATRIX, KindRules::endsWithRowNames)
          .sign(LIKELY, "row names after numbers", MATRIX, KindRules::hasRowNamesAfterNumbers)
          .sign(LIKELY, "numbered rows of counts", MATRIX, KindRules::hasNumberedCounts)
          .where(grid -> grid.hasHeader() && grid.hasItsOnlyNamesLater());

  private static final Rules<Grid, TableKind> SEVERAL_NAMES =
      new Rules<Grid, TableKind>()
          .sign(LIKELY, "remarks after the numbers", MATRIX, KindRules::hasRemarks)
          .sign(LIKELY, "several names before counts", MATRIX, KindRules::hasCompoundNames)
          .where(grid -> grid.hasHeader() && grid.names().size() > 1 && grid.values().size() > 1);

  static final Rules<Grid, TableKind> ALL =
      ANY_TABLE
          .and(LinkHeaderRules.ALL)
          .and(TWO_COLUMNS)
          .and(NAMES_FIRST)
          .and(NAMES_LATER)
          .and(SEVERAL_NAMES)
          .and(NumberGridRules.ALL);

  private KindRules() {}

  private static boolean hasChosenColumns(Grid grid) {
    return grid.hints().kind().isEmpty()
        && (grid.hints().choosesColumns() || grid.hints().settlesLists());
  }

  private static boolean isOtuTable(Grid grid) {
    boolean named = grid.first().plainName().matches("(otu|asv|feature) ?id");
    return named
        && grid.first().isUnique()
        && grid.second().isNumeric()
        && !Vocabulary.isId(grid.second().name());
  }

  // It is meant for a matrix, but may as well leave the two sides of a list.
  private static boolean ignoresColumns(Grid grid) {
    return grid.hints().ignored().isPresent()
        && (grid.names().size() < 2 || grid.values().size() > 1);
  }

  private static boolean hasWords(Grid grid) {
    return grid.hasHeader() || !grid.holdsOnlyNumbers();
  }

  private static boolean holdsManyBits(Grid grid) {
    return grid.hasMoreRowsThanBitsAllow() && grid.isBinary();
  }

  private static boolean hasOneNodeColumn(Grid grid) {
    return grid.hasEmptyCorner() && grid.first().isUnique() && !grid.second().isText();
  }

  private static boolean hasNoIdsSecond(Grid grid) {
    return !grid.second().isWhole() || grid.second().hasGaps();
  }

  // Ids may start at zero, but listed links seldom weigh nothing.
  private static boolean namesItsRows(Grid grid) {
    List<Column> weights = grid.columns().subList(2, grid.width());
    return !grid.first().repeats() || Column.areSparse(weights);
  }

  private static boolean isLinkLike(Grid grid) {
    boolean full = grid.values().stream().allMatch(Column::isFull);
    boolean idsOrLong =
        grid.second().dwarfs(grid.values().get(1)) || grid.rows() > LONG_FOR_A_FULL_MATRIX;
    return grid.hasHeader() && namesItsRows(grid) && full && idsOrLong;
  }

  private static boolean isBare(Grid grid) {
    boolean plainMatrix = !grid.first().repeats() && Column.areSparse(grid.values());
    return !grid.hasHeader() && namesItsRows(grid) && !plainMatrix;
  }

  private static boolean endsWithRowNames(Grid grid) {
    return grid.last().isText() && grid.last().name().isEmpty();
  }

  private static boolean hasRowNamesAfterNumbers(Grid grid) {
    boolean lastOrNumbered = grid.last().isText() || grid.first().isUnique();
    boolean rowNames = !grid.names().get(0).repeats() && lastOrNumbered;
    return grid.values().size() >= MANY_VALUES && (grid.hasEmptyCorner() || rowNames);
  }

  private static boolean hasNumberedCounts(Grid grid) {
    List<Column> counts = grid.values().subList(1, grid.values().size());
    return grid.first().holdsIds() && counts.size() >= 2 && Column.areSparse(counts);
  }

  private static boolean hasRemarks(Grid grid) {
    return grid.first().isText() && !grid.first().repeats() && !grid.second().isText();
  }

  // Such as genus and species.
  private static boolean hasCompoundNames(Grid grid) {
    boolean counts = grid.values().size() >= MANY_VALUES && Column.areSparse(grid.values());
    boolean ownNames = !grid.first().repeats() || !grid.second().repeats();
    return counts && ownNames && !grid.last().isText();
  }
}
