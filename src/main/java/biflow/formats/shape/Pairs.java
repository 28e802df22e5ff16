package biflow.formats.shape;

import biflow.formats.text.NumberCells;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Links that a program has printed as pairs, such as (0, 623) or ('ann', 'tea', 2). */
public final class Pairs {
  private static final String PART = "(?:'[^']*+'|[^()\\[\\]'])++";
  // An index may come before the pair, and a weight after it.
  private static final Pattern LINE =
      Pattern.compile("(?:(\\d++), )?\\[?[(\\[](" + PART + ")[)\\]]]?[,: ]*+([^()]*+)");
  private static final Pattern COMMAS = Pattern.compile(",[, ]*+");
  private static final int LONGEST_LINE = 1_000;
  private static final int MOST_PARTS = 3;

  private Pairs() {}

  /** Whether all the data is written so. */
  public static boolean fill(Sample sample) {
    return sample.tail().stream().allMatch(row -> unpacked(row).isPresent());
  }

  /** The row's cells without the brackets. Above a column of pairs, a header gets two names. */
  public static List<String> cellsOf(SampleRow row, Sample sample) {
    return unpacked(row).orElseGet(() -> widened(row, sample));
  }

  private static List<String> widened(SampleRow row, Sample sample) {
    SampleRow data = sample.tail().get(0);
    List<String> cells = new ArrayList<>(row.cells());
    for (int column = 0; column < row.size() && row.size() == data.size(); column++) {
      if (NameLists.parts(data.cell(column), ",").size() == 2 && data.cell(column).endsWith(")")) {
        cells.set(column, "right");
        cells.add(column, "left");
        break;
      }
    }
    return cells;
  }

  private static Optional<List<String>> unpacked(SampleRow row) {
    String line = String.join(", ", row.cells().subList(0, row.reach()));
    Matcher pair = LINE.matcher(line);
    if (line.length() > LONGEST_LINE || !pair.matches()) {
      return Optional.empty();
    }
    List<String> parts =
        COMMAS.splitAsStream(pair.group(2)).map(String::strip).map(NameLists::unquoted).toList();
    String weight = pair.group(3).strip();
    boolean fits = parts.size() >= 2 && parts.size() <= (weight.isEmpty() ? MOST_PARTS : 2);
    return Rules.when(
        fits && (weight.isEmpty() || NumberCells.isNumber(weight)),
        Stream.of(
                Stream.ofNullable(pair.group(1)),
                parts.stream(),
                Stream.of(weight).filter(cell -> !cell.isEmpty()))
            .flatMap(cells -> cells)
            .toList());
  }
}
