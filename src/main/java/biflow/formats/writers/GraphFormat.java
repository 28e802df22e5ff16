package biflow.formats.writers;

/** The files that hold a network together with its recommended modules. */
public enum GraphFormat {
  /** For Cytoscape, igraph, networkx and Gephi. */
  GRAPHML("graphml"),
  /** For Gephi and networkx. */
  GEXF("gexf");

  private final String label;

  GraphFormat(String label) {
    this.label = label;
  }

  /** The word for this format in options, which is also its file extension. */
  public String label() {
    return label;
  }
}
