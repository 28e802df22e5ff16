package biflow;

/**
 * A foreseen failure that is not the input's fault, such as a port in use or a server out of reach.
 * The command line prints the message alone and exits with status 1.
 */
public class FailureException extends RuntimeException {
  public FailureException(String message) {
    super(message);
  }

  public FailureException(String message, Throwable cause) {
    super(message, cause);
  }
}
