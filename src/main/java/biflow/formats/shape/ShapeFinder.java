package biflow.formats.shape;

import biflow.formats.shape.SubheaderRules.Role;
import biflow.formats.shape.SubheaderRules.Subheader;
import biflow.formats.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Puts the questions about a table in their order: groups, titles, header, kind, and then the
 * columns.
 */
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
    if (decision.orUsual(GroupRules.ALL, new Ragged(sample, hints), false)) {
      return GroupLines.of(sample, hints, decision);
    } else if (sample.rows().stream().allMatch(row -> row.filled() < 2)) {
      throw oneColumn(sample.rows().get(0));
    }
    Layout layout = layoutOf(sample, hints, decision);
    if (layout.columns().size() < 2) {
      throw oneColumn(layout.body().get(0));
    }
    if (hints.ignored().isPresent()) {
      layout =
          layout.without(
              new ColumnChoice(layout, hints).all(hints.ignored().get(), "--ignore-columns"));
      if (layout.columns().size() < 2) {
        throw new OpenQuestion("--ignore-columns leaves fewer than two columns; name fewer");
      }
    }
    Grid grid = new Grid(layout, hints);
    return switch (decision.orAsk(KindRules.ALL, grid, grid::question)) {
      case LINKS -> LinkColumns.of(layout, hints, decision);
      case MATRIX -> MatrixColumns.of(layout, hints, decision);
    };
  }

  /**
   * The last question, for a table that has been read and has names on both sides.
   *
   * @throws OpenQuestion if it may be a one-mode network
   */
  public static void confirmTwoSides(TableShape shape, Hints hints, Overlap overlap) {
    new Decision(remark -> {})
        .confirm(OneModeDoubts.ALL, new OneModeDoubts.Read(shape, hints, overlap));
  }

  private static Layout layoutOf(Sample sample, Hints hints, Decision decision) {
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
    return new Layout(sample, commented, false, 0, sample.rowsFrom(top.index()));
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
    List<SampleRow> headers = new ArrayList<>(List.of(header.asHeader()));
    boolean isShort = header.isShortHeader();
    int margin = 0;
    for (TopRow row = header; !row.isLast(); ) {
      row = row.next();
      Subheader under = new Subheader(headers, row);
      Role role = decision.orUsual(SubheaderRules.ALL, under, Role.DATA);
      int start = row.index() + (role == Role.UNITS ? 1 : 0);
      if (role == Role.NAMES) {
        headers.add(row.asHeader());
        isShort |= row.isShortHeader();
      } else if (role == Role.MARGIN) {
        headers.add(under.words());
        margin = Math.max(margin, under.words().size());
      } else if (start < row.sample().rows().size()) {
        return new Layout(row.sample(), headers, isShort, margin, row.sample().rowsFrom(start));
      }
    }
    throw new OpenQuestion("there is a header but no link below it");
  }

  private static OpenQuestion oneColumn(SampleRow row) {
    return new OpenQuestion(
        "%s has one column, and a link needs two; if something else parts the cells, give it with --delimiter"
            .formatted(row.cited()));
  }
}
