package biflow.formats.shape;

import static biflow.formats.shape.Strength.LIKELY;

/**
 * May a column among a matrix's numbers describe the rows, as depth or year does? Usually it is a
 * node. Where there is one such column there are often more that no rule sees, so none is left out
 * unasked.
 */
final class SuspectRules {
  private static final boolean SUSPECT = true;
  // In fewer rows, a node has no zero by chance.
  private static final int FEWEST_ROWS = 4;

  private static final Rules<Suspect, Boolean> BY_NAME =
      new Rules<Suspect, Boolean>()
          .sign(LIKELY, "the name of a measure", SUSPECT, SuspectRules::isNamedMeasure)
          .sign(LIKELY, "a word for samples, and no zero", SUSPECT, SuspectRules::isFullAndNamed)
          .where(suspect -> !suspect.isInSeries());

  private static final Rules<Suspect, Boolean> BY_CELLS =
      new Rules<Suspect, Boolean>()
          .sign(LIKELY, "fractions beside counts", SUSPECT, SuspectRules::holdsFractions)
          .sign(LIKELY, "numbers beside zeros and ones", SUSPECT, SuspectRules::exceedsBits)
          .sign(LIKELY, "named unlike the nodes", SUSPECT, SuspectRules::isNamedDifferently)
          .where(suspect -> suspect.column().rows() >= FEWEST_ROWS && suspect.isFullAmongSparse())
          .sign(LIKELY, "years", SUSPECT, SuspectRules::holdsYears)
          .sign(LIKELY, "running numbers", SUSPECT, SuspectRules::numbersTheRows)
          .where(Suspect::atEdge);

  static final Rules<Suspect, Boolean> ALL =
      BY_NAME.and(BY_CELLS).sign(LIKELY, "words", SUSPECT, suspect -> suspect.column().isLabel());

  private SuspectRules() {}

  private static boolean isNamedMeasure(Suspect suspect) {
    String name = suspect.column().name();
    return suspect.atEdge() && (SampleWords.namesMeasure(name) || SampleWords.namesClass(name));
  }

  private static boolean isFullAndNamed(Suspect suspect) {
    String name = suspect.column().name();
    boolean numbering = SampleWords.namesNumbering(name) || Vocabulary.isId(name);
    boolean named = SampleWords.mayNameMeasure(name) || SampleWords.namesClass(name) || numbering;
    boolean letters = suspect.nodes().stream().allMatch(node -> node.name().length() == 1);
    return named && !letters && !suspect.column().hasZerosOrManyGaps();
  }

  private static boolean holdsFractions(Suspect suspect) {
    return suspect.column().isMostlyFractions()
        && suspect.nodes().stream().noneMatch(Column::hasFractions);
  }

  private static boolean exceedsBits(Suspect suspect) {
    return suspect.column().greatest() > 2
        && suspect.nodes().stream().allMatch(node -> node.greatest() <= 1);
  }

  private static boolean isNamedDifferently(Suspect suspect) {
    return !Spelling.of(suspect.column().name()).isDistinctive()
        && !suspect.column().name().isEmpty()
        && suspect.nodes().stream().allMatch(node -> Spelling.of(node.name()).isDistinctive());
  }

  private static boolean holdsYears(Suspect suspect) {
    return suspect.column().holdsYears() && suspect.nodes().stream().noneMatch(Column::holdsYears);
  }

  private static boolean numbersTheRows(Suspect suspect) {
    return suspect.column().numbersTheRows() && suspect.column().isRunning();
  }
}
