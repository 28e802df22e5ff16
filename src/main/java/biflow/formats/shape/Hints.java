package biflow.formats.shape;

import java.util.List;
import java.util.Optional;

/**
 * What the options say about a table.
 *
 * @param groups whether each line is a group, so that the table has no kind
 * @param weight the weights' column, if one is named
 * @param countsRows whether each row is to count as 1, so that no column holds weights
 * @param unweighted whether the weights will be dropped once they are read
 * @param skipsLines whether the user has said on which line the table starts
 * @param ignored the columns to leave out; an empty list says that there are none
 * @param settlesLists whether the user has said if cells hold several names
 */
public record Hints(
    Optional<TableKind> kind,
    boolean groups,
    boolean groupNames,
    Optional<String> left,
    Optional<String> right,
    Optional<String> weight,
    boolean countsRows,
    boolean unweighted,
    Optional<Boolean> header,
    boolean skipsLines,
    Optional<List<String>> ignored,
    boolean settlesLists) {

  boolean choosesColumns() {
    return left.isPresent() || right.isPresent() || weight.isPresent();
  }

  /** Whether {@code --left none} says that a matrix's rows have no names. */
  boolean deniesRowNames() {
    return left.filter("none"::equalsIgnoreCase).isPresent();
  }
}
