package biflow.formats;

/** GEXF 1.0 to 1.3, as Gephi and networkx write it. */
final class GexfFile extends XmlGraphFile {
  private final Notes notes;
  // Of the declarations, the node or the edge that is open.
  private GraphAttributes attributes = new GraphAttributes();
  private String declared = "";

  GexfFile(XmlFile xml, Notes notes) {
    super(xml, NetworkFormat.GEXF);
    this.notes = notes;
    // Gephi leaves out a weight of 1.
    edgeAttributes.setDefaultOf(GraphWeights.USUAL_NAME, "1");
  }

  @Override
  void start(String element) {
    switch (element) {
      case "attributes" ->
          attributes =
              switch (xml.attribute("class")) {
                case "node" -> nodeAttributes;
                case "edge" -> edgeAttributes;
                default -> new GraphAttributes();
              };
      case "attribute" -> {
        declared = xml.attribute("id");
        attributes.declare(declared, xml.attributeOr("title", declared));
      }
      case "node" -> begin(nodeAttributes, "label");
      case "edge" -> begin(edgeAttributes, GraphWeights.USUAL_NAME);
      case "attvalue" -> setValue();
      default -> {}
    }
  }

  @Override
  void end(String element, String text) {
    if (element.equals("default")) {
      attributes.setDefault(declared, text);
    }
  }

  // A node's label and an edge's weight stand in the tag, and are not declared.
  private void begin(GraphAttributes owner, String builtIn) {
    attributes = owner;
    if (!xml.attribute(builtIn).isEmpty()) {
      owner.add(builtIn, xml.attribute(builtIn));
    }
  }

  private void setValue() {
    // Before version 1.1, "id" stood for "for".
    String key = xml.attributeOr("for", xml.attribute("id"));
    if (attributes.isSet(key) && !xml.attributeOr("start", xml.attribute("timestamp")).isEmpty()) {
      notes.remark("of values that change over time, the last was used");
    }
    attributes.set(key, xml.attribute("value"));
  }
}
