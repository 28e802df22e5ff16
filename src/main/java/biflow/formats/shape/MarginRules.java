package biflow.formats.shape;

import static biflow.formats.shape.Strength.LIKELY;

/** Does a column at the edge of a matrix describe the rows? Usually it is a node. */
final class MarginRules {
  private static final boolean DESCRIBES = true;

  /** For the columns that follow the rows' names. */
  static final Rules<Margin, Boolean> FRONT =
      new Rules<Margin, Boolean>()
          .sign(LIKELY, "left of the names", DESCRIBES, MarginRules::isLeftOfTheNames)
          .sign(LIKELY, "more words", DESCRIBES, margin -> margin.column().isLabel())
          .sign(LIKELY, "a time or place for each row", DESCRIBES, MarginRules::isFullAside)
          .sign(LIKELY, "row numbers after the names", DESCRIBES, MarginRules::countsRows)
          .sign(LIKELY, "numbers for the samples", DESCRIBES, Margin::numbersTheSamples)
          .sign(LIKELY, "mothur's number of OTUs", DESCRIBES, MarginRules::countsOtus)
          .sign(
              LIKELY,
              "in the header's margin",
              DESCRIBES,
              margin -> margin.column().index() < margin.layout().margin())
          .where(margin -> !margin.labels().isEmpty());

  // A lone word in a column of empty cells is more likely a mistake in the matrix than a remark.
  static final Rules<Margin, Boolean> BACK =
      new Rules<Margin, Boolean>()
          .sign(LIKELY, "words after the numbers", DESCRIBES, margin -> margin.column().isLabel())
          .sign(LIKELY, "a column for remarks", DESCRIBES, margin -> isNamedAside(margin.column()))
          .where(margin -> !margin.column().hasNumbers());

  private MarginRules() {}

  private static boolean isLeftOfTheNames(Margin margin) {
    int names = margin.labels().get(margin.labels().size() - 1).index();
    return margin.column().index() < names && margin.last().index() > names;
  }

  private static boolean isFullAside(Margin margin) {
    return isNamedAside(margin.column()) && margin.column().isFull();
  }

  private static boolean countsRows(Margin margin) {
    String name = margin.column().name();
    boolean named = Vocabulary.isCounter(name) && !name.equalsIgnoreCase("x");
    int headers = margin.layout().headers().size();
    return margin.column().isRunning() && (headers > 1 || (headers == 1 && named));
  }

  private static boolean countsOtus(Margin margin) {
    return margin.layout().sample().isMothur() && margin.column().index() == 2;
  }

  private static boolean isNamedAside(Column column) {
    return Vocabulary.isAside(column.name())
        && Vocabulary.isHeading(column.name())
        && !Spelling.of(column.name()).digits();
  }
}
