package biflow.formats;

import biflow.formats.shape.Hints;
import biflow.formats.shape.TableKind;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a file's content does not. Immutable: start from {@link #defaults()} and change it
 * with the {@code with} methods.
 */
public final class ReadOptions {
  private @Nullable NetworkFormat format;
  private @Nullable String left;
  private @Nullable String right;
  private @Nullable String weight;
  private @Nullable String sheet;
  private @Nullable String delimiter;
  private @Nullable Character decimalMark;
  private @Nullable Charset encoding;
  private @Nullable Boolean header;
  private @Nullable String split;
  private @Nullable List<String> ignoredColumns;
  private boolean skipIncomplete;
  private boolean keepNa;
  private boolean oneIdSpace;
  private boolean groupNames;
  private int skippedLines;
  private boolean unweighted;
  private boolean largestComponent;

  private ReadOptions() {}

  /** Everything is recognised from the content, and all weights and components stay. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /** The layout, where the content does not show it. */
  public ReadOptions withFormat(NetworkFormat format) {
    ReadOptions changed = copy();
    changed.format = format;
    return changed;
  }

  /**
   * The column of left nodes in a link list: its name, or its number from 1. In GraphML, the node
   * attribute that gives the sides.
   */
  public ReadOptions withLeft(String left) {
    ReadOptions changed = copy();
    changed.left = left;
    return changed;
  }

  /** The column of right nodes in a link list: its name, or its number from 1. */
  public ReadOptions withRight(String right) {
    ReadOptions changed = copy();
    changed.right = right;
    return changed;
  }

  /** The column or GraphML attribute that holds the weights, or {@code none}. */
  public ReadOptions withWeight(String weight) {
    ReadOptions changed = copy();
    changed.weight = weight;
    return changed;
  }

  /**
   * The sheet of a workbook, the file of a zip archive or the network of a Pajek project: its name,
   * or its number from 1.
   */
  public ReadOptions withSheet(String sheet) {
    ReadOptions changed = copy();
    changed.sheet = sheet;
    return changed;
  }

  /** What separates the cells of a text table. A space stands for any run of spaces and tabs. */
  public ReadOptions withDelimiter(String delimiter) {
    if (delimiter.isEmpty()
        || delimiter.chars().anyMatch(c -> c == '"' || c == '\n' || c == '\r')) {
      throw new InputException("the delimiter cannot be empty, a quote or a line break");
    }
    ReadOptions changed = copy();
    changed.delimiter = delimiter;
    return changed;
  }

  /** The decimal mark, a point or a comma. The other of the two may then group thousands. */
  public ReadOptions withDecimalMark(char decimalMark) {
    if (decimalMark != '.' && decimalMark != ',') {
      throw new InputException("the decimal mark is " + decimalMark + "; give a point or a comma");
    }
    ReadOptions changed = copy();
    changed.decimalMark = decimalMark;
    return changed;
  }

  /** The encoding of a text file that has no byte order mark. */
  public ReadOptions withEncoding(Charset encoding) {
    ReadOptions changed = copy();
    changed.encoding = encoding;
    return changed;
  }

  /** Whether the first row of a table names its columns. */
  public ReadOptions withHeader(boolean header) {
    ReadOptions changed = copy();
    changed.header = header;
    return changed;
  }

  /** The lines to pass over at the top of a table. */
  public ReadOptions withSkippedLines(int skippedLines) {
    if (skippedLines < 0) {
      throw new InputException("cannot skip " + skippedLines + " lines; give 0 or more");
    }
    ReadOptions changed = copy();
    changed.skippedLines = skippedLines;
    return changed;
  }

  /** Whether every link counts as one, however often and with whatever weight it is listed. */
  public ReadOptions withUnweighted(boolean unweighted) {
    ReadOptions changed = copy();
    changed.unweighted = unweighted;
    return changed;
  }

  /** Whether to keep only the component with the most nodes. */
  public ReadOptions withLargestComponent(boolean largestComponent) {
    ReadOptions changed = copy();
    changed.largestComponent = largestComponent;
    return changed;
  }

  /**
   * What parts several names in a cell of the right side, each of which gets the row's weight; or
   * {@code none}, if each cell is one name.
   */
  public ReadOptions withSplit(String separator) {
    if (separator.isEmpty()) {
      throw new InputException("the separator to split at cannot be empty; give one, or none");
    }
    ReadOptions changed = copy();
    changed.split = separator;
    return changed;
  }

