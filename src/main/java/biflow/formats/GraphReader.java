package biflow.formats;

import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sides, names and weights in GraphML, GEXF and GML. Edges may precede their nodes, so
 * the file is walked twice.
 */
final class GraphReader {
  private interface NodeVisitor {
    void visit(int node, String id, Place place);
  }

  private interface LinkVisitor {
    void visit(String sourceId, String targetId, double weight, Place place);
  }

  private final GraphFile file;
  private final ReadOptions options;
  private final Notes notes;
  private final GraphNodes nodes;
  private @Nullable GraphSides sides;

  private GraphReader(GraphFile file, ReadOptions options, Notes notes) {
    this.file = file;
    this.options = options;
    this.notes = notes;
    nodes = new GraphNodes(file.nodeAttributes);
  }

  static Network read(GraphFile file, ReadOptions options, Notes notes) throws IOException {
    if (options.oneIdSpace() && options.left().isPresent()) {
      throw file.input.error("--left and --one-id-space both settle the sides; give only one");
    }
    GraphReader reader = new GraphReader(file, options, notes);
    return options.oneIdSpace() ? reader.withSidesFromLinks() : reader.withSidesFromAttribute();
  }

  private Network withSidesFromAttribute() throws IOException {
    walkNodes((node, id, place) -> sides().add(node, id, place));
    notes.detail("sides from " + Text.quoted(sides().attribute()));
    NetworkDraft draft = new NetworkDraft(file.input, notes);
    walkEdges(
        (sourceId, targetId, weight, place) -> {
          int source = nodes.find(sourceId, place);
          int target = nodes.find(targetId, place);
          if (sides().of(source) == sides().of(target)) {
            throw place.error(
                "the edge from %s to %s lies within one side: both have the same %s"
                    .formatted(
                        Text.quoted(sourceId),
                        Text.quoted(targetId),
                        Text.quoted(sides().attribute())));
          }
          boolean forward = sides().of(source) == Side.LEFT;
          draft.listedLink(forward ? source : target, forward ? target : source, weight);
        });
    sides().nameIn(draft.nodes());
    return nodes.network(draft, sides()::of);
  }

  // Nodes are told apart by their ids, since labels may repeat.
  private Network withSidesFromLinks() throws IOException {
    TwoColouring colouring = new TwoColouring(file.input, notes);
    walkNodes(
        (node, id, place) -> {
          if (colouring.node(id) != node) {
            throw GraphNodes.declaredTwice(id, place);
          }
        });
    walkEdges(
        (sourceId, targetId, weight, place) -> {
          nodes.find(sourceId, place);
          nodes.find(targetId, place);
          colouring.link(sourceId, targetId, weight, place);
        });
    return colouring.network(node -> node, draft -> nodes.network(draft, colouring::side));
  }

  // Made at the first node, when the attributes are known.
  private GraphSides sides() {
    if (sides == null) {
      sides = new GraphSides(file.nodeAttributes, options, file.input);
    }
    return sides;
  }

  private void walkNodes(NodeVisitor visitor) throws IOException {
    file.walk(
        new GraphFile.Visitor() {
          @Override
          public void node(String id, long line) {
            Place place = file.input.at(line);
            visitor.visit(nodes.add(id, place), id, place);
          }
        });
  }

  private void walkEdges(LinkVisitor visitor) throws IOException {
    GraphWeights weights =
        new GraphWeights(file.edgeAttributes, file.weightNames(), file.input, options, notes);
    file.walk(
        new GraphFile.Visitor() {
          @Override
          public void edge(String source, String target, long line) {
            visitor.visit(source, target, weights.ofEdge(line), file.input.at(line));
          }
        });
  }
}
