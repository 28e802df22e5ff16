package biflow.formats.frame;

import java.util.List;

/** Columns of equal length. The rows' names, if there are any, are a first column with no name. */
public record Frame(long rows, List<FrameColumn> columns) {
  /** Parts the values of a cell that holds a list. */
  public static final String LIST_SEPARATOR = "; ";
}
