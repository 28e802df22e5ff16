package biflow.formats.shape;

/** What a table's rows are. */
public enum TableKind {
  LINKS,
  MATRIX
}
