package biflow.formats;

/** GraphML as igraph, networkx and Gephi write it. */
final class GraphmlFile extends XmlGraphFile {
  // The id of the key or the data that is open.
  private String key = "";

  GraphmlFile(XmlFile xml) {
    super(xml, NetworkFormat.GRAPHML);
  }

  @Override
  void start(String element) {
    switch (element) {
      case "key" -> declareKey();
      case "data" -> key = xml.attribute("key");
      case "hyperedge" ->
          throw xml.error("hyperedges are not read; make each one a node of the second side");
      default -> {}
    }
  }

  @Override
  void end(String element, String text) {
    if (element.equals("default")) {
      nodeAttributes.setDefault(key, text);
      edgeAttributes.setDefault(key, text);
    } else if (element.equals("data")) {
      nodeAttributes.set(key, text);
      edgeAttributes.set(key, text);
    }
  }

  private void declareKey() {
    key = xml.attribute("id");
    String owner = xml.attributeOr("for", "all");
    String name = xml.attributeOr("attr.name", key);
    if (owner.equals("all") || owner.equals("node")) {
      nodeAttributes.declare(key, name);
    }
    if (owner.equals("all") || owner.equals("edge")) {
      edgeAttributes.declare(key, name);
    }
  }
}
