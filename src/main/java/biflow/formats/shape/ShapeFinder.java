package biflow.formats.shape;

import biflow.formats.shape.SubheaderRules.Role;
import biflow.formats.shape.SubheaderRules.Subheader;
import biflow.formats.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Puts the questions about a table in their order: titles, header, kind, and then the columns. */
public final class ShapeFinder {
  private ShapeFinder() {}

  /**
   * The table's shape.
   *
   * @param remarks takes what was left out or chosen, in words
   * @throws OpenQuestion if the table can be read in no way, or in two
   */
  public static TableShape of(Sample sample, Hints hints, Consumer<String> remarks) {
    Decision decision = new Decision(remarks);
    if (sample.rows().stream().allMatch(row -> row.filled() < 2)) {
      throw oneColumn(sample.rows().get(0));
    }
    Layout layout = layoutOf(sample, hints, decision);
    if (layout.columns().size() < 2) {
      throw oneColumn(layout.body().get(0));
    }
    Grid grid = new Grid(layout, hints);
    return switch (decision.orAsk(KindRules.ALL, grid, grid::question)) {
      case LINKS -> LinkColumns.of(layout, hints, decision);
      case MATRIX -> MatrixColumns.of(layout, hints, decision);
    };
  }

  static Layout layoutOf(Sample sample, Hints hints, Decision decision) {
    TopRow top = belowTitles(TopRow.first(sample, hints), decision);
    if (decision.orAsk(HeaderRules.ALL, top, () -> HeaderRules.question(top))) {
      return underHeader(top, decision);
    }
    List<SampleRow> commented =
        sample.commentAbove().stream()
            .map(comment -> comment.uncommented(sample.isSpaced()))
            .filter(
                comment ->
                    decision.orUsual(CommentRules.ALL, new CommentRules.Above(comment, top), false))
            .toList();
    return new Layout(sample, commented, false, sample.rowsFrom(top.index()));
  }

  private static TopRow belowTitles(TopRow first, Decision decision) {
    TopRow row = first;
    while (row.index() < TopRow.MOST_TITLES
        && !row.isLast()
        && decision.orUsual(TitleRules.ALL, row, false)) {
      row = row.next();
    }
    if (row.index() > 0) {
      decision.remark(
          "%s above the table left out, from %s on"
              .formatted(Text.count(row.index(), "title line"), first.cells().excerpt()));
    }
    return row;
  }

  private static Layout underHeader(TopRow header, Decision decision) {
    List<TopRow> headers = new ArrayList<>(List.of(header));
    TopRow row = header;
    Role role;
    do {
      if (row.isLast()) {
        throw new OpenQuestion("there is a header but no link below it");
      }
      row = row.next();
      role = decision.orUsual(SubheaderRules.ALL, new Subheader(headers, row), Role.DATA);
      if (role == Role.NAMES) {
        headers.add(row);
      }
    } while (role == Role.NAMES);
    if (role == Role.UNITS && row.isLast()) {
      throw new OpenQuestion("there is a header but no link below it");
    }
    return new Layout(
        header.sample(),
        headers.stream().map(TopRow::asHeader).toList(),
        headers.stream().anyMatch(TopRow::isShortHeader),
        header.sample().rowsFrom(row.index() + (role == Role.UNITS ? 1 : 0)));
  }

  private static OpenQuestion oneColumn(SampleRow row) {
    return new OpenQuestion(
        "%s has one column, and a link needs two; if something else parts the cells, give it with --delimiter"
            .formatted(row.cited()));
  }
}
