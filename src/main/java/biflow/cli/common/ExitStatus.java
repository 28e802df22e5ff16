package biflow.cli.common;

/** How a command ends. */
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;

  private ExitStatus() {}
}
