package biflow.formats.shape;

import static biflow.formats.shape.Strength.GIVEN;
import static biflow.formats.shape.Strength.LIKELY;

import biflow.formats.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Is there reason to doubt that each cell of a link list's sides is one node? */
final class LinkDoubts {
  /** The list's columns, and what the options said. */
  record Found(LinkColumns links, Hints hints) {
    List<String> cells(Column side, String separator) {
      return links.layout().body().stream()
          .map(row -> row.cell(side.index()))
          .filter(cell -> cell.contains(separator))
          .toList();
    }
  }

  private static final double MANY_MOVE = 0.25;
  private static final double MANY_LISTS = 0.2;

  static final Rules<Found, Boolean> ALL =
      new Rules<>(
              List.of(
                  lists(
                      "names that change places", ";|", lists -> lists.movingShare() >= MANY_MOVE),
                  lists("lists that start in many ways", ";|", LinkDoubts::areManyAndVaried),
                  lists("names that change places among commas", ",", LinkDoubts::areManyAndMove)))
          .doubt(LIKELY, "lists in brackets", LinkDoubts::bracketed, LinkDoubts::hasBrackets)
          .sign(GIVEN, "--split", true, found -> found.hints().settlesLists());

  private LinkDoubts() {}

  // Two parts around a bar are often one name, such as a gene's symbol and number.
  private static boolean areManyAndVaried(NameLists lists) {
    boolean likeLists = lists.differInLength() || lists.separator().equals(";");
    return likeLists && lists.share() >= MANY_LISTS && lists.differInStart();
  }

  // Commas stand in many a name.
  private static boolean areManyAndMove(NameLists lists) {
    return lists.share() >= MANY_LISTS
        && lists.differInLength()
        && lists.movingShare() >= MANY_MOVE;
  }

  private static boolean hasBrackets(Found found) {
    List<String> cells = found.cells(found.links().right(), ",");
    return !cells.isEmpty() && cells.stream().allMatch(NameLists::isBracketed);
  }

  private static String bracketed(Found found) {
    return question(found, found.links().right(), ",");
  }

  /** A rule that tries each of these separators on both sides. */
  private static Rule<Found, Boolean> lists(String name, String marks, Predicate<NameLists> sign) {
    return new Rule<>(name, LIKELY, found -> doubt(found, marks, sign));
  }

  private static Optional<Evidence<Boolean>> doubt(
      Found found, String marks, Predicate<NameLists> sign) {
    for (Column side : List.of(found.links().right(), found.links().left())) {
      for (String separator : marks.split("", 0)) {
        if (!found.cells(side, separator).isEmpty()
            && sign.test(NameLists.of(found.links().layout(), side, separator))) {
          return Optional.of(new Evidence.Doubt<>(question(found, side, separator)));
        }
      }
    }
    return Optional.empty();
  }

  // Only the right side can be split.
  private static String question(Found found, Column side, String separator) {
    LinkColumns links = found.links();
    ColumnChoice choice = new ColumnChoice(links.layout(), found.hints());
    String swap =
        "--left %s --right %s ".formatted(choice.spelled(links.right()), choice.spelled(side));
    return "cells of %s, such as %s, seem to list several names; settle it with %s--split '%s' or --split none"
        .formatted(
            side.title(),
            Text.quoted(found.cells(side, separator).get(0)),
            side.equals(links.left()) ? swap : "",
            separator);
  }
}
