package biflow.wire;

/** A field of a message holds something that it may not. */
public final class InvalidFieldException extends IllegalArgumentException {
  private static final int LONGEST_QUOTE = 80;

  private final String field;
  private final String problem;

  /**
   * Makes the exception.
   *
   * @param field its path in the message, such as {@code links[3].weight}
   * @param problem the rest of the sentence, with the value and the cure
   */
  public InvalidFieldException(String field, String problem) {
    super(field + " " + problem);
    this.field = field;
    this.problem = problem;
  }

  /** A caller's text, cut short and on one line, fit for an error message or a log. */
  public static String quote(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + start.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + '"';
  }

  public String field() {
    return field;
  }

  /** The same fault, seen from the message that holds this one in the given field. */
  public InvalidFieldException within(String parent) {
    return new InvalidFieldException(field.isEmpty() ? parent : parent + "." + field, problem);
  }
}
