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
  private GraphReader() {}

  static Network read(GraphFile file, ReadOptions options, Notes notes) throws IOException {
    NodePass nodePass = new NodePass(file, options);
    file.walk(nodePass);
    GraphNodes nodes = nodePass.nodes();
    notes.detail("sides from " + Text.quoted(nodes.sideAttribute()));
    NetworkDraft draft = new NetworkDraft(file.input, notes);
    int[] indexInSide = nodes.addTo(draft.nodes());
    GraphWeights weights =
        new GraphWeights(file.edgeAttributes, file.weightNames(), file.input, options, notes);
    file.walk(new EdgePass(file.input, nodes, weights, draft));
    return draft.build(node -> indexInSide[node], node -> indexInSide[node]);
  }

  private static final class NodePass implements GraphFile.Visitor {
    private final GraphFile file;
    private final ReadOptions options;
    private @Nullable GraphNodes nodes;

    NodePass(GraphFile file, ReadOptions options) {
      this.file = file;
      this.options = options;
    }

    // Made at the first node, when the attributes are known.
    GraphNodes nodes() {
      if (nodes == null) {
        nodes = new GraphNodes(file.nodeAttributes, options, file.input);
      }
      return nodes;
    }

    @Override
    public void node(String id, long line) {
      nodes().add(id, file.input.at(line));
    }
  }

  private record EdgePass(Input file, GraphNodes nodes, GraphWeights weights, NetworkDraft draft)
      implements GraphFile.Visitor {
    @Override
    public void edge(String sourceId, String targetId, long line) {
      Place place = file.at(line);
      int source = nodes.find(sourceId, place);
      int target = nodes.find(targetId, place);
      if (nodes.side(source) == nodes.side(target)) {
        throw place.error(
            "the edge from %s to %s lies within one side: both have the same %s"
                .formatted(
                    Text.quoted(sourceId),
                    Text.quoted(targetId),
                    Text.quoted(nodes.sideAttribute())));
      }
      boolean forward = nodes.side(source) == Side.LEFT;
      draft.listedLink(forward ? source : target, forward ? target : source, weights.ofEdge(line));
    }
  }
}
