package biflow.network;

/** One of the two node types. Every link joins a left node to a right node. */
public enum Side {
  LEFT("left"),
  RIGHT("right");

  private final String label;

  Side(String label) {
    this.label = label;
  }

  /** The word for this side in options and output files. */
  public String label() {
    return label;
  }
}
