package biflow.formats.shape;

import static biflow.formats.shape.Strength.CERTAIN;
import static biflow.formats.shape.Strength.FALLBACK;
import static biflow.formats.shape.Strength.GIVEN;
import static biflow.formats.shape.Strength.LIKELY;
import static biflow.formats.shape.Strength.STRONG;
import static biflow.formats.shape.Strength.WEAK;

/** Does the front column of a matrix name its rows? They may have numbers for names, or none. */
final class RowNameRules {
  enum Naming {
    NAMES,
    /** No node, and not needed for the names either. */
    SPARE,
    NONE
  }

  private static final double MOST_GAPS = 0.5;
  private static final int UNIQUE_BY_CHANCE = 7;

  private static final Rules<Margin, Naming> NUMBERS =
      new Rules<Margin, Naming>()
          .sign(WEAK, "numbers under a heading", Naming.NAMES, RowNameRules::isHeaded)
          .sign(WEAK, "rising numbers", Naming.NAMES, RowNameRules::rises)
          .sign(WEAK, "codes beside counts", Naming.NAMES, RowNameRules::dwarfsTheOthers)
          .sign(WEAK, "the only numbers that all differ", Naming.NAMES, RowNameRules::aloneDiffers)
          .doubt(WEAK, "ids named like a node", RowNameRules::question, RowNameRules::isLikeANode)
          .doubt(WEAK, "counts under a heading", RowNameRules::question, RowNameRules::holdsCounts)
          .where(margin -> !margin.isInSeries())
          .sign(FALLBACK, "numbers like the others", Naming.NONE, RowNameRules::hasHeader)
          .saying(RowNameRules::remark);

  private static final Rules<Margin, Naming> FIRST_NAMES =
      NUMBERS
          .sign(STRONG, "some words", Naming.NAMES, margin -> margin.column().hasText())
          .sign(STRONG, "an empty corner or an id", Naming.NAMES, RowNameRules::isCorner)
          .sign(STRONG, "numbers before a class", Naming.NAMES, RowNameRules::precedesClass)
          .sign(LIKELY, "names in the last column", Naming.NONE, RowNameRules::hasNamesLast)
          .sign(LIKELY, "no header", Naming.NONE, margin -> !hasHeader(margin))
          .where(margin -> margin.labels().isEmpty());

  static final Rules<Margin, Naming> ALL =
      FIRST_NAMES
          .sign(GIVEN, "--left none", Naming.NONE, margin -> margin.hints().deniesRowNames())
          .sign(CERTAIN, "row numbers before names", Naming.SPARE, RowNameRules::precedesNames)
          .sign(CERTAIN, "one label before names", Naming.SPARE, RowNameRules::isOneLabel)
          .sign(CERTAIN, "a class or date after names", Naming.SPARE, RowNameRules::isSpareClass)
          .sign(STRONG, "words", Naming.NAMES, margin -> margin.column().isLabel())
          .sign(STRONG, "numbers that tell rows apart", Naming.NAMES, RowNameRules::completesNames);

  private RowNameRules() {}

  private static String remark(Margin margin, Naming naming) {
    String column = margin.column().title();
    return naming == Naming.NAMES
        ? "the numbers in " + column + " were taken as the rows' names"
        : column + " was taken as a node (--format matrix --left 1 makes it the rows' names)";
  }

  private static String question(Margin margin) {
    return "%s may name the rows or be a node; settle it with --format matrix --left %s or --format matrix --left none"
        .formatted(margin.column().title(), margin.column().index() + 1);
  }

  private static boolean precedesNames(Margin margin) {
    boolean names = margin.next().isLabel() && !Vocabulary.isAside(margin.next().name());
    boolean numbers = margin.isFirst() && hasHeader(margin) && margin.column().holdsIds();
    return numbers && names && margin.values().size() > 2 && !isClassOfNumbered(margin);
  }

  private static boolean precedesClass(Margin margin) {
    return hasHeader(margin) && margin.column().holdsIds() && isClassOfNumbered(margin);
  }

