package biflow.formats;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** UCINET's two-mode DL files. */
final class UcinetReader {
  private final UcinetTokens tokens;
  private final UcinetHeader header;
  private final Weights weights;
  private final boolean ignoresWeights;
  private final NetworkDraft draft;
  private final Mode rows;
  private final Mode columns;

  private UcinetReader(UcinetTokens tokens, Input text, ReadOptions options, Notes notes)
      throws IOException {
    this.tokens = tokens;
    header = new UcinetHeader(tokens);
    weights = Weights.assuming('.', options, notes);
    ignoresWeights = options.ignoresWeights();
    draft = new NetworkDraft(text, notes);
    rows = new Mode("row", header.rows(), header.rowLabels(), header.rowLabelsEmbedded());
    columns =
        new Mode("column", header.columns(), header.columnLabels(), header.columnLabelsEmbedded());
  }

  static Network read(Input text, ReadOptions options, Notes notes) throws IOException {
    try (UcinetTokens tokens = new UcinetTokens(text, notes)) {
      return new UcinetReader(tokens, text, options, notes).read(options);
    }
  }

  private Network read(ReadOptions options) throws IOException {
    int chosen = chosenMatrix(options);
    for (int matrix = 0; matrix < header.matrices(); matrix++) {
      if (header.form() == UcinetHeader.Form.MATRIX) {
        readMatrix(matrix == chosen);
      } else {
        readList(matrix == chosen);
      }
    }
    if (tokens.hasMore()) {
      throw tokens.error(
          "there is more data than NR=%s and NC=%s announce"
              .formatted(header.rows(), header.columns()));
    }
    rows.addNodes(Side.LEFT);
    columns.addNodes(Side.RIGHT);
    return draft.build();
  }

  private int chosenMatrix(ReadOptions options) {
    List<String> names =
        header.matrixLabels().isEmpty()
            ? IntStream.rangeClosed(1, Math.min(header.matrices(), 1000))
                .mapToObj(Integer::toString)
                .toList()
            : header.matrixLabels();
    if (options.sheet().isPresent()) {
      return Choice.among(names, options.sheet().get(), "matrix", draft.file());
    } else if (header.matrices() > 1) {
      throw draft
          .file()
          .error(
              "the file holds several matrices, "
                  + Text.quoted(names)
                  + "; choose one with --sheet");
    }
    return 0;
  }

  private void readMatrix(boolean wanted) throws IOException {
    int[] order = new int[header.columns()];
    for (int column = 0; column < order.length; column++) {
      order[column] = columns.embedded ? columns.next() : column;
    }
    for (int position = 0; position < header.rows(); position++) {
      int row = rows.embedded ? rows.next() : position;
      for (int column : order) {
        String cell = tokens.next("a cell");
        if (wanted && !cell.equals("0")) {
          double weight = weights.of(cell, tokens);
          draft.link(row, column, ignoresWeights ? Math.signum(weight) : weight);
        }
      }
    }
  }

  // An exclamation mark ends each list but the last.
  private void readList(boolean wanted) throws IOException {
    while (tokens.hasMore()) {
      if (tokens.peek().equals("!")) {
        tokens.next("a row");
        return;
      }
      int row = rows.next();
      boolean edge = header.form() == UcinetHeader.Form.EDGE_LIST;
      while (tokens.hasMoreInLine()) {
        int column = columns.next();
        String cell = edge && tokens.hasMoreInLine() ? tokens.next("a weight") : "1";
        if (edge && tokens.hasMoreInLine()) {
          throw tokens.error(
              "an edge has more than a row, a column and a weight; put quotes around labels with"
                  + " spaces");
        } else if (wanted) {
          draft.listedLink(row, column, ignoresWeights ? 1 : weights.of(cell, tokens));
        }
      }
    }
  }

  /** The rows or the columns. */
  private final class Mode {
    private final String noun;
    private final int size;
    private final boolean embedded;
    private final List<String> labels;
    // UCINET ignores the case of labels.
    private final Map<String, Integer> indices = new HashMap<>();

    Mode(String noun, int size, List<String> listed, boolean embedded) {
      this.noun = noun;
      this.size = size;
      this.embedded = embedded;
      labels = new ArrayList<>(listed);
      for (int index = 0; index < labels.size(); index++) {
        indices.putIfAbsent(Text.lower(labels.get(index)), index);
      }
    }

    int next() throws IOException {
      String word = tokens.next("a " + noun);
      long number = embedded ? -1 : Decimals.whole(word);
      Integer known = indices.get(Text.lower(word));
      if (number >= 1 && number <= size) {
        return (int) number - 1;
      } else if (known != null) {
        return known;
      } else if (!embedded || labels.size() == size) {
        throw tokens.error(
            "%s is none of the %s that the header announces"
                .formatted(Text.quoted(word), Text.count(size, noun)));
      }
      indices.put(Text.lower(word), labels.size());
      labels.add(ReadLimits.name(word, tokens));
      return labels.size() - 1;
    }

    void addNodes(Side side) {
      for (int index = 0; index < size; index++) {
        draft
            .nodes()
            .addNode(side, index < labels.size() ? labels.get(index) : Integer.toString(index + 1));
      }
    }
  }
}
