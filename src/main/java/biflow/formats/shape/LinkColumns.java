package biflow.formats.shape;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The columns of a link list that hold the two ends and the weight. */
public record LinkColumns(Layout layout, Column left, Column right, Optional<Column> weight)
    implements TableShape {

  /** Follows the options, and chooses the rest only where one choice stands out. */
  static LinkColumns of(Layout layout, Hints hints, Decision decision) {
    ColumnChoice choice = new ColumnChoice(layout, hints);
    Optional<Column> left = hints.left().map(name -> choice.one(name, "--left"));
    Optional<Column> right = hints.right().map(name -> choice.one(name, "--right"));
    Optional<Column> weight = hints.weight().map(name -> choice.one(name, "--weight"));
    List<Column> chosen = Stream.of(left, right, weight).flatMap(Optional::stream).toList();
    if (chosen.stream().distinct().count() < chosen.size()) {
      throw new OpenQuestion("--left, --right and --weight must name different columns");
    }
    FreeColumns free = FreeColumns.of(layout, hints, chosen, weight);
    List<Column> sides = decision.orAsk(SideRules.ALL, free, () -> SideRules.question(free));
    if (weight.isEmpty() && !hints.countsRows()) {
      weight = decision.orUsual(WeightRules.ALL, free.without(sides), Optional.empty());
    }
    LinkColumns columns =
        new LinkColumns(
            layout,
            left.orElseGet(() -> sides.get(0)),
            right.orElseGet(() -> sides.get(sides.size() - 1)),
            weight);
    decision.confirm(LinkDoubts.ALL, new LinkDoubts.Found(columns, hints));
    return columns;
  }

  @Override
  public List<String> unused() {
    return layout.labelsBesides(Stream.concat(Stream.of(left, right), weight.stream()).toList());
  }
}