  /** Whether to leave out the rows that have an empty or NA name or weight. */
  public ReadOptions withSkipIncomplete(boolean skipIncomplete) {
    ReadOptions changed = copy();
    changed.skipIncomplete = skipIncomplete;
    return changed;
  }

  /** Whether NA, NULL and the like are names, and do not mean unknown. */
  public ReadOptions withKeepNa(boolean keepNa) {
    ReadOptions changed = copy();
    changed.keepNa = keepNa;
    return changed;
  }

  /**
   * The columns of a matrix that are not nodes, by name, by number from 1, or as a range such as
   * {@code depth:year}. An empty list says that there are none.
   */
  public ReadOptions withIgnoredColumns(List<String> columns) {
    ReadOptions changed = copy();
    changed.ignoredColumns = List.copyOf(columns);
    return changed;
  }

  /**
   * Whether both ends of the links share one set of names. The sides then come from the links, with
   * each component's first name on the left, and a cycle of odd length is refused.
   */
  public ReadOptions withOneIdSpace(boolean oneIdSpace) {
    ReadOptions changed = copy();
    changed.oneIdSpace = oneIdSpace;
    return changed;
  }

  /** Whether each line is a {@linkplain NetworkFormat#GROUPS group} that its first cell names. */
  public ReadOptions withGroupNames(boolean groupNames) {
    ReadOptions changed = copy();
    changed.groupNames = groupNames;
    return changed;
  }

  /** What parts the names in a cell, unless it is left open or {@code none}. */
  Optional<String> separator() {
    return Optional.ofNullable(split).filter(given -> !given.equalsIgnoreCase("none"));
  }

  boolean skipsIncomplete() {
    return skipIncomplete;
  }

  boolean keepsNa() {
    return keepNa;
  }

  boolean oneIdSpace() {
    return oneIdSpace;
  }

  boolean readsGroups() {
    return format == NetworkFormat.GROUPS || groupNames;
  }

  /** Whether an option is given that only a table's cells can follow. */
  boolean treatsCells() {
    return split != null || ignoredColumns != null || skipIncomplete || keepNa || groupNames;
  }

  Optional<NetworkFormat> format() {
    return Optional.ofNullable(format);
  }

  Optional<String> left() {
    return Optional.ofNullable(left);
  }

  Optional<String> right() {
    return Optional.ofNullable(right);
  }

  Optional<String> weight() {
    return Optional.ofNullable(weight);
  }

  Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }

  Optional<String> delimiter() {
    return Optional.ofNullable(delimiter);
  }

  Optional<Character> decimalMark() {
    return Optional.ofNullable(decimalMark);
  }

  Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  Optional<Boolean> header() {
    return Optional.ofNullable(header);
  }

  int skippedLines() {
    return skippedLines;
  }

  boolean unweighted() {
    return unweighted;
  }

  boolean largestComponent() {
    return largestComponent;
  }

  /** The weights' column or attribute, unless it is left open or {@code none}. */
  Optional<String> weightColumn() {
    return ignoresWeights() ? Optional.empty() : weight();
  }

  boolean ignoresWeights() {
    return "none".equalsIgnoreCase(weight);
  }

  boolean choosesColumns() {
    return left != null || right != null || weightColumn().isPresent();
  }

  /** What these options say about a table's shape. */
  Hints hints() {
    return new Hints(
        format().map(given -> given == NetworkFormat.MATRIX ? TableKind.MATRIX : TableKind.LINKS),
        readsGroups(),
        groupNames,
        left(),
        right(),
        weightColumn(),
        ignoresWeights(),
        unweighted,
        header(),
        skippedLines > 0,
        Optional.ofNullable(ignoredColumns),
        split != null);
  }

  /** The same options once the sheet has been found. */
  ReadOptions withoutSheet() {
    ReadOptions changed = copy();
    changed.sheet = null;
    return changed;
  }

  private ReadOptions copy() {
    ReadOptions copy = new ReadOptions();
    copy.format = format;
    copy.left = left;
    copy.right = right;
    copy.weight = weight;
    copy.sheet = sheet;
    copy.delimiter = delimiter;
    copy.decimalMark = decimalMark;
    copy.encoding = encoding;
    copy.header = header;
    copy.split = split;
    copy.ignoredColumns = ignoredColumns;
    copy.skipIncomplete = skipIncomplete;
    copy.keepNa = keepNa;
    copy.oneIdSpace = oneIdSpace;
    copy.groupNames = groupNames;
    copy.skippedLines = skippedLines;
    copy.unweighted = unweighted;
    copy.largestComponent = largestComponent;
    return copy;
  }
}
