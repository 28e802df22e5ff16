package biflow.formats.shape;

import static biflow.formats.shape.Strength.GIVEN;
import static biflow.formats.shape.Strength.LIKELY;
import static biflow.formats.shape.Strength.WEAK;

import biflow.formats.text.Decimals;
import java.util.List;
import java.util.Optional;

/** Two questions about a file of groups. The usual answer to both is no. */
final class GroupLineRules {
  /** One of the first lines, and whether a header has been passed already. */
  record Line(TopRow row, boolean belowHeader) {
    SampleRow cells() {
      return row.cells();
    }

    Optional<Boolean> header() {
      return row.hints().header();
    }

    Ragged all() {
      return new Ragged(row.sample(), row.hints());
    }
  }

  enum Role {
    TITLE,
    HEADER,
    GROUP
  }

  private static final Rules<Line, Role> TITLES =
      new Rules<Line, Role>()
          .sign(LIKELY, "a sentence", Role.TITLE, GroupLineRules::isSentence)
          .sign(LIKELY, "words above an empty line", Role.TITLE, GroupLineRules::isSetApart)
          .where(line -> !line.row().hints().skipsLines() && !line.all().recurs(line.cells()));

  /** What is a line above the first group? A header, even one that is given, follows titles. */
  static final Rules<Line, Role> TOP =
      new Rules<Line, Role>()
          .sign(WEAK, "--header yes", Role.HEADER, line -> line.header().orElse(false))
          .sign(WEAK, "only headings", Role.HEADER, GroupLineRules::holdsHeadings)
          .sign(WEAK, "words above numbers", Role.HEADER, GroupLineRules::isAboveNumbers)
          .and(TITLES)
          .where(line -> !line.belowHeader())
          .sign(GIVEN, "--header no", Role.GROUP, line -> !line.header().orElse(true));

  /** Does the second cell of named groups describe them, as in GMT files? */
  static final Rules<List<SampleRow>, Boolean> DESCRIPTION =
      new Rules<List<SampleRow>, Boolean>()
          .sign(LIKELY, "an address, NA or a gap", true, GroupLineRules::areAddresses)
          .sign(
              LIKELY,
              "the name again",
              true,
              rows -> rows.stream().allMatch(row -> row.cell(1).equals(row.cell(0))))
          .sign(LIKELY, "words before numbers", true, GroupLineRules::areWordsBeforeNumbers)
          .sign(LIKELY, "phrases before single words", true, GroupLineRules::arePhrases)
          .where(rows -> rows.stream().anyMatch(row -> row.reach() > 2));

  private GroupLineRules() {}

  private static boolean isSentence(Line line) {
    String first = line.cells().cell(0);
    boolean label = first.endsWith(":") && !line.row().sample().tail().get(0).cell(0).endsWith(":");
    return label
        || (line.cells().filled() == 1
            && Vocabulary.isProse(first)
            && !line.row().hints().groupNames());
  }

  private static boolean isSetApart(Line line) {
    SampleRow row = line.cells();
    boolean phrase = line.row().sample().isSpaced() ? row.size() > 1 : row.cell(0).contains(" ");
    boolean lone = row.filled() == 1 && line.row().hints().groupNames();
    boolean worded = !Ragged.hasNumberedMembers(row) || row.filled() <= 2;
    return (phrase || lone)
        && worded
        && line.row().hasEmptyLineBelow()
        && !line.row().next().hasEmptyLineBelow();
  }

  private static boolean holdsHeadings(Line line) {
    SampleRow row = line.cells();
    return row.filled() > 1
        && row.filledColumns().allMatch(column -> Vocabulary.isHeading(row.cell(column)))
        && line.row().headings() == Math.min(row.filled(), Tail.COMPARED_COLUMNS)
        && !line.all().recurs(row);
  }

  private static boolean isAboveNumbers(Line line) {
    List<SampleRow> tail = line.row().sample().tail();
    return line.cells().filled() > 1
        && line.all().isWorded(line.cells())
        && tail.stream().allMatch(row -> row.reach() > 1 && Ragged.hasNumberedMembers(row));
  }

  private static boolean areAddresses(List<SampleRow> rows) {
    return rows.stream().allMatch(row -> GroupLines.isAddressOrNa(row.cell(1)))
        && laterCells(rows).stream().noneMatch(GroupLines::isAddress);
  }

  private static boolean areWordsBeforeNumbers(List<SampleRow> rows) {
    return rows.stream().allMatch(row -> Decimals.whole(row.cell(1)) < 0)
        && laterCells(rows).stream().allMatch(cell -> Decimals.whole(cell) >= 0);
  }

  private static boolean arePhrases(List<SampleRow> rows) {
    return 2 * rows.stream().filter(row -> row.cell(1).contains(" ")).count() > rows.size()
        && laterCells(rows).stream().noneMatch(cell -> cell.contains(" "));
  }

  private static List<String> laterCells(List<SampleRow> rows) {
    return rows.stream()
        .flatMap(row -> row.cells().stream().skip(2))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }
}
