package biflow.formats.shape;

import static biflow.formats.shape.Strength.GIVEN;
import static biflow.formats.shape.Strength.LIKELY;

import biflow.formats.text.Decimals;
import java.util.List;

/** Is each line a group? Usually not, and since names and members look alike, the user must say. */
final class GroupRules {
  private static final int SEVERAL = 3;
  private static final int LEAST_CODE = 100;
  private static final int LINES_OF_PROSE = 10;
  private static final double UNEVEN = 0.7;
  private static final double SOME_MOVE = 0.1;

  static final Rules<Ragged, Boolean> ALL =
      new Rules<Ragged, Boolean>()
          .doubt(LIKELY, "gene sets", GroupRules::question, GroupRules::areDescribed)
          .doubt(
              LIKELY, "numbers in uneven rows", GroupRules::question, GroupRules::areUnevenNumbers)
          .doubt(LIKELY, "ids in even rows", GroupRules::question, GroupRules::areEvenIds)
          .doubt(LIKELY, "words in uneven rows", GroupRules::question, GroupRules::areUnevenWords)
          .where(rows -> rows.hints().kind().isEmpty() && !rows.hints().choosesColumns())
          .where(rows -> !rows.sample().isMothur())
          .sign(GIVEN, "--format groups", true, rows -> rows.hints().groups());

  private GroupRules() {}

  private static String question(Ragged rows) {
    return "rows such as %s may each list a group's members; give --format groups, with --group-names if the first cell names the group, or else --format matrix or --format links"
        .formatted(rows.sample().tail().get(0).cited());
  }

  private static boolean areDescribed(Ragged rows) {
    List<SampleRow> groups =
        rows.groups(row -> row.reach() > 2 && GroupLines.isAddressOrNa(row.cell(1)));
    return Ragged.lengths(groups) > 1 && Ragged.longest(groups) > Grid.WIDEST_LINK_LIST;
  }

  // A link list may have weights and times in only some rows.
  private static boolean areUnevenNumbers(Ragged rows) {
    List<SampleRow> groups = numbered(rows);
    boolean wide = Ragged.longest(groups) > Grid.WIDEST_LINK_LIST;
    return Ragged.lengths(groups) >= (wide ? 2 : SEVERAL)
        && (wide || groups.stream().map(row -> row.cell(0)).distinct().count() == groups.size())
        && (!rows.hasFullHeader(groups) || holdCodes(groups));
  }

  private static boolean areEvenIds(Ragged rows) {
    List<SampleRow> groups = numbered(rows);
    return groups.size() >= SEVERAL
        && Ragged.longest(groups) > Grid.WIDEST_LINK_LIST
        && (holdCodes(groups) || groups.stream().allMatch(Ragged::rises))
        && !rows.hasFullHeader(groups);
  }

  // Spaces split titles and notes into uneven rows too.
  private static boolean areUnevenWords(Ragged rows) {
    List<SampleRow> groups = rows.groups(rows::isWorded);
    boolean enough = !rows.sample().isSpaced() || groups.size() > LINES_OF_PROSE;
    boolean uneven = Ragged.lengths(groups) >= SEVERAL && Ragged.evenness(groups) < UNEVEN;
    boolean members =
        Ragged.movingShare(groups) > 0 || Ragged.longest(groups) > Grid.WIDEST_LINK_LIST;
    return enough && uneven && members && !rows.hasFullHeader(groups);
  }

  // Large counts are seldom equal.
  private static boolean holdCodes(List<SampleRow> groups) {
    return Ragged.movingShare(groups) >= SOME_MOVE
        && groups.stream()
            .flatMap(row -> Ragged.members(row).stream())
            .allMatch(member -> Decimals.whole(member) >= LEAST_CODE);
  }

  private static List<SampleRow> numbered(Ragged rows) {
    return Ragged.longest(rows.sample().tail()) < SEVERAL
        ? List.of()
        : rows.groups(row -> row.reach() > 1 && Ragged.hasNumberedMembers(row));
  }
}
