package biflow.formats.shape;

/** What keeps a table's cells apart, which decides what the length of a row tells. */
public enum Separation {
  /** No cell can be empty, and a sentence falls into as many cells as it has words. */
  SPACES,
  /** Empty cells at the end of a row are written out, so a short row is suspect. */
  DELIMITER,
  /** Empty cells at the end of a row are dropped. */
  SHEET
}
