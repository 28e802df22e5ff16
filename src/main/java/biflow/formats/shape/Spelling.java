package biflow.formats.shape;

/** The look of a cell, in which "bee" differs from "Apis mellifera" and from "B12". */
record Spelling(boolean digits, boolean spaces, boolean capital, boolean smallLetters) {
  static Spelling of(String cell) {
    boolean digits = false;
    boolean smallLetters = false;
    for (int at = 0; at < cell.length(); at++) {
      digits |= Character.isDigit(cell.charAt(at));
      smallLetters |= Character.isLowerCase(cell.charAt(at));
    }
    boolean capital = !cell.isEmpty() && Character.isUpperCase(cell.charAt(0));
    return new Spelling(digits, cell.indexOf(' ') >= 0, capital, smallLetters);
  }

  /** Whether it is more than a plain word, so that two cells are not alike by chance. */
  boolean isDistinctive() {
    return digits || spaces;
  }

  // Written out, since a record's own is linked slowly on first use, which a start would feel.
  boolean isLike(Spelling other) {
    return digits == other.digits
        && spaces == other.spaces
        && capital == other.capital
        && smallLetters == other.smallLetters;
  }
}
