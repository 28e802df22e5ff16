package biflow.formats;

/** Where in the input a reader is. */
interface Place {
  /** Such as "visits.csv, line 4". */
  String where();

  default InputException error(String problem) {
    return new InputException(where() + ": " + problem);
  }
}
