package biflow.formats;

import java.io.IOException;

/** GraphML as igraph, networkx and Gephi write it. */
final class GraphmlFile extends GraphFile {
  private final XmlFile xml;

  GraphmlFile(XmlFile xml) {
    super(xml.file());
    this.xml = xml;
  }

  @Override
  void walk(Visitor visitor) throws IOException {
    xml.walk(new Walk(visitor));
  }

  private final class Walk implements XmlFile.Visitor {
    private final Visitor visitor;
    private boolean started;
    private int graphs;
    // Of the elements that are open.
    private String key = "";
    private String id = "";
    private String source = "";
    private String target = "";
    private long line;

    Walk(Visitor visitor) {
      this.visitor = visitor;
    }

    @Override
    public void start(String element) {
      if (!started && !element.equals("graphml")) {
        throw otherXml(xml, element, NetworkFormat.GRAPHML);
      }
      started = true;
      switch (element) {
        case "key" -> declareKey();
        case "data" -> key = xml.attribute("key");
        case "node" -> {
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
        case "graph" -> {
          if (++graphs > 1) {
            throw secondGraph(xml);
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
          nodeAttributes.setDefault(key, text);
          edgeAttributes.setDefault(key, text);
        }
        case "data" -> {
          nodeAttributes.set(key, text);
          edgeAttributes.set(key, text);
        }
        case "node" -> visitor.node(id, line);
        case "edge" -> visitor.edge(source, target, line);
        default -> {}
      }
    }

    private void declareKey() {
      key = xml.attribute("id");
      String owner = xml.attribute("for");
      String name = xml.attributeOr("attr.name", key);
      boolean all = owner.isEmpty() || owner.equals("all");
      if (all || owner.equals("node")) {
        nodeAttributes.declare(key, name);
      }
      if (all || owner.equals("edge")) {
        edgeAttributes.declare(key, name);
      }
    }
  }
}
