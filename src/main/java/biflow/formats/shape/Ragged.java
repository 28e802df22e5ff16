package biflow.formats.shape;

import biflow.formats.shape.Sample.Kind;
import biflow.formats.text.Decimals;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A sample's rows, measured as if each were a group's name followed by its members. */
record Ragged(Sample sample, Hints hints) {
  /** The rows of one sort, if every row of the tail is of that sort and could be a group. */
  List<SampleRow> groups(Predicate<SampleRow> sort) {
    Predicate<SampleRow> group = sort.and(Ragged::isList);
    return sample.tail().stream().allMatch(group)
        ? sample.rows().stream().filter(group).toList()
        : List.of();
  }

  /** Whether one of the top rows has a word above every cell, and those words never come again. */
  boolean hasFullHeader(List<SampleRow> groups) {
    int longest = longest(groups);
    return sample.rows().stream()
        .limit(Math.min(TopRow.MOST_TITLES, Math.max(1, sample.rows().size() / 2)))
        .anyMatch(row -> row.reach() >= longest - 1 && isWorded(row) && !recurs(row));
  }

  boolean isWorded(SampleRow row) {
    return members(row).stream().allMatch(cell -> sample.kind(cell) == Kind.TEXT);
  }

  /** Whether one of its cells stands anywhere in another row. */
  boolean recurs(SampleRow row) {
    Set<String> own = Set.copyOf(row.cells());
    return sample.rows().stream()
        .filter(other -> other.line() != row.line())
        .anyMatch(
            other ->
                other.cells().stream().anyMatch(cell -> !cell.isEmpty() && own.contains(cell)));
  }

  static boolean hasNumberedMembers(SampleRow row) {
    return members(row).stream().allMatch(cell -> Decimals.whole(cell) >= 0);
  }

  static List<String> members(SampleRow row) {
    return row.cells().subList(Math.min(1, row.reach()), row.reach());
  }

  static long lengths(List<SampleRow> groups) {
    return groups.stream().map(SampleRow::reach).distinct().count();
  }

  static int longest(List<SampleRow> groups) {
    return groups.stream().mapToInt(SampleRow::reach).max().orElse(0);
  }

  /** The share of the groups that have the commonest length. */
  static double evenness(List<SampleRow> groups) {
    Map<Integer, Integer> counts = new HashMap<>();
    groups.forEach(row -> counts.merge(row.reach(), 1, Integer::sum));
    return counts.values().stream().mapToInt(count -> count).max().orElse(0)
        / (double) groups.size();
  }

  /** The share of the members that have been seen before in another column. */
  static double movingShare(List<SampleRow> groups) {
    Map<String, Integer> columns = new HashMap<>();
    long moved = 0;
    long members = 0;
    for (SampleRow row : groups) {
      for (int column = 1; column < row.reach(); column++, members++) {
        Integer before = columns.putIfAbsent(row.cell(column), column);
        moved += before != null && before != column ? 1 : 0;
      }
    }
    return moved / (double) Math.max(1, members);
  }

  static boolean rises(SampleRow row) {
    return IntStream.range(2, row.reach())
        .allMatch(at -> Decimals.whole(row.cell(at)) > Decimals.whole(row.cell(at - 1)));
  }

  // A matrix has gaps and equal cells in a row. A group may lack its description.
  private static boolean isList(SampleRow row) {
    return row.filled() + (row.reach() > 2 && row.cell(1).isEmpty() ? 1 : 0) == row.reach()
        && Set.copyOf(members(row)).size() == members(row).size();
  }
}
