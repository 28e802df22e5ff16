package biflow.formats.writers;

import biflow.assessment.NodeMeasures;
import biflow.formats.text.Decimals;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Writes a network with each node's side, module and role, for programs that draw networks. */
public final class GraphWriter {
  /**
   * One value of every node.
   *
   * @param type as GraphML calls it
   * @param text empty for a node that has no value
   */
  private record Attribute(String name, String type, IntFunction<String> text) {}

  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

  private final Network network;
  private final Partition modules;
  private final NodeMeasures measures;
  private final Output out;

  private GraphWriter(Network network, Partition modules, NodeMeasures measures, Output out) {
    this.network = network;
    this.modules = modules;
    this.measures = measures;
    this.out = out;
  }

  /** Writes UTF-8, and flushes the stream without closing it. The partition has two levels. */
  public static void write(
      GraphFormat format,
      Network network,
      Partition recommended,
      NodeMeasures measures,
      OutputStream stream)
      throws IOException {
    GraphWriter writer = new GraphWriter(network, recommended, measures, new Output(stream));
    switch (format) {
      case GRAPHML -> writer.writeGraphml();
      case GEXF -> writer.writeGexf();
    }
    writer.out.flush();
  }

  // Each program has its own word for a name and for a side: Cytoscape and igraph look for "name",
  // Gephi for "label", networkx for "bipartite" and igraph for "type".
  private List<Attribute> attributes() {
    return List.of(
        new Attribute("name", "string", network::name),
        new Attribute("bipartite", "int", node -> isLeft(node) ? "0" : "1"),
        new Attribute("type", "boolean", node -> Boolean.toString(!isLeft(node))),
        new Attribute("side", "string", node -> network.side(node).label()),
        ofLinked("module", "int", node -> Integer.toString(modules.moduleOf(node))),
        ofLinked("flow", "double", node -> Decimals.format(measures.flow(node))),
        ofLinked("confidence", "double", node -> Decimals.format(measures.confidence(node))),
        ofLinked(
            "z",
            "double",
            node ->
                measures.z(node).isEmpty() ? "" : Decimals.format(measures.z(node).getAsDouble())),
        ofLinked("c", "double", node -> Decimals.format(measures.c(node))),
        ofLinked("role", "string", node -> measures.role(node).label()));
  }

  private Attribute ofLinked(String name, String type, IntFunction<String> text) {
    return new Attribute(name, type, node -> network.isLinked(node) ? text.apply(node) : "");
  }

  private boolean isLeft(int node) {
    return network.side(node) == Side.LEFT;
  }

  private void writeGraphml() throws IOException {
    List<Attribute> attributes = new ArrayList<>(attributes());
    attributes.add(1, new Attribute("label", "string", network::name));
    out.line(DECLARATION).line("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">");
    String key = "<key id=\"%1$s\" for=\"%2$s\" attr.name=\"%1$s\" attr.type=\"%3$s\"/>";
    for (Attribute attribute : attributes) {
      out.line(key.formatted(attribute.name(), "node", attribute.type()));
    }
    out.line(key.formatted("weight", "edge", "double")).line("<graph edgedefault=\"undirected\">");
    for (int node = 0; node < network.nodeCount(); node++) {
      out.text("<node id=\"").whole(network.id(node)).text("\">");
      writeValues(node, attributes, "<data key=\"", "\">", "</data>");
      out.line("</node>");
    }
    writeLinks("\"><data key=\"weight\">", "</data></edge>");
    out.line("</graph>").line("</graphml>");
  }

  // Version 1.2, since networkx 2 reads no later one.
  private void writeGexf() throws IOException {
    List<Attribute> attributes = attributes();
    out.line(DECLARATION).line("<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">");
    out.line("<graph defaultedgetype=\"undirected\" mode=\"static\">");
    out.line("<attributes class=\"node\">");
    for (Attribute attribute : attributes) {
      out.line(
          "<attribute id=\"%1$s\" title=\"%1$s\" type=\"%2$s\"/>"
              .formatted(attribute.name(), attribute.type().replace("int", "integer")));
    }
    out.line("</attributes>").line("<nodes>");
    for (int node = 0; node < network.nodeCount(); node++) {
      out.text("<node id=\"").whole(network.id(node));
      out.text("\" label=\"").text(escaped(network.name(node))).text("\"><attvalues>");
      writeValues(node, attributes, "<attvalue for=\"", "\" value=\"", "\"/>");
      out.line("</attvalues></node>");
    }
    out.line("</nodes>").line("<edges>");
    writeLinks("\" weight=\"", "\"/>");
    out.line("</edges>").line("</graph>").line("</gexf>");
  }

  private void writeValues(
      int node, List<Attribute> attributes, String beforeKey, String beforeValue, String after)
      throws IOException {
    for (Attribute attribute : attributes) {
      String text = attribute.text().apply(node);
      if (!text.isEmpty()) {
        out.text(beforeKey)
            .text(attribute.name())
            .text(beforeValue)
            .text(escaped(text))
            .text(after);
      }
    }
  }

  private void writeLinks(String beforeWeight, String after) throws IOException {
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        out.text("<edge id=\"e").whole(link);
        out.text("\" source=\"").whole(network.id(left));
        out.text("\" target=\"").whole(network.id(network.rightEnd(link)));
        out.text(beforeWeight).decimal(network.weight(link)).line(after);
      }
    }
  }

  // A parser would turn a bare tab or line break into a space, and XML has no way to write the
  // other control characters.
  private static String escaped(String text) {
    StringBuilder xml = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      switch (c) {
        case '&' -> xml.append("&amp;");
        case '<' -> xml.append("&lt;");
        case '>' -> xml.append("&gt;");
        case '"' -> xml.append("&quot;");
        case '\t', '\n', '\r' -> xml.append("&#").append((int) c).append(';');
        default -> xml.append(c < ' ' || c > 0xFFFD ? ' ' : c);
      }
    }
    return xml.toString();
  }
}
