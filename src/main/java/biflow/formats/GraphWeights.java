package biflow.formats;

import biflow.formats.text.Text;
import java.util.List;
import java.util.Optional;

/** Finds the edge attribute that holds a graph file's weights, and reads it. */
final class GraphWeights {
  static final String USUAL_NAME = "weight";

  private final GraphAttributes edges;
  private final Input file;
  private final Notes notes;
  private final Weights weights;
  private final Optional<String> attribute;

  GraphWeights(
      GraphAttributes edges, List<String> usual, Input file, ReadOptions options, Notes notes) {
    this.edges = edges;
    this.file = file;
    this.notes = notes;
    weights = Weights.assuming('.', options, notes);
    attribute = options.ignoresWeights() ? Optional.empty() : find(options.weight(), usual);
  }

  /** The weight of the edge whose values the attributes now hold. */
  double ofEdge(long line) {
    if (attribute.isEmpty()) {
      return 1;
    }
    String text = edges.value(attribute.get());
    if (text.isEmpty()) {
      notes.remarkOnce(
          "no weight", () -> "edges with no weight, such as on line " + line + ", have weight 1");
      return 1;
    }
    return weights.of(text, file.at(line));
  }

  private Optional<String> find(Optional<String> chosen, List<String> usual) {
    Optional<String> found = edges.find(chosen.map(List::of).orElse(usual));
    if (found.isPresent()) {
      notes.weightsFrom("attribute " + Text.quoted(found.get()));
    } else if (chosen.isPresent()) {
      throw file.error(
          "--weight %s names no edge attribute; the file has %s"
              .formatted(
                  Text.quoted(chosen.get()),
                  edges.names().isEmpty() ? "none" : Text.quoted(edges.names())));
    } else if (!edges.names().isEmpty()) {
      notes.remark(
          "edge attributes not used: "
              + Text.quoted(edges.names())
              + " (--weight takes one as the weight)");
    }
    return found;
  }
}
