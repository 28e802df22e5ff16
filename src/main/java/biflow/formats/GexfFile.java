package biflow.formats;

import java.io.IOException;

/** GEXF 1.0 to 1.3, as Gephi and networkx write it. */
final class GexfFile extends GraphFile {
  private static final String LABEL = "label";

  private final XmlFile xml;
  private final Notes notes;

  GexfFile(XmlFile xml, Notes notes) {
    super(xml.file());
    this.xml = xml;
    this.notes = notes;
    // Gephi leaves out a weight of 1.
    edgeAttributes.setDefaultOf(GraphWeights.USUAL_NAME, "1");
  }

  @Override
  void walk(Visitor visitor) throws IOException {
    xml.walk(new Walk(visitor));
  }

  private final class Walk implements XmlFile.Visitor {
    private final Visitor visitor;
    private boolean started;
    private int graphs;
    private boolean inNode;
    // Of the elements that are open.
    private GraphAttributes attributes = new GraphAttributes();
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
      if (!started && !element.equals("gexf")) {
        throw otherXml(xml, element, NetworkFormat.GEXF);
      }
      started = true;
      switch (element) {
        case "graph" -> {
          if (++graphs > 1) {
            throw secondGraph(xml);
          }
        }
        case "attributes" ->
            attributes =
                switch (xml.attribute("class")) {
                  case "node" -> nodeAttributes;
                  case "edge" -> edgeAttributes;
                  default -> new GraphAttributes();
                };
        case "attribute" -> {
          key = xml.attribute("id");
          attributes.declare(key, xml.attributeOr("title", key));
        }
        case "node" -> {
          if (inNode) {
            throw secondGraph(xml);
          }
          inNode = true;
          id = xml.attribute("id");
          begin(nodeAttributes, LABEL);
        }
        case "edge" -> {
          source = xml.attribute("source");
          target = xml.attribute("target");
          begin(edgeAttributes, GraphWeights.USUAL_NAME);
        }
        case "attvalue" -> setValue();
        default -> {}
      }
    }

    @Override
    public void end(String element, String text) {
      switch (element) {
        case "default" -> attributes.setDefault(key, text);
        case "node" -> {
          inNode = false;
          visitor.node(id, line);
        }
        case "edge" -> visitor.edge(source, target, line);
        default -> {}
      }
    }

    // A node's label and an edge's weight stand in the tag, and are not declared.
    private void begin(GraphAttributes owner, String builtIn) {
      line = xml.line();
      attributes = owner;
      owner.beginElement();
      if (!xml.attribute(builtIn).isEmpty()) {
        owner.add(builtIn, xml.attribute(builtIn));
      }
    }

    private void setValue() {
      // Before version 1.1, "id" stood for "for".
      String valueKey = xml.attributeOr("for", xml.attribute("id"));
      if (attributes.isSet(valueKey)
          && !xml.attributeOr("start", xml.attribute("timestamp")).isEmpty()) {
        notes.remark("of values that change over time, the last was used");
      }
      attributes.set(valueKey, xml.attribute("value"));
    }
  }
}
