package biflow.formats;

import biflow.formats.text.NumberCells;
import biflow.formats.text.Text;
import java.util.Set;

/** Deals with names and weights that are missing: refuses them, or leaves them out and counts. */
final class Gaps {
  static final String CURE = "--skip-incomplete leaves such rows out";

  private static final int LONGEST_MARK = 4;
  // As programs write it. In other letter cases it may well be a word, or sodium.
  private static final Set<String> UNKNOWN =
      Set.of("NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "NULL", "\\N");
  private static final Set<String> NAMES = Set.of("Na", "Nan");

  private final boolean skips;
  private final boolean keepsNa;
  private final Notes notes;
  private long rows;
  private long firstLine;
  private long names;

  Gaps(ReadOptions options, Notes notes) {
    skips = options.skipsIncomplete();
    keepsNa = options.keepsNa();
    this.notes = notes;
  }

  boolean skips() {
    return skips;
  }

  /** A quick test that most names fail, before {@link #isUnknown} is worth asking. */
  static boolean mayBeUnknown(Rows row, int cell) {
    return row.end(cell) - row.start(cell) <= LONGEST_MARK
        && switch (row.bytes()[row.start(cell)]) {
          case 'N', 'n', '#', '<', '\\', '-', '.' -> true;
          default -> false;
        };
  }

  /**
   * Whether the name stands for an unknown one, which is to be left out.
   *
   * @param amongCodes whether the other names are codes such as DE, beside which NA is Namibia
   */
  boolean isUnknown(String name, boolean amongCodes, Place place) {
    if (keepsNa || NAMES.contains(name) || !isMissing(name)) {
      return false;
    } else if (skips) {
      return true;
    } else if (UNKNOWN.contains(name) && !(amongCodes && name.equals("NA"))) {
      throw place.error(
          "the name %s usually means unknown; %s, and --keep-na reads it as a name"
              .formatted(Text.quoted(name), CURE));
    } else if (name.length() > 1) {
      notes.remarkOnce("NA", () -> "%s was read as a name (%s)".formatted(Text.quoted(name), CURE));
    }
    return false;
  }

  /** The same for one of several names in a row, which is counted. */
  boolean leavesOut(String name, Place place) {
    boolean unknown = isUnknown(name, false, place);
    names += unknown ? 1 : 0;
    return unknown;
  }

  static boolean isMissing(String cell) {
    return NumberCells.isMissing(cell) || NumberCells.isNan(cell);
  }

  void leaveOut(Rows row) {
    firstLine = rows++ == 0 ? row.line() : firstLine;
  }

  void remark() {
    if (rows > 0) {
      notes.remark(
          "%s left out, from line %s on".formatted(Text.count(rows, "incomplete row"), firstLine));
    }
    if (names > 0) {
      notes.remark(Text.count(names, "unknown name") + " left out");
    }
  }
}
