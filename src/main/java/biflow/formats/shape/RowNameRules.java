package biflow.formats.shape;

import static biflow.formats.shape.Strength.CERTAIN;
import static biflow.formats.shape.Strength.FALLBACK;
import static biflow.formats.shape.Strength.LIKELY;
import static biflow.formats.shape.Strength.STRONG;
import static biflow.formats.shape.Strength.WEAK;

/** Does the front column of a matrix name its rows? They may have numbers for names, or none. */
final class RowNameRules {
  enum Naming {
    NAMES,
    /** Row numbers that are not needed, since names follow. */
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
          .where(margin -> !margin.column().plainName().equals(margin.next().plainName()))
          .sign(FALLBACK, "numbers like the others", Naming.NONE, RowNameRules::hasHeader)
          .saying(RowNameRules::remark);

  static final Rules<Margin, Naming> ALL =
      NUMBERS
          .sign(STRONG, "some words", Naming.NAMES, margin -> margin.column().hasText())
          .sign(STRONG, "an empty corner or an id", Naming.NAMES, RowNameRules::isCorner)
          .sign(LIKELY, "names in the last column", Naming.NONE, RowNameRules::hasNamesLast)
          .sign(LIKELY, "no header", Naming.NONE, margin -> !hasHeader(margin))
          .where(margin -> margin.labels().isEmpty())
          .sign(CERTAIN, "row numbers before names", Naming.SPARE, RowNameRules::precedesNames)
          .sign(STRONG, "words", Naming.NAMES, margin -> margin.column().isLabel());

  private RowNameRules() {}

  private static String remark(Margin margin, Naming naming) {
    String column = margin.column().title();
    return naming == Naming.NAMES
        ? "the numbers in " + column + " were taken as the rows' names"
        : column + " was taken as a node (--format matrix --left 1 makes it the rows' names)";
  }

  private static boolean precedesNames(Margin margin) {
    boolean names = margin.next().isLabel() && !Vocabulary.isAside(margin.next().name());
    boolean numbers = margin.isFirst() && hasHeader(margin) && margin.column().holdsIds();
    return numbers && names && margin.values().size() > 2;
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
    return margin.column().holdsIds()
        && margin.layout().body().size() > UNIQUE_BY_CHANCE
        && margin.others().stream().noneMatch(Column::isUnique);
  }

  private static boolean hasKnownName(Margin margin) {
    String name = margin.column().name();
    return Vocabulary.isHeading(name) || Vocabulary.isCounter(name);
  }

  private static boolean hasHeader(Margin margin) {
    return margin.layout().hasHeader();
  }
}
