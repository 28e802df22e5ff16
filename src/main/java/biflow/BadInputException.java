package biflow;

/**
 * An argument or a file that its author has to mend. The message names the place, the value and the
 * cure. The command line prints it alone and exits with status 2.
 */
public class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
