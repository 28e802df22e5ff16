package biflow.formats.shape;

import java.util.Optional;

/**
 * What the options say about a table.
 *
 * @param weight the weights' column, if one is named
 * @param countsRows whether each row is to count as 1, so that no column holds weights
 * @param unweighted whether the weights will be dropped once they are read
 * @param skipsLines whether the user has said on which line the table starts
 */
public record Hints(
    Optional<TableKind> kind,
    Optional<String> left,
    Optional<String> right,
    Optional<String> weight,
    boolean countsRows,
    boolean unweighted,
    Optional<Boolean> header,
    boolean skipsLines) {

  boolean choosesColumns() {
    return left.isPresent() || right.isPresent() || weight.isPresent();
  }
}
