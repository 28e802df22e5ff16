package biflow.formats.shape;

import static biflow.formats.shape.Strength.CERTAIN;
import static biflow.formats.shape.Strength.LIKELY;
import static biflow.formats.shape.Strength.STRONG;
import static biflow.formats.shape.Strength.WEAK;

import biflow.formats.shape.Evidence.Answer;
import biflow.formats.shape.Evidence.Doubt;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/** Which of the columns beside the sides holds the weights? Usually none does. */
final class WeightRules {
  private static final int RISING_BY_CHANCE = 7;

  private static final Rules<FreeColumns, Optional<Column>> NO_WEIGHT =
      new Rules<FreeColumns, Optional<Column>>()
          .sign(WEAK, "only years or numbering", Optional.empty(), WeightRules::hasOtherNumbers)
          .saying(WeightRules::passedOver)
          .doubt(LIKELY, "numbers that only rise", WeightRules::risesOrWeighs, WeightRules::rises)
          .where(free -> !free.hints().unweighted());

  static final Rules<FreeColumns, Optional<Column>> ALL =
      new Rules<>(
              List.of(
                  columns(CERTAIN, "the name weight", WeightRules::isNamedWeight),
                  columns(STRONG, "a word for weights", WeightRules::hasWeightWord),
                  columns(LIKELY, "numbers", WeightRules::holdsNumbers)))
          .and(NO_WEIGHT);

  private WeightRules() {}

  private static boolean isNamedWeight(Column column, FreeColumns free) {
    return column.plainName().matches("weights?");
  }

  private static boolean hasWeightWord(Column column, FreeColumns free) {
    boolean vague = column.plainName().matches("(.* )?(n|num|number)");
    return Vocabulary.isWeight(column.name())
        && !column.holdsTimes()
        && !(vague && labelsTheRows(column))
        && (!column.isText() || free.all().size() == 1);
  }

  // The only spare column is the weight even if most of it is mistyped, and is then refused.
  private static boolean holdsNumbers(Column column, FreeColumns free) {
    boolean numbers = column.isNumeric() || (column.hasNumbers() && free.all().size() == 1);
    boolean duration = SampleWords.namesDuration(column.name()) && !column.holdsTimes();
    return numbers
        && (duration ? !column.holdsYears() : !isNamedOtherwise(column) && !labelsTheRows(column));
  }

  private static boolean hasOtherNumbers(FreeColumns free) {
    return !otherNumbers(free).isEmpty();
  }

  // Such numbers may be a list sorted by weight, or what is left of its row numbers.
  private static boolean rises(FreeColumns free) {
    if (free.all().size() != 1 || isNamedOtherwise(free.all().get(0))) {
      return false;
    }
    Column column = free.all().get(0);
    return column.numbersTheRows()
        ? !free.layout().hasHeader()
        : column.isRising()
            && !column.holdsYears()
            && free.layout().body().size() > RISING_BY_CHANCE;
  }

  private static String risesOrWeighs(FreeColumns free) {
    Column column = free.all().get(0);
    return "%s may hold weights or only number the rows; settle it with --weight %s or --weight none"
        .formatted(column.title(), free.spelled(column));
  }

  private static String passedOver(FreeColumns free, Optional<Column> none) {
    Column column = otherNumbers(free).get(0);
    return "%s was taken for %s (--weight %s makes it the weight)"
        .formatted(
            column.title(), column.holdsYears() ? "dates" : "numbering", free.spelled(column));
  }

  private static List<Column> otherNumbers(FreeColumns free) {
    return Column.those(free.all(), column -> labelsTheRows(column) && !isNamedOtherwise(column));
  }

  private static boolean labelsTheRows(Column column) {
    boolean counter = column.isRunning() && column.plainName().matches("no|nr");
    return counter
        || column.holdsYears()
        || column.numbersTheRows()
        || (column.isWhole() && SampleWords.namesNumbering(column.name()));
  }

  private static boolean isNamedOtherwise(Column column) {
    return column.isAside() || Vocabulary.isId(column.name());
  }

  /** A rule that offers the one column with its sign, and is in doubt between several. */
  private static Rule<FreeColumns, Optional<Column>> columns(
      Strength strength, String name, BiPredicate<Column, FreeColumns> sign) {
    return new Rule<>(
        name,
        strength,
        free -> evidence(Column.those(free.all(), column -> sign.test(column, free)), free));
  }

  private static Optional<Evidence<Optional<Column>>> evidence(
      List<Column> found, FreeColumns free) {
    if (found.isEmpty()) {
      return Optional.empty();
    } else if (found.size() == 1) {
      return Optional.of(new Answer<>(Optional.of(found.get(0)), remark(found.get(0), free)));
    }
    return Optional.of(
        free.hints().unweighted()
            ? new Answer<>(Optional.empty(), Optional.empty())
            : new Doubt<>(
                "any of the columns %s could hold the weights; name one with --weight, give --weight none, or give --format matrix if the columns are nodes"
                    .formatted(Column.list(found))));
  }

  private static Optional<String> remark(Column weight, FreeColumns free) {
    boolean named = isNamedWeight(weight, free) || hasWeightWord(weight, free);
    boolean surprising = free.all().size() > 1 || Vocabulary.isSide(weight.name());
    return Rules.when(
        free.layout().hasHeader() && !named && surprising,
        weight.title() + " was taken as the weight (--weight none counts rows)");
  }
}
