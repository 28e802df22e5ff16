package biflow.formats.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table on one line, such as {@code --left=2 plant,bee // rose,apis / iris,osmia}. Options come
 * first. A slash ends a row, and two end the header. Cells are parted by commas, or by spaces if
 * there is none. "+" is a comma within a cell, "~" an empty line, and rows after "..." lie beyond
 * the sample.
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
                    Stream.of(row.split(spaced ? " " : ",", -1))
                        .map(cell -> cell.replace('+', ','))
                        .toList(),
                    row.startsWith("#") ? Comment.MAYBE : Comment.NO));
      }
    }
  }

  Hints hints() {
    return new Hints(
        option("--format").filter(name -> !name.equals("groups")).map(TableKind::valueOf),
        option("--format").equals(Optional.of("groups")),
        options.containsKey("--group-names"),
        option("--left"),
        option("--right"),
        option("--weight").filter(name -> !name.equals("none")),
        option("--weight").equals(Optional.of("none")),
        options.containsKey("--unweighted"),
        option("--header").map("yes"::equals),
        options.containsKey("--skip"),
        option("--ignore-columns").map(List::of),
        options.containsKey("--split"));
  }

  TopRow top() {
    return TopRow.first(sample(rows), hints());
  }

  SubheaderRules.Subheader underHeader() {
    return new SubheaderRules.Subheader(layout().headers(), top().at(headers));
  }

  /** The header as a comment above the other rows. */
  CommentRules.Above commented() {
    return new CommentRules.Above(rows.get(0), TopRow.first(sample(body()), hints()));
  }

  Layout layout() {
    List<TopRow> above = IntStream.range(0, headers).mapToObj(top()::at).toList();
    return new Layout(
        sample(rows),
        above.stream().map(TopRow::asHeader).toList(),
        above.stream().anyMatch(TopRow::isShortHeader),
        (int) number("--margin"),
        body());
  }

  Grid grid() {
    return new Grid(layout(), hints());
  }

  FreeColumns free() {
    Layout layout = layout();
    Optional<Column> weight = hints().weight().map(name -> column(layout, name));
    return FreeColumns.of(layout, hints(), weight.stream().toList(), weight);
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
    List<Column> labels =
        hints().left().filter(name -> !name.equals("none")).stream()
            .flatMap(names -> Stream.of(names.split(",", -1)))
            .map(name -> column(layout, name))
            .toList();
    return new MatrixColumns(
        layout, labels, Column.those(layout.columns(), column -> !labels.contains(column)));
  }

  MatrixDoubts.Found foundMatrix() {
    MatrixColumns matrix = matrix();
    return new MatrixDoubts.Found(
        matrix, hints(), Suspect.among(matrix.values(), new Decision(remark -> {})));
  }

  /** The first column. */
  Suspect suspect() {
    return Suspect.of(layout().columns().get(0), true, layout().columns());
  }

  /** The first row, named by its first cell. */
  RowRules.EdgeRow edgeRow() {
    SampleRow row = body().get(0);
    return new RowRules.EdgeRow(
        sample(rows), row.cell(0), Ragged.members(row), body().get(1).cell(0));
  }

  /** The first two columns as the sides. */
  LinkDoubts.Found foundLinks() {
    List<Column> columns = layout().columns();
    return new LinkDoubts.Found(
        new LinkColumns(layout(), columns.get(0), columns.get(1), Optional.empty()), hints());
  }

  /** The header, and what options such as --shared=3 say about ten nodes on each side. */
  OneModeDoubts.Read read() {
    Overlap overlap =
        new Overlap(
            10,
            10,
            (int) number("--shared"),
            "ann",
            options.containsKey("--numbered"),
            (int) number("--self"),
            number("--chance"),
            number("--mirrored"),
            options.containsKey("--ascending"));
    return new OneModeDoubts.Read(
        options.containsKey("--matrix") ? matrix() : foundLinks().links(), hints(), overlap);
  }

  Ragged ragged() {
    return new Ragged(sample(rows), hints());
  }

  private double number(String option) {
    return Double.parseDouble(option(option).orElse("0"));
  }

  private static Column column(Layout layout, String number) {
    return layout.columns().get(Integer.parseInt(number) - 1);
  }

  List<SampleRow> body() {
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