  // Names that repeat beside R's row numbers are still names, and their rows add up.
  private static boolean isClassOfNumbered(Margin margin) {
    Column next = margin.next();
    boolean mereCounter = Vocabulary.isCounter(margin.column().name());
    boolean onlyLabel = margin.others().stream().limit(2).filter(Column::isLabel).count() == 1;
    boolean classes = next.isLabel() && next.repeats() && onlyLabel;
    return classes && (!mereCounter || SampleWords.namesClass(next.name()));
  }

  // Such as mothur's cut-off. A word, such as the genus, is part of the names.
  private static boolean isOneLabel(Margin margin) {
    boolean names =
        margin.layout().sample().isMothur()
            || (margin.next().isLabel() && !margin.column().isText());
    return margin.isFirst() && margin.column().hasOneValue() && names;
  }

  private static boolean isSpareClass(Margin margin) {
    return margin.hasDistinctNames()
        && margin.column().isLabel()
        && (SampleWords.namesClass(margin.column().name()) || margin.column().holdsTimes());
  }

  // Such as a plot's number after its treatment.
  private static boolean completesNames(Margin margin) {
    boolean mothurGroup = margin.layout().sample().isMothur() && margin.column().index() == 1;
    boolean repeated = !margin.labels().isEmpty() && !margin.hasDistinctNames();
    return mothurGroup || (repeated && margin.numbersTheSamples());
  }

  private static boolean isCorner(Margin margin) {
    String name = margin.column().name();
    return hasHeader(margin) && (name.isEmpty() || Vocabulary.isId(name));
  }

  private static boolean hasNamesLast(Margin margin) {
    return margin.last().isLabel() && !margin.last().repeats() && !margin.column().isRising();
  }

  private static boolean isHeaded(Margin margin) {
    Column column = margin.column();
    return hasKnownName(margin) && (column.emptiness() < MOST_GAPS || column.isUnique());
  }

  private static boolean rises(Margin margin) {
    return !hasKnownName(margin) && margin.column().isRising();
  }

  private static boolean dwarfsTheOthers(Margin margin) {
    return margin.column().holdsIds() && margin.others().stream().allMatch(margin.column()::dwarfs);
  }

  private static boolean aloneDiffers(Margin margin) {
    return margin.column().holdsIds() && onlyItDiffers(margin);
  }

  // The commonest species has the largest counts, and the rows may be sorted by it.
  private static boolean isLikeANode(Margin margin) {
    Column column = margin.column();
    if (hasKnownName(margin) || !column.holdsIds() || !margin.isSpelledLikeTheOthers()) {
      return false;
    }
    boolean apart = margin.others().stream().allMatch(other -> other.greatest() < column.least());
    boolean dwarfs = margin.others().stream().allMatch(column::dwarfs);
    boolean likeIds = column.isRising() || dwarfs || onlyItDiffers(margin);
    boolean plainlyIds = column.isRunning() || (apart && dwarfs);
    return likeIds && (Spelling.of(column.name()).isDistinctive() || !plainlyIds);
  }

  // "Bee" and "book" are headings, but may be nodes too.
  private static boolean holdsCounts(Margin margin) {
    Column column = margin.column();
    boolean sampleWord = SampleWords.namesNumbering(column.name()) || column.isAside();
    boolean amongHeadings = Vocabulary.isHeading(margin.next().name()) && !column.holdsIds();
    boolean counts = column.repeats() && (!column.isFull() || amongHeadings);
    return hasKnownName(margin) && !sampleWord && counts && column.emptiness() < MOST_GAPS;
  }

  private static boolean onlyItDiffers(Margin margin) {
    return margin.layout().body().size() > UNIQUE_BY_CHANCE
        && margin.others().stream().noneMatch(Column::isUnique);
  }

  private static boolean hasKnownName(Margin margin) {
    String name = margin.column().name();
    return Vocabulary.isHeading(name)
        || Vocabulary.isCounter(name)
        || SampleWords.namesNumbering(name);
  }

  private static boolean hasHeader(Margin margin) {
    return margin.layout().hasHeader();
  }
}
