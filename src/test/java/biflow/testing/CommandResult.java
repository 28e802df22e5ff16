package biflow.testing;

/** A finished command's exit status, standard output and standard error. */
public record CommandResult(int status, String out, String err) {
  /** This result, or a failed test that shows what the command printed. */
  public CommandResult requireSuccess() {
    if (status != 0) {
      throw new AssertionError("exit status " + status + "\n" + out + err);
    }
    return this;
  }
}
