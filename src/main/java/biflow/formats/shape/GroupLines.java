package biflow.formats.shape;

import biflow.formats.shape.GroupLineRules.Line;
import biflow.formats.shape.GroupLineRules.Role;
import biflow.formats.text.NumberCells;
import java.util.List;

/**
 * A table with a group on each line.
 *
 * @param linesAbove the titles and the header end on this line
 * @param named whether a line's first cell names its group
 * @param firstMember the cell at which the members start
 * @param hasTags whether a line that starts like "#metoo" is a group and no comment
 */
public record GroupLines(long linesAbove, boolean named, int firstMember, boolean hasTags)
    implements TableShape {

  static GroupLines of(Sample sample, Hints hints, Decision decision) {
    if (hints.choosesColumns() || hints.ignored().isPresent()) {
      throw new OpenQuestion(
          "groups have no columns to choose, so leave out --left, --right, --weight and --ignore-columns");
    }
    Line line = new Line(TopRow.first(sample, hints), false);
    long linesAbove = 0;
    while (line.row().index() < TopRow.MOST_TITLES && !line.row().isLast()) {
      Role role = decision.orUsual(GroupLineRules.TOP, line, Role.GROUP);
      if (role == Role.GROUP) {
        break;
      }
      decision.remark(
          "%s was left out as a %s (--header no makes it a group)"
              .formatted(line.cells().cited(), role == Role.TITLE ? "title" : "header"));
      linesAbove = line.cells().line();
      line = new Line(line.row().next(), role == Role.HEADER);
    }
    List<SampleRow> groups = sample.rowsFrom(line.row().index());
    boolean described =
        hints.groupNames() && decision.orUsual(GroupLineRules.DESCRIPTION, groups, false);
    int firstMember = described ? 2 : hints.groupNames() ? 1 : 0;
    return new GroupLines(linesAbove, hints.groupNames(), firstMember, sample.hasTags());
  }

  /** The same where a format, such as GMT, gives each named group a description. */
  public GroupLines described() {
    return new GroupLines(linesAbove, named, named ? 2 : 0, hasTags);
  }

  @Override
  public List<String> unused() {
    return firstMember == 2 ? List.of("column 2") : List.of();
  }

  static boolean isAddressOrNa(String cell) {
    return isAddress(cell) || NumberCells.isMissing(cell);
  }

  static boolean isAddress(String cell) {
    return cell.contains("://") || cell.startsWith("www.");
  }
}
