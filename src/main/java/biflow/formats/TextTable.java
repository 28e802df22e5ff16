package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Delimited text as a table. */
record TextTable(Input text, Delimiter delimiter, int skippedLines, Notes notes) implements Table {
  private static final int HEAD_LINES = 200;
  private static final int FEWEST_HEAD_LINES = 8;
  private static final int HEAD_CHARS = 1 << 18;
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([^\"])\"?[ ,;\t]*");

  /** Finds the delimiter, unless the options give it. */
  static TextTable of(Input text, ReadOptions options, Notes notes) throws IOException {
    StringBuilder head = new StringBuilder();
    try (Lines lines = new Lines(text, notes)) {
      int kept = 0;
      while (kept < (head.length() < HEAD_CHARS ? HEAD_LINES : FEWEST_HEAD_LINES) && lines.next()) {
        if (lines.number() <= options.skippedLines() || lines.start() == lines.end()) {
          continue;
        }
        String line = lines.text();
        Matcher hint = EXCEL_HINT.matcher(line);
        if (lines.number() == 1 && hint.matches()) {
          return new TextTable(
              text, Delimiter.of(options.delimiter().orElse(hint.group(1))), 1, notes);
        } else if (!line.isBlank() && !line.startsWith("# ") && !line.startsWith("% ")) {
          head.append(line).append('\n');
          kept++;
        }
      }
    }
    byte[] bytes = head.toString().getBytes(UTF_8);
    Input first = new Input(text.where(), () -> new ByteArrayInputStream(bytes));
    return new TextTable(text, delimiterOf(first, options), options.skippedLines(), notes);
  }

  private static Delimiter delimiterOf(Input head, ReadOptions options) throws IOException {
    if (options.delimiter().isPresent()) {
      return Delimiter.of(options.delimiter().get());
    }
    return options.readsGroups()
        ? DelimiterFit.forGroups(head, options.separator())
        : DelimiterFit.best(head);
  }

  @Override
  public Rows open() throws IOException {
    return new DelimitedRows(text, delimiter, skippedLines, notes);
  }

  @Override
  public boolean isSpaced() {
    return delimiter.isSpaced();
  }

  @Override
  public boolean isText() {
    return true;
  }

  @Override
  public char usualDecimalMark() {
    return delimiter.equals(Delimiter.SEMICOLON) ? ',' : '.';
  }

  @Override
  public String where() {
    return text.where();
  }
}
