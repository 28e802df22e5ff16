package biflow.formats.shape;

import static biflow.formats.shape.Rules.when;
import static biflow.formats.shape.Strength.CERTAIN;
import static biflow.formats.shape.Strength.FALLBACK;
import static biflow.formats.shape.Strength.GIVEN;
import static biflow.formats.shape.Strength.LIKELY;
import static biflow.formats.shape.Strength.STRONG;
import static biflow.formats.shape.Strength.WEAK;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which columns of a link list are the sides that no option names? The left one comes first. */
final class SideRules {
  private static final int ENDS_AND_WEIGHT = 3;

  private static final Rules<FreeColumns, List<Column>> AMONG_TOO_MANY =
      new Rules<FreeColumns, List<Column>>()
          .choice(STRONG, "only numbers follow", SideRules::beforeNumbers)
          .choice(LIKELY, "the others never change", SideRules::varying)
          .choice(WEAK, "the others follow the weight", SideRules::beforeTheWeight)
          .where(free -> free.likelySides().size() > free.needed());

  static final Rules<FreeColumns, List<Column>> ALL =
      new Rules<FreeColumns, List<Column>>()
          .sign(GIVEN, "--left and --right", List.of(), free -> free.needed() == 0)
          .doubt(CERTAIN, "a cell more than the header", SideRules::tooLong, SideRules::isTooLong)
          .choice(CERTAIN, "named ends", SideRules::namedEnds)
          .choice(STRONG, "the first columns, with no header", SideRules::firstColumns)
          .and(AMONG_TOO_MANY)
          .and(SideDoubts.ALL)
          .choice(FALLBACK, "the likely columns, then the first", SideRules::likelyThenFirst);

  private SideRules() {}

  static String question(FreeColumns free) {
    return "cannot tell which of the columns %s hold the two sides; name them with --left and --right, or give --format matrix if the columns are nodes"
        .formatted(Column.list(free.layout().columns()));
  }

  private static String tooLong(FreeColumns free) {
    return "line %s has one cell more than the header; put quotes around names and numbers that hold the delimiter, or name the columns with --left and --right"
        .formatted(free.layout().body().get(0).line());
  }

  private static boolean isTooLong(FreeColumns free) {
    return free.layout().hasShortHeader()
        && !free.hints().choosesColumns()
        && free.layout().columns().get(0).isText();
  }

  private static Optional<List<Column>> namedEnds(FreeColumns free) {
    return Vocabulary.PAIRS.stream()
        .map(pair -> pair.stream().flatMap(end -> columnsOf(end, free).stream()).toList())
        .filter(ends -> ends.size() == 2 && free.needed() == 2)
        .filter(ends -> !ends.get(0).plainName().equals(ends.get(1).plainName()))
        .findFirst();
  }

  private static List<Column> columnsOf(String end, FreeColumns free) {
    return Column.those(
        free.all(), column -> List.of(end, end + " id").contains(column.plainName()));
  }

  // Without a header the ends come first, unless two columns of names follow something else.
  private static Optional<List<Column>> firstColumns(FreeColumns free) {
    List<Column> possible = free.possibleSides();
    if (free.layout().hasHeader() || possible.size() < free.needed()) {
      return Optional.empty();
    }
    int names = free.likelySides().size();
    boolean startsWithIds =
        possible.size() > ENDS_AND_WEIGHT && possible.get(0).isWhole() && possible.get(1).isWhole();
    return when(
        names < free.needed() || (names == free.needed() && startsWithIds),
        possible.subList(0, free.needed()));
  }

  private static Optional<List<Column>> beforeNumbers(FreeColumns free) {
    return when(
        free.likelySides().stream()
            .skip(free.needed())
            .allMatch(column -> column.isNumeric() && !Vocabulary.isId(column.name())),
        firstLikely(free));
  }

  private static Optional<List<Column>> varying(FreeColumns free) {
    List<Column> varying =
        Column.those(free.likelySides(), column -> !column.isConstant() && column.isMostlyFilled());
    // In a long sorted list, the first side may well be constant all through the sample.
    boolean seenWhole = free.layout().hasHeader() && free.layout().sample().isComplete();
    boolean sure = seenWhole || varying.equals(firstLikely(free));
    return when(varying.size() == free.needed() && sure, varying);
  }

  // In "plant, bee, visits, site", what follows the weight only describes the link.
  private static Optional<List<Column>> beforeTheWeight(FreeColumns free) {
    List<Column> likely = free.likelySides();
    List<Column> ends = free.all().subList(0, free.needed());
    Column next = free.all().get(free.needed());
    boolean number = next.isNumeric() && !next.isAside() && !likely.contains(next);
    boolean weight = Vocabulary.isWeight(next.name()) || likely.size() == free.needed() + 1;
    return when(ends.equals(firstLikely(free)) && number && weight, ends);
  }

  private static Optional<List<Column>> likelyThenFirst(FreeColumns free) {
    List<Column> likely = free.likelySides();
    Stream<Column> others =
        free.possibleSides().stream()
            .filter(column -> !likely.contains(column) && !column.isBlank())
            .sorted(Comparator.comparing(Column::isAside))
            .limit(Math.max(0, free.needed() - likely.size()));
    List<Column> sides =
        Stream.concat(likely.stream(), others)
            .sorted(Comparator.comparingInt(Column::index))
            .toList();
    return when(sides.size() == free.needed(), sides);
  }

  private static List<Column> firstLikely(FreeColumns free) {
    return free.likelySides().subList(0, free.needed());
  }
}
