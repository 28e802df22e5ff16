package biflow.formats;

import biflow.formats.text.Text;
import java.io.IOException;

/** GraphML and GEXF have the same nodes and edges, and differ in how they write attributes. */
abstract class XmlGraphFile extends GraphFile {
  final XmlFile xml;
  private final NetworkFormat format;

  XmlGraphFile(XmlFile xml, NetworkFormat format) {
    super(xml.file());
    this.xml = xml;
    this.format = format;
  }

  /** Sees each element start. For a node or an edge, its attributes have just been emptied. */
  abstract void start(String element);

  abstract void end(String element, String text);

  @Override
  final void walk(Visitor visitor) throws IOException {
    xml.walk(new Walk(visitor));
  }

  private final class Walk implements XmlFile.Visitor {
    private final Visitor visitor;
    private boolean started;
    private boolean hasGraph;
    private boolean inNode;
    // Of the node or edge that is open.
    private String id = "";
    private String source = "";
    private String target = "";
    private long line;

    Walk(Visitor visitor) {
      this.visitor = visitor;
    }

    @Override
    public void start(String element) {
      if (!started && !element.equals(format.label())) {
        throw xml.error(
            "this is %s XML or HTML, not %s; save the network as GraphML, GEXF, CSV or .xlsx"
                .formatted(Text.quoted(element), format.title()));
      } else if (element.equals("graph") ? hasGraph : element.equals("node") && inNode) {
        throw secondGraph(xml);
      }
      started = true;
      switch (element) {
        case "graph" -> hasGraph = true;
        case "node" -> {
          inNode = true;
          id = xml.attribute("id");
          line = xml.line();
          nodeAttributes.beginElement();
        }
        case "edge" -> {
          source = xml.attribute("source");
          target = xml.attribute("target");
          line = xml.line();
          edgeAttributes.beginElement();
        }
        default -> {}
      }
      XmlGraphFile.this.start(element);
    }

    @Override
    public void end(String element, String text) {
      switch (element) {
        case "node" -> {
          inNode = false;
          visitor.node(id, line);
        }
        case "edge" -> visitor.edge(source, target, line);
        default -> XmlGraphFile.this.end(element, text);
      }
    }
  }
}
