package biflow.formats.shape;

import static biflow.formats.shape.Strength.CERTAIN;
import static biflow.formats.shape.Strength.LIKELY;
import static biflow.formats.shape.Strength.STRONG;

import biflow.formats.shape.Evidence.Answer;
import biflow.formats.shape.Evidence.Doubt;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/** Which of the columns beside the sides holds the weights? Usually none does. */
final class WeightRules {
  static final Rules<FreeColumns, Optional<Column>> ALL =
      new Rules<>(
          List.of(
              columns(CERTAIN, "the name weight", WeightRules::isNamedWeight),
              columns(STRONG, "a word for weights", WeightRules::hasWeightWord),
              columns(LIKELY, "numbers", WeightRules::holdsNumbers)));

  private WeightRules() {}

  private static boolean isNamedWeight(Column column, FreeColumns free) {
    return column.plainName().matches("weights?");
  }

  private static boolean hasWeightWord(Column column, FreeColumns free) {
    return Vocabulary.isWeight(column.name())
        && !column.holdsTimes()
        && (!column.isText() || free.all().size() == 1);
  }

  // The only spare column is the weight even if most of it is mistyped, and is then refused.
  private static boolean holdsNumbers(Column column, FreeColumns free) {
    boolean numbers = column.isNumeric() || (column.hasNumbers() && free.all().size() == 1);
    return numbers && !column.isAside() && !Vocabulary.isId(column.name());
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
