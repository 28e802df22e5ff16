package biflow.formats.shape;

import java.util.List;

/** How a table is to be read. */
public sealed interface TableShape permits LinkColumns, MatrixColumns, GroupLines {
  /** The names of the columns that are not to be read. */
  List<String> unused();
}
