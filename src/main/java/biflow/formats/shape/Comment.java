package biflow.formats.shape;

/** Whether a row is a comment. "# note" is one; "#metoo" may be a name. */
public enum Comment {
  NO,
  MAYBE,
  YES
}
