package biflow.formats.shape;

import biflow.formats.text.NumberCells;
import biflow.formats.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What the sampled cells of one column are like. */
public final class Column {
  // From this share of zeros and gaps on, numbers look like the cells of a matrix.
  private static final double SPARSE = 0.1;
  private static final double MOSTLY_DISTINCT = 0.9;
  private static final double NEARLY_ALL = 0.9;
  private static final int RUNNING_BY_CHANCE = 4;
  private static final int FAR_LARGER = 20;
  private static final int NUMBERS_PER_TYPO = 10;
  private static final Pattern DATE_OR_TIME =
      Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}([ T].*)?|\\d{1,2}:\\d\\d(:\\d\\d)?");

  private final int index;
  private final String name;
  private final String plainName;
  private final int rows;
  private final int distinct;
  private int numbers;
  private int texts;
  private int zeros;
  private int wholes;
  private int times;
  private int steps;
  private int rises;
  private int years;
  private int codes;
  private double greatest;
  private double least = Double.POSITIVE_INFINITY;
  private double sum;

  Column(Sample sample, List<SampleRow> body, int index, String name) {
    this.index = index;
    this.name = name;
    plainName = Vocabulary.plain(name);
    rows = body.size();
    Set<String> seen = new HashSet<>();
    double previous = Double.NaN;
    for (SampleRow row : body) {
      String cell = row.cell(index);
      seen.add(cell);
      switch (sample.kind(cell)) {
        case MISSING -> {}
        case TEXT -> {
          texts++;
          codes += cell.length() == 2 && !Spelling.of(cell).smallLetters() ? 1 : 0;
          times +=
              Character.isDigit(cell.charAt(0)) && DATE_OR_TIME.matcher(cell).matches() ? 1 : 0;
        }
        case NUMBER -> {
          double value = NumberCells.spelled(cell, '.');
          numbers++;
          zeros += value == 0 || NumberCells.isFalse(cell) ? 1 : 0;
          wholes += value == Math.rint(value) ? 1 : 0;
          times += isUnixTime(value) ? 1 : 0;
          steps += value == previous + 1 ? 1 : 0;
          rises += value > previous ? 1 : 0;
          greatest = Double.isNaN(value) ? greatest : Math.max(greatest, value);
          least = Double.isNaN(value) ? least : Math.min(least, value);
          sum += Double.isNaN(value) ? 0 : value;
          years += isYearOrDay(value) ? 1 : 0;
          previous = value;
        }
      }
    }
    distinct = seen.size();
  }

  static List<Column> those(List<Column> columns, Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }

  /** Their names, for a message. */
  static String list(List<Column> columns) {
    return Text.quoted(columns.stream().map(Column::label).toList());
  }

  static boolean areSparse(List<Column> columns) {
    return columns.stream().mapToDouble(Column::emptiness).average().orElse(0) >= SPARSE;
  }

  public int index() {
    return index;
  }

  /** Its header cell, or the empty string. */
  public String name() {
    return name;
  }

  /** The words of its name, in lower case and without digits. */
  String plainName() {
    return plainName;
  }

  String firstWord() {
    return plainName.split(" ", 2)[0];
  }

  int rows() {
    return rows;
  }

  /** Its name, or its number if it has none. */
  public String label() {
    return name.isEmpty() ? "column " + (index + 1) : name;
  }

  /** How messages call it. */
  public String title() {
    return "column " + (name.isEmpty() ? Integer.toString(index + 1) : Text.quoted(name));
  }

  public boolean isBlank() {
    return numbers + texts == 0;
  }

  boolean isText() {
    return texts > numbers;
  }

  boolean isNumeric() {
    return !isText() && !isBlank();
  }

  boolean hasText() {
    return texts > 0;
  }

  boolean hasNumbers() {
    return numbers > 0;
  }

  /** Whether it is numeric with so few exceptions that a word in it must be a header. */
  public boolean isPurelyNumeric() {
    return numbers > 0 && texts <= Math.max(1, numbers / NUMBERS_PER_TYPO) && numbers >= texts;
  }

  boolean isMostlyFilled() {
    return 2 * (numbers + texts) > rows;
  }

  boolean isWhole() {
    return isNumeric() && wholes == numbers;
  }

  /** The share of its cells that are zero or missing, as in a matrix. */
  double emptiness() {
    return (rows - numbers - texts + zeros) / (double) Math.max(1, rows);
  }

  boolean isSparse() {
    return emptiness() >= SPARSE;
  }

  /** Whether it has no zero and no gap. */
  boolean isFull() {
    return emptiness() == 0;
  }

  /** Whether most rows have a word in it. */
  boolean isLabel() {
    return isText() && isMostlyFilled();
  }

  /** Whether each row has a whole number of its own. */
  boolean holdsIds() {
    return isWhole() && isUnique();
  }

  /** Whether it tells when or how a link was seen, and so is no part of it. */
  boolean isAside() {
    return Vocabulary.isAside(name) || (holdsTimes() && !Vocabulary.isSide(name));
  }

  /** Whether it has whole numbers that are not plainly something other than ids. */
  boolean couldHoldIds() {
    boolean other =
        isAside() || holdsYears() || SampleWords.mayNameMeasure(name) || Vocabulary.isPlural(name);
    return isWhole() && !other && !numbersTheRows();
  }

  /** Whether its words are codes of two capitals, as countries have. */
  public boolean holdsCodes() {
    return texts > 0 && codes == texts;
  }

  boolean hasZerosOrManyGaps() {
    return zeros > 0 || numbers + texts < NEARLY_ALL * rows;
  }

  boolean hasFractions() {
    return wholes < numbers;
  }

  boolean isMostlyFractions() {
    return 2 * wholes < numbers;
  }

  /** Whether nearly all its numbers are years, or days written like 20200601. */
  boolean holdsYears() {
    return isWhole() && years > 1 && years >= NEARLY_ALL * (numbers - zeros);
  }

  /** Whether it has each number of a range once, in any order. */
  boolean numbersTheRows() {
    return holdsIds() && rows > RUNNING_BY_CHANCE && greatest - least == rows - 1;
  }

  boolean hasOneValue() {
    return distinct == 1 && isFull();
  }

  double sum() {
    return sum;
  }

  double least() {
    return least;
  }

  double greatest() {
    return greatest;
  }

  /** Whether its numbers are far larger than the other's, as ids are beside counts. */
  boolean dwarfs(Column other) {
    return greatest > FAR_LARGER * other.greatest;
  }

  boolean hasGaps() {
    return numbers + texts < rows;
  }

  boolean isUnique() {
    return distinct == rows;
  }

  /** Whether so many cells repeat that the rows cannot be the rows of a matrix. */
  boolean repeats() {
    return distinct < rows && distinct <= MOSTLY_DISTINCT * rows;
  }

  boolean isConstant() {
    return distinct == 1 && rows > 1;
  }

  /** Whether its numbers count the rows, one by one. */
  boolean isRunning() {
    return isWhole() && numbers >= 2 && steps == numbers - 1;
  }

  boolean isRising() {
    return isWhole() && numbers >= 3 && rises == numbers - 1;
  }

  boolean holdsTimes() {
    return 2 * times > numbers + texts;
  }

  private static boolean isYearOrDay(double value) {
    boolean day =
        value >= 1900_01_01 && value <= 2099_12_31 && value % 10_000 <= 12_31 && value % 100 <= 31;
    return day || (value >= 1700 && value < 2100);
  }

  // Seconds or milliseconds, from 1990 to 2040.
  private static boolean isUnixTime(double value) {
    return (value > 6.3e8 && value < 2.2e9) || (value > 6.3e11 && value < 2.2e12);
  }
}
