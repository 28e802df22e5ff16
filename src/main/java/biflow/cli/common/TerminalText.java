package biflow.cli.common;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lays text out for a terminal. */
public final class TerminalText {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
  private static final Pattern NUMERIC = Pattern.compile("[-0-9./%]*");
  private static final int LINE_WIDTH = 80;

  private TerminalText() {}

  /** Someone else's text on one line, unable to move the cursor or change colours. */
  public static String harmless(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** Someone else's text, harmless and at most this many characters long. */
  public static String cut(String text, int width) {
    boolean fits = text.codePointCount(0, text.length()) <= width;
    return harmless(fits ? text : text.substring(0, text.offsetByCodePoints(0, width - 3)) + "...");
  }

  /** The text in whole lines that fit a terminal of the usual width. */
  public static String paragraph(String text) {
    StringBuilder lines = new StringBuilder();
    int column = 0;
    // An equation stays on one line.
    for (String word : harmless(text).split("(?<!=) (?!=)", -1)) {
      if (column > 0) {
        boolean fits = column + 1 + word.length() <= LINE_WIDTH;
        lines.append(fits ? " " : System.lineSeparator());
        column = fits ? column + 1 : 0;
      }
      lines.append(word);
      column += word.length();
    }
    return lines + System.lineSeparator();
  }

  /** A word that a POSIX shell reads back unchanged. */
  public static String shellWord(String text) {
    return text.matches("[\\w./:=@+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** Aligned columns under a header, with those that hold only numbers flush right. */
  public static String table(List<String> header, List<List<String>> rows) {
    StringBuilder[] lines =
        IntStream.rangeClosed(0, rows.size())
            .mapToObj(row -> new StringBuilder())
            .toArray(StringBuilder[]::new);
    for (int column = 0; column < header.size(); column++) {
      int index = column;
      List<String> cells = rows.stream().map(row -> harmless(row.get(index))).toList();
      int width =
          cells.stream().mapToInt(String::length).reduce(header.get(column).length(), Math::max);
      boolean numeric = cells.stream().allMatch(cell -> NUMERIC.matcher(cell).matches());
      String layout = (numeric ? "%" : "%-") + width + "s  ";
      for (int line = 0; line < lines.length; line++) {
        lines[line].append(
            String.format(layout, line == 0 ? header.get(column) : cells.get(line - 1)));
      }
    }
    StringBuilder table = new StringBuilder();
    for (StringBuilder line : lines) {
      table.append(line.toString().stripTrailing()).append(System.lineSeparator());
    }
    return table.toString();
  }
}
