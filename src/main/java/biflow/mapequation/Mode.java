package biflow.mapequation;

/** The shape of partition that a search looks for. */
public enum Mode {
  /** Modules nested to any depth. */
  HIERARCHICAL("hierarchical"),
  /** One layer of modules over the nodes. */
  TWO_LEVEL("two-level");

  private final String label;

  Mode(String label) {
    this.label = label;
  }

  /** The word for this mode in options and output files. */
  public String label() {
    return label;
  }
}
