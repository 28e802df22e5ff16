package biflow.formats.writers;

/** The files that a partition can be written as. */
public enum PartitionFormat {
  /** Infomap's .tree: each node's path through the modules. */
  TREE("tree"),
  /** Infomap's .ftree: the tree, then the flow between the children of each module. */
  FTREE("ftree"),
  /** Infomap's .clu: each node's top module. */
  CLU("clu"),
  /** Infomap's JSON, with each node's side and the unassigned nodes. */
  JSON("json"),
  /** A row for each node and a column for each level. */
  CSV("csv");

  private final String label;

  PartitionFormat(String label) {
    this.label = label;
  }

  /** The word for this format in options, which is also its file extension. */
  public String label() {
    return label;
  }
}
