package biflow.formats;

import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * GraphML as igraph, networkx and Gephi write it. Edges may precede their nodes, so it is walked
 * twice.
 */
final class GraphmlReader {
  private final XmlFile xml;
  private final ReadOptions options;
  private final Notes notes;
  private final NetworkDraft draft;
  private final GraphmlKeys nodeKeys = new GraphmlKeys();
  private final GraphmlKeys edgeKeys = new GraphmlKeys();
  // The id of the key or the data that is open.
  private String key = "";

  private GraphmlReader(XmlFile xml, ReadOptions options, Notes notes) {
    this.xml = xml;
    this.options = options;
    this.notes = notes;
    draft = new NetworkDraft(xml.file(), notes);
  }

  static Network read(XmlFile xml, ReadOptions options, Notes notes) throws IOException {
    return new GraphmlReader(xml, options, notes).read();
  }

  private Network read() throws IOException {
    NodePass nodePass = new NodePass();
    xml.walk(nodePass);
    GraphmlNodes nodes = nodePass.nodes();
    notes.detail("sides from " + Text.quoted(nodes.sideAttribute()));
    int[] indexInSide = nodes.addTo(draft.nodes());
    xml.walk(new EdgePass(nodes, weightAttribute()));
    return draft.build(node -> indexInSide[node], node -> indexInSide[node]);
  }

  private Optional<String> weightAttribute() {
    if (options.ignoresWeights()) {
      return Optional.empty();
    }
    Optional<String> found = edgeKeys.find(List.of(options.weight().orElse("weight")));
    if (found.isPresent()) {
      notes.weightsFrom("attribute " + Text.quoted(found.get()));
    } else if (options.weight().isPresent()) {
      throw xml.error(
          "--weight %s names no edge attribute; the file has %s"
              .formatted(
                  Text.quoted(options.weight().get()),
                  edgeKeys.names().isEmpty() ? "none" : Text.quoted(edgeKeys.names())));
    } else if (!edgeKeys.names().isEmpty()) {
      notes.remark(
          "edge attributes not used: "
              + Text.quoted(edgeKeys.names())
              + " (--weight takes one as the weight)");
    }
    return found;
  }

  private final class NodePass implements XmlFile.Visitor {
    private @Nullable GraphmlNodes nodes;
    private boolean started;
    private int graphs;
    private String id = "";
    private long line;

    GraphmlNodes nodes() {
      if (nodes == null) {
        nodes = new GraphmlNodes(nodeKeys, options, xml.file());
      }
      return nodes;
    }

    @Override
    public void start(String element) {
      if (!started && !element.equals("graphml")) {
        throw xml.error(
            "this is %s XML or HTML, not GraphML; save the network as GraphML, CSV or .xlsx"
                .formatted(Text.quoted(element)));
      }
      started = true;
      switch (element) {
        case "key" -> declareKey();
        case "data" -> key = xml.attribute("key");
        case "node" -> {
          id = xml.attribute("id");
          line = xml.line();
          nodeKeys.beginElement();
        }
        case "graph" -> {
          if (++graphs > 1) {
            throw xml.error(
                "a second graph starts here; save each network, ungrouped, in a file of its own");
          }
        }
        case "hyperedge" ->
            throw xml.error("hyperedges are not read; make each one a node of the second side");
        default -> {}
      }
    }

    @Override
    public void end(String element, String text) {
      switch (element) {
        case "default" -> {
          nodeKeys.setDefault(key, text);
          edgeKeys.setDefault(key, text);
        }
        case "data" -> nodeKeys.set(key, text);
        case "node" -> nodes().add(id, xml.at(line));
        default -> {}
      }
    }

    private void declareKey() {
      key = xml.attribute("id");
      String owner = xml.attribute("for");
      String name = xml.attribute("attr.name").isEmpty() ? key : xml.attribute("attr.name");
      boolean all = owner.isEmpty() || owner.equals("all");
      if (all || owner.equals("node")) {
        nodeKeys.declare(key, name);
      }
      if (all || owner.equals("edge")) {
        edgeKeys.declare(key, name);
      }
    }
  }

  private final class EdgePass implements XmlFile.Visitor {
    private final GraphmlNodes nodes;
    private final Optional<String> weightAttribute;
    private final Weights weights = Weights.assuming('.', options, notes);
    private int source;
    private int target;
    private long line;

    EdgePass(GraphmlNodes nodes, Optional<String> weightAttribute) {
      this.nodes = nodes;
      this.weightAttribute = weightAttribute;
    }

    @Override
    public void start(String element) {
      if (element.equals("data")) {
        key = xml.attribute("key");
      } else if (element.equals("edge")) {
        edgeKeys.beginElement();
        line = xml.line();
        source = nodes.find(xml.attribute("source"), xml);
        target = nodes.find(xml.attribute("target"), xml);
        if (nodes.side(source) == nodes.side(target)) {
          throw xml.error(
              "the edge from %s to %s lies within one side: both have the same %s"
                  .formatted(
                      Text.quoted(xml.attribute("source")),
                      Text.quoted(xml.attribute("target")),
                      Text.quoted(nodes.sideAttribute())));
        }
      }
    }

    @Override
    public void end(String element, String text) {
      if (element.equals("data")) {
        edgeKeys.set(key, text);
      } else if (element.equals("edge")) {
        boolean forward = nodes.side(source) == Side.LEFT;
        draft.listedLink(forward ? source : target, forward ? target : source, weight());
      }
    }

    private double weight() {
      String text = weightAttribute.map(edgeKeys::value).orElse("1");
      if (text.isEmpty()) {
        notes.remarkOnce(
            "no weight", () -> "edges with no weight, such as on line " + line + ", have weight 1");
        return 1;
      }
      return weights.of(text, xml.at(line));
    }
  }
}
