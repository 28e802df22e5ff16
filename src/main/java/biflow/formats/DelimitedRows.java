package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.shape.Comment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits text into cells. It takes RFC 4180, and also what strict CSV parsers refuse: R's backslash
 * before a quote, a quote inside a bare cell, padding around quotes, and delimiters that are runs
 * of spaces or several characters long.
 */
final class DelimitedRows extends Rows {
  private static final int NOT_QUOTED = -1;
  private static final Pattern NETWORKX_WEIGHT =
      Pattern.compile("'weight': (?:np\\.\\w+\\()?'?([^,)}']*)");

  private final Input text;
  private final Lines lines;
  private final Delimiter delimiter;
  private final Notes notes;
  private final ByteArrayOutputStream quoted = new ByteArrayOutputStream();

  DelimitedRows(Input text, Delimiter delimiter, int skippedLines, Notes notes) throws IOException {
    this.text = text;
    this.delimiter = delimiter;
    this.notes = notes;
    lines = new Lines(text, notes);
    boolean more = true;
    while (more && lines.number() < skippedLines) {
      more = lines.next();
    }
  }

  @Override
  boolean read() throws IOException {
    if (!lines.next()) {
      return false;
    }
    int at = skipPadding(lines.start());
    beginRow(lines.number(), commentAt(at));
    while (at < lines.end() || !delimiter.isSpaced()) {
      at = readCell(at);
      if (at == lines.end()) {
        break;
      }
      at = skipPadding(delimiter.isSpaced() ? at : at + delimiter.length());
    }
    return true;
  }

  @Override
  String where(long line) {
    return text.where() + ", line " + line;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  // Returns where the cell ends, which for a quoted cell may be on a later line.
  private int readCell(int start) throws IOException {
    byte[] line = lines.bytes();
    int end = lines.end();
    byte first = start < end ? line[start] : 0;
    if (first == '"' && comment() != Comment.YES) {
      int stop = readQuoted(start + 1);
      if (stop != NOT_QUOTED) {
        return stop;
      }
    } else if (first == '{' && size() == 2 && readNetworkxData(start)) {
      return end;
    }
    int stop = delimiter.find(line, start, end);
    if (first == '#' && stop == start + 1 && size() >= 2 && delimiter.isSpaced()) {
      return end;
    }
    addCell(line, start, stop);
    return stop;
  }

  private int readQuoted(int afterQuote) throws IOException {
    quoted.reset();
    int stop = readQuotedPart(afterQuote);
    // Tab-separated files are seldom quoted, so a lone quote there is part of the name.
    boolean lone =
        delimiter.equals(Delimiter.TAB)
            && delimiter.find(lines.bytes(), afterQuote, lines.end()) < lines.end();
    if (stop == NOT_QUOTED || (stop > lines.end() && lone)) {
      return NOT_QUOTED;
    }
    while (stop > lines.end()) {
      quoted.write('\n');
      boolean more = quoted.size() <= ReadLimits.NAME_BYTES && lines.next();
      stop = more ? readQuotedPart(lines.start()) : NOT_QUOTED;
      if (stop == NOT_QUOTED) {
        throw error("a quote opens a cell and nothing closes it; close it or take it out");
      }
      notes.remarkOnce(
          "line break", () -> "a quoted cell on line " + line() + " goes on over a line break");
    }
    addCell(quoted.toByteArray(), 0, quoted.size());
    return delimiter.isSpaced() ? stop : skipPadding(stop);
  }

  // Returns the position after the closing quote, or one beyond the line if the cell goes on.
  private int readQuotedPart(int from) {
    byte[] line = lines.bytes();
    int end = lines.end();
    int copied = from;
    for (int at = from; at < end; at++) {
      if (line[at] != '"') {
        continue;
      }
      int after = at;
      while (after < end && line[after] == '"') {
        after++;
      }
      int quotes = after - at;
      boolean last = delimiter.follows(line, after, end);
      boolean closes = last && !(delimiter.isSpaced() && quotes == 1 && after < end);
      boolean escaped = at > copied && line[at - 1] == '\\' && (quotes % 2 == 1) != closes;
      quoted.write(line, copied, at - copied - (escaped ? 1 : 0));
      quoted.write(line, at, escaped ? 1 + (quotes - 1) / 2 : quotes / 2);
      if ((quotes % 2 == 1) != escaped) {
        return last ? after : NOT_QUOTED;
      }
      copied = after;
      at = after - 1;
    }
    quoted.write(line, copied, end - copied);
    return end + 1;
  }

  // networkx ends each line of an edge list with the link's attributes, as in {'weight': 3}.
  private boolean readNetworkxData(int start) {
    String data = new String(lines.bytes(), start, lines.end() - start, UTF_8).strip();
    // In a printed pair, the bracket that closes it stays for whoever takes the pair apart.
    String closing = !data.endsWith("}") && data.contains("})") ? ")" : "";
    data = data.substring(0, closing.isEmpty() ? data.length() : data.lastIndexOf(')'));
    if (!data.equals("{}") && !(data.startsWith("{'") && data.endsWith("}"))) {
      return false;
    }
    Matcher weight = NETWORKX_WEIGHT.matcher(data);
    boolean weighted = weight.find();
    if (!weighted && !data.equals("{}")) {
      notes.remark("links with no attribute \"weight\" have weight 1");
    }
    addCell((weighted ? weight.group(1) : "1") + closing);
    return true;
  }

  private Comment commentAt(int at) {
    byte[] line = lines.bytes();
    byte first = at < lines.end() ? line[at] : 0;
    if (first != '#' && first != '%' && first != '/' && first != '`') {
      return Comment.NO;
    }
    byte second = at + 1 < lines.end() ? line[at + 1] : (byte) ' ';
    if (first == '/' || first == '`') {
      return second == first ? Comment.MAYBE : Comment.NO;
    }
    return second == first || delimiter.isPadding(second) ? Comment.YES : Comment.MAYBE;
  }

  private int skipPadding(int from) {
    int at = from;
    while (at < lines.end() && delimiter.isPadding(lines.bytes()[at])) {
      at++;
    }
    return at;
  }
}
