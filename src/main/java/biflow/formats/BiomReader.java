package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;

/**
 * A BIOM 1.0 table: rows (observations) are left nodes and columns (samples) are right nodes. The
 * data may precede what describes it, so the file is walked twice.
 */
final class BiomReader {
  static final String MATRIX_TYPE = "matrix_type";

  private final NetworkDraft draft;
  private final Weights weights;
  private final String[] entry = new String[3];
  private String matrixType = "";

  private BiomReader(Input text, ReadOptions options, Notes notes) {
    draft = new NetworkDraft(text, notes);
    weights = Weights.assuming('.', options, notes);
  }

  static Network read(Input text, ReadOptions options, Notes notes) throws IOException {
    BiomReader reader = new BiomReader(text, options, notes);
    JsonFile.walk(text, json -> field -> reader.survey(json, field));
    if (!reader.matrixType.matches("sparse|dense")) {
      throw text.error(
          "its \"matrix_type\" is %s; in BIOM it is \"sparse\" or \"dense\""
              .formatted(reader.matrixType.isEmpty() ? "missing" : Text.quoted(reader.matrixType)));
    }
    JsonFile.walk(text, json -> field -> reader.readData(json, field));
    Network network = reader.draft.build();
    return options.ignoresWeights() ? network.unweighted() : network;
  }

  private void survey(JsonFile json, String field) throws IOException {
    switch (field) {
      case MATRIX_TYPE -> matrixType = Text.lower(json.text());
      case "rows" -> json.items(index -> addNode(json, Side.LEFT, index));
      case "columns" -> json.items(index -> addNode(json, Side.RIGHT, index));
      default -> {}
    }
  }

  private void addNode(JsonFile json, Side side, long index) throws IOException {
    ReadLimits.nodes(index + 1, json);
    json.fields(
        field -> {
          if (field.equals("id")) {
            draft.nodes().addNode(side, ReadLimits.name(Text.tidy(json.text()), json));
          }
        });
    if (draft.nodes().nodeCount(side) != index + 1) {
      throw json.error("%s %s needs one \"id\"".formatted(noun(side), index + 1));
    }
  }

  private void readData(JsonFile json, String field) throws IOException {
    if (field.equals("data") && matrixType.equals("sparse")) {
      json.items(index -> readEntry(json));
    } else if (field.equals("data")) {
      checkCount(json, Side.LEFT, json.items(row -> readRow(json, row)));
    }
  }

  private void readEntry(JsonFile json) throws IOException {
    if (json.items(index -> entry[(int) Math.min(index, 2)] = json.text()) != entry.length) {
      throw json.error("an entry of sparse \"data\" must be [row, column, value]");
    }
    link(json, index(json, Side.LEFT, entry[0]), index(json, Side.RIGHT, entry[1]), entry[2]);
  }

  private void readRow(JsonFile json, long row) throws IOException {
    checkCount(
        json, Side.RIGHT, json.items(column -> link(json, (int) row, (int) column, json.text())));
  }

  private void link(JsonFile json, int row, int column, String value) {
    byte[] bytes = value.getBytes(UTF_8);
    draft.link(row, column, weights.ofLink(bytes, 0, bytes.length, json));
  }

  private int index(JsonFile json, Side side, String text) {
    double index = Decimals.parse(text, '.');
    int count = draft.nodes().nodeCount(side);
    if (!(index >= 0 && index < count && index == Math.rint(index))) {
      throw json.error(
          "\"data\" names %s %s, but the file lists %s, counted from 0"
              .formatted(noun(side), Text.quoted(text), Text.count(count, noun(side))));
    }
    return (int) index;
  }

  private void checkCount(JsonFile json, Side side, long found) {
    if (found != draft.nodes().nodeCount(side)) {
      throw json.error(
          "the dense \"data\" has %s, but the file lists %s"
              .formatted(
                  Text.count(found, noun(side)), Text.number(draft.nodes().nodeCount(side))));
    }
  }

  private static String noun(Side side) {
    return side == Side.LEFT ? "row" : "column";
  }
}
