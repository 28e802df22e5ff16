package biflow.formats.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A table on one line, such as {@code --left=2 plant,bee // rose,apis / iris,osmia}. Options come
 * first. A slash ends a row, and two end the header. Cells are parted by commas, or by spaces if
 * there is none. "~" is an empty line, and rows after "..." lie beyond the sample.
 */
final class Sketch {
  private final Map<String, String> options = new HashMap<>();
  private final List<SampleRow> rows = new ArrayList<>();
  private final List<SampleRow> beyond = new ArrayList<>();
  private final boolean spaced;
  private int headers;

  Sketch(String text) {
    String table = text;
    while (table.startsWith("--")) {
      String[] option = table.substring(0, table.indexOf(' ')).split("=", 2);
      options.put(option[0], option[option.length - 1]);
      table = table.substring(table.indexOf(' ') + 1);
    }
    spaced = !table.contains(",");
    List<SampleRow> target = rows;
    int line = 0;
    for (String row : table.replace(" // ", " / // / ").split(" / ", -1)) {
      switch (row) {
        case "//" -> headers = rows.size();
        case "..." -> target = beyond;
        case "~" -> line++;
        default ->
            target.add(
                new SampleRow(
                    ++line,
                    List.of(row.split(spaced ? " " : ",", -1)),
                    row.startsWith("#") ? Comment.MAYBE : Comment.NO));
      }
    }
  }

  Hints hints() {
    return new Hints(
        option("--format").map(TableKind::valueOf),
        option("--left"),
        option("--right"),
        option("--weight").filter(name -> !name.equals("none")),
        option("--weight").equals(Optional.of("none")),
        options.containsKey("--unweighted"),
        option("--header").map("yes"::equals),
        options.containsKey("--skip"));
  }

  TopRow top() {
    return TopRow.first(sample(rows), hints());
  }

  SubheaderRules.Subheader underHeader() {
    List<TopRow> above = new ArrayList<>();
    for (int row = 0; row < headers; row++) {
      above.add(top().at(row));
    }
    return new SubheaderRules.Subheader(above, top().at(headers));
  }

  /** The header as a comment above the other rows. */
  CommentRules.Above commented() {
    return new CommentRules.Above(rows.get(0), TopRow.first(sample(body()), hints()));
  }

  Layout layout() {
    List<TopRow> above = underHeader().above();
    return new Layout(
        sample(rows),
        above.stream().map(TopRow::asHeader).toList(),
        above.stream().anyMatch(TopRow::isShortHeader),
        body());
  }

  Grid grid() {
    return new Grid(layout(), hints());
  }

  FreeColumns free() {
    Layout layout = layout();
    return FreeColumns.of(
        layout, hints(), hints().weight().stream().map(name -> column(layout, name)).toList());
  }

  /** The columns after the first two. */
  FreeColumns besideSides() {
    FreeColumns free = free();
    return free.without(free.all().subList(0, 2));
  }

  /** The first or the last column of a matrix, but for the one that --left names. */
  Margin margin(boolean front) {
    MatrixColumns matrix = matrix();
    List<Column> values = matrix.values();
    Column column = values.get(front ? 0 : values.size() - 1);
    return new Margin(matrix.layout(), hints(), column, matrix.labels(), values);
  }

  MatrixColumns matrix() {
    Layout layout = layout();
    List<Column> labels = hints().left().stream().map(name -> column(layout, name)).toList();
    return new MatrixColumns(
        layout, labels, Column.those(layout.columns(), column -> !labels.contains(column)));
  }

  private static Column column(Layout layout, String number) {
    return layout.columns().get(Integer.parseInt(number) - 1);
  }

  private List<SampleRow> body() {
    return rows.subList(headers, rows.size());
  }

  private Optional<String> option(String name) {
    return Optional.ofNullable(options.get(name));
  }

  private Sample sample(List<SampleRow> sampled) {
    Sample.Rest rest =
        (row, columns) -> beyond.stream().anyMatch(other -> other.cell(0).equals(row.cell(0)));
    return new Sample(
        sampled,
        Optional.empty(),
        spaced ? Separation.SPACES : Separation.DELIMITER,
        Rules.when(!beyond.isEmpty(), rest));
  }
}
