package biflow.formats.shape;

/** How a table is to be read. */
public sealed interface TableShape permits LinkColumns, MatrixColumns {
  Layout layout();
}
