package biflow.formats;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Everything above {@code DATA:} in a DL file. */
final class UcinetHeader {
  enum Form {
    MATRIX,
    EDGE_LIST,
    NODE_LIST
  }

  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)((row|col|column|level|matrix)\\s+)?labels\\s*(:|embedded).*|data\\s*(:.*)?|format\\s*=.*");

  private final UcinetTokens tokens;
  private final Map<String, Long> sizes = new HashMap<>();
  private final Map<String, List<String>> labels = new HashMap<>();
  private Form form = Form.MATRIX;
  private boolean rowLabelsEmbedded;
  private boolean columnLabelsEmbedded;

  UcinetHeader(UcinetTokens tokens) throws IOException {
    this.tokens = tokens;
    String owner = "";
    for (String word = next(); !word.equals("data"); word = next()) {
      switch (word) {
        case "dl", "format", "diagonal", "present", "" -> {}
        case "n", "nr", "nc", "nm" -> sizes.put(word, size(word));
        case "fullmatrix", "fm" -> form = Form.MATRIX;
        case "edgelist2", "el2" -> form = Form.EDGE_LIST;
        case "nodelist2", "nl2" -> form = Form.NODE_LIST;
        case "row" -> owner = "nr";
        case "col", "column" -> owner = "nc";
        case "level", "matrix" -> owner = "nm";
        case "labels" -> {
          readLabels(owner);
          owner = "";
        }
        default ->
            throw tokens.error(
                "%s is not part of a two-mode DL header, which has NR and NC and the format FULLMATRIX, EDGELIST2 or NODELIST2"
                    .formatted(Text.quoted(word)));
      }
    }
    if (tokens.peek().equals(":")) {
      next();
    }
    if (!sizes.containsKey("nr") || !sizes.containsKey("nc")) {
      throw tokens.error("the header lacks NR and NC, so this is not a two-mode network");
    }
    ReadLimits.nodes((long) rows() + columns(), tokens);
  }

  Form form() {
    return form;
  }

  int rows() {
    return sizes.getOrDefault("nr", 0L).intValue();
  }

  int columns() {
    return sizes.getOrDefault("nc", 0L).intValue();
  }

  int matrices() {
    return sizes.getOrDefault("nm", 1L).intValue();
  }

  List<String> rowLabels() {
    return labels.getOrDefault("nr", List.of());
  }

  List<String> columnLabels() {
    return labels.getOrDefault("nc", List.of());
  }

  List<String> matrixLabels() {
    return labels.getOrDefault("nm", List.of());
  }

  boolean rowLabelsEmbedded() {
    return rowLabelsEmbedded;
  }

  boolean columnLabelsEmbedded() {
    return columnLabelsEmbedded;
  }

  private String next() throws IOException {
    return Text.lower(tokens.next("DATA:")).replace(":", "");
  }

  private long size(String key) throws IOException {
    String text = tokens.next("a number");
    long size = Decimals.whole(text);
    if (size < 1) {
      throw tokens.error(
          "%s is %s; it must be a whole number, 1 or more".formatted(key, Text.quoted(text)));
    }
    return ReadLimits.nodes(size, tokens);
  }

  private void readLabels(String owner) throws IOException {
    if (tokens.peek().startsWith("embedded")) {
      next();
      rowLabelsEmbedded |= !owner.equals("nc");
      columnLabelsEmbedded |= !owner.equals("nr");
      return;
    } else if (tokens.peek().equals(":")) {
      next();
    }
    List<String> words = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    do {
      while (tokens.hasMoreInLine()) {
        words.add(ReadLimits.name(tokens.next("a label"), tokens));
      }
    } while (tokens.nextLine()
        && !KEYWORD.matcher(tokens.line()).matches()
        && lines.add(ReadLimits.name(tokens.line(), tokens)));
    // Labels with spaces should be quoted, but are often just given a line each.
    long expected = sizes.getOrDefault(owner, (long) words.size());
    if (words.size() != expected && lines.size() != expected) {
      throw tokens.error(
          "there are %s labels above this line, but %s is %s"
              .formatted(words.size(), owner, expected));
    }
    labels.put(owner, words.size() == expected ? words : lines);
  }
}
