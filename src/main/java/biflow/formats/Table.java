package biflow.formats;

import java.io.IOException;

/** Rows of cells that can be read more than once: delimited text, or a sheet of a workbook. */
interface Table extends Place {
  Rows open() throws IOException;

  /** Whether spaces separate the cells, so that no cell can be empty. */
  default boolean isSpaced() {
    return false;
  }

  /** Whether empty cells at the end of a row are written out, so that a short row is suspect. */
  default boolean isText() {
    return false;
  }

  /** The decimal mark that files of this kind have when their numbers do not show it. */
  default char usualDecimalMark() {
    return '.';
  }
}
