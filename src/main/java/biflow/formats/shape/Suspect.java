package biflow.formats.shape;

import java.util.ArrayList;
import java.util.List;

/**
 * A column of a matrix, measured against the others to see whether it describes the rows.
 *
 * @param atEdge whether only suspects and columns without zeros lie between it and an edge
 * @param nodes some columns that are surely nodes, since they have zeros; or else any others
 */
record Suspect(Column column, boolean atEdge, List<Column> nodes) {
  // Descriptions stand at an edge, and further in an ordinary word is a term.
  private static final int NEAR_AN_EDGE = 40;
  private static final int FEWEST_COLUMNS = 3;

  /** The columns that may describe the rows, in their order. */
  static List<Column> among(List<Column> values, Decision decision) {
    List<Column> columns = withoutTotals(values);
    if (columns.size() < FEWEST_COLUMNS) {
      return List.of();
    }
    int near = Math.min(NEAR_AN_EDGE, columns.size());
    List<Column> back = new ArrayList<>();
    for (int fromEnd = 1; fromEnd <= near; fromEnd++) {
      back.add(columns.get(columns.size() - fromEnd));
    }
    List<Column> found = fromEdge(columns.subList(0, near), columns, decision);
    found.addAll(fromEdge(back, columns, decision));
    List<Column> suspects = Column.those(columns, found::contains);
    return suspects.size() < columns.size() ? suspects : List.of();
  }

  static Suspect of(Column column, boolean atEdge, List<Column> columns) {
    List<Column> others = Column.those(columns, other -> !other.equals(column));
    List<Column> sparse = Column.those(others, Column::hasZerosOrManyGaps);
    List<Column> nodes = sparse.size() >= 2 ? sparse : others;
    // The middle is the farthest from descriptions.
    int from = Math.max(0, nodes.size() / 2 - NEAR_AN_EDGE);
    return new Suspect(
        column, atEdge, nodes.subList(from, Math.min(nodes.size(), from + 2 * NEAR_AN_EDGE)));
  }

  /** Whether it has a number for each row, where the nodes have many zeros. */
  boolean isFullAmongSparse() {
    return !column.hasZerosOrManyGaps() && Column.areSparse(nodes);
  }

  /** Whether nodes are named in the same way, as in "Day 1", "Day 2" or "wet site", "dry site". */
  boolean isInSeries() {
    List<String> words = List.of(column.plainName().split(" ", -1));
    long sharing =
        nodes.stream()
            .filter(node -> Vocabulary.wordsOf(node.name()).stream().anyMatch(words::contains))
            .count();
    return 2 * sharing >= nodes.size();
  }

  // A column without zeros between the edge and a suspect is suspect too.
  private static List<Column> fromEdge(List<Column> inwards, List<Column> all, Decision decision) {
    List<Column> found = new ArrayList<>();
    List<Column> passed = new ArrayList<>();
    boolean atEdge = true;
    for (Column column : inwards) {
      Suspect suspect = of(column, atEdge, all);
      if (decision.orUsual(SuspectRules.ALL, suspect, false)) {
        found.add(column);
        found.addAll(passed);
      } else if (atEdge && suspect.isFullAmongSparse()) {
        passed.add(column);
      } else {
        atEdge &= !column.hasZerosOrManyGaps();
        passed.clear();
      }
    }
    return found;
  }

  // The reader checks these on all rows, and leaves them out.
  private static List<Column> withoutTotals(List<Column> values) {
    List<Column> named =
        Column.those(
            values,
            value -> !Vocabulary.isTotal(value.name()) && !Vocabulary.isSummary(value.name()));
    double half = named.stream().mapToDouble(Column::sum).sum() / 2;
    return Column.those(named, value -> Math.abs(value.sum() - half) > 1e-6 * half);
  }
}
