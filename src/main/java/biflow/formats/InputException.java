package biflow.formats;

import biflow.BadInputException;

/** Input that cannot be read. The message is for the user: the place, the value and the cure. */
public final class InputException extends BadInputException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
