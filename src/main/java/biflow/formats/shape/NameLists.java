package biflow.formats.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The distinct cells of a column, split at a separator. In lists such as "Ann; Bob", a name comes
 * now first and now later. In "Bacteria; Firmicutes" or "Lind, Ann", each part keeps its place.
 */
public record NameLists(String separator, List<List<String>> cells) {
  private static final int FEWEST_STARTS = 3;
  private static final Pattern BRACKETED = Pattern.compile("(?s)\\[.*]|\\{.*}|c?\\(['\"].*\\)");

  static NameLists of(Layout layout, Column column, String separator) {
    return new NameLists(
        separator,
        layout.body().stream()
            .map(row -> row.cell(column.index()))
            .distinct()
            .map(cell -> parts(cell, separator))
            .filter(parts -> !parts.isEmpty())
            .toList());
  }

  /** The names in a cell, without the brackets and quotes of a list that Python or R printed. */
  public static List<String> parts(String cell, String separator) {
    boolean bracketed = BRACKETED.matcher(cell).matches();
    String list =
        bracketed ? cell.substring(cell.startsWith("c") ? 2 : 1, cell.length() - 1) : cell;
    List<String> parts = new ArrayList<>();
    for (int start = 0, stop; start <= list.length(); start = stop + separator.length()) {
      stop = list.indexOf(separator, start);
      stop = stop < 0 ? list.length() : stop;
      String part = list.substring(start, stop).strip();
      parts.add(bracketed ? unquoted(part) : part);
    }
    parts.removeIf(String::isEmpty);
    return parts;
  }

  static String unquoted(String text) {
    boolean quoted = text.length() > 1 && "'\"".indexOf(text.charAt(0)) >= 0;
    return quoted && text.endsWith(text.substring(0, 1))
        ? text.substring(1, text.length() - 1)
        : text;
  }

  static boolean isBracketed(String cell) {
    return BRACKETED.matcher(cell).matches();
  }

  /** The share of the cells that have several parts. */
  double share() {
    return lists().count() / (double) Math.max(1, cells.size());
  }

  /** Of the parts that come more than once, the share that come both first and later. */
  double movingShare() {
    Map<String, Integer> counts = new HashMap<>();
    Set<String> later = new HashSet<>();
    for (List<String> parts : cells) {
      parts.forEach(part -> counts.merge(part, 1, Integer::sum));
      later.addAll(parts.subList(1, parts.size()));
    }
    long repeated = counts.values().stream().filter(count -> count > 1).count();
    return firstParts().filter(later::contains).count() / (double) Math.max(1, repeated);
  }

  boolean differInLength() {
    return cells.stream().map(List::size).distinct().count() > 1;
  }

  /** Whether the lists start in many ways, as paths from a few roots do not. */
  boolean differInStart() {
    long starts = lists().map(parts -> parts.get(0)).distinct().count();
    return starts >= FEWEST_STARTS && 2 * starts > lists().count();
  }

  private Stream<List<String>> lists() {
    return cells.stream().filter(parts -> parts.size() > 1);
  }

  private Stream<String> firstParts() {
    return cells.stream().map(parts -> parts.get(0)).distinct();
  }
}
