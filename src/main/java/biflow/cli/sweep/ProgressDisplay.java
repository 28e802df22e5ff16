package biflow.cli.sweep;

import biflow.cli.common.Durations;
import biflow.cli.common.TerminalText;
import biflow.client.SweepInfo;
import biflow.client.SweepListener;
import java.io.PrintWriter;

/** Notes and progress on standard error: a bar on a terminal, and a line now and then in a log. */
final class ProgressDisplay implements SweepListener {
  /** How progress is shown. */
  enum Style {
    BAR,
    LOG,
    NONE
  }

  private static final int BAR_WIDTH = 20;
  private static final double LOG_SECONDS = 30;

  private final PrintWriter err;
  private final Style style;
  private int drawnLength;
  private double nextLogAt = LOG_SECONDS;
  private String lastMessage = "";

  ProgressDisplay(PrintWriter err, Style style) {
    this.err = err;
    this.style = style;
  }

  @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 without the launcher show a bar in a log.
  static ProgressDisplay on(PrintWriter err, boolean quiet) {
    // Java cannot ask whether standard error is a terminal, so the launcher says.
    String told = System.getProperty("biflow.terminal");
    boolean terminal = told == null ? System.console() != null : Boolean.parseBoolean(told);
    return new ProgressDisplay(err, quiet ? Style.NONE : terminal ? Style.BAR : Style.LOG);
  }

  /** A line that {@code --quiet} leaves out. */
  void note(String text) {
    if (style != Style.NONE) {
      warn(text);
    }
  }

  /** A line that is always shown. */
  synchronized void warn(String text) {
    erase();
    err.println(TerminalText.harmless(text));
  }

  @Override
  public synchronized void onProgress(SweepInfo status) {
    if (status.state().hasEnded()) {
      return;
    }
    if (!status.message().equals(lastMessage) && !status.message().isEmpty()) {
      note("Waiting: " + status.message());
    }
    lastMessage = status.message();
    if (style == Style.BAR) {
      String line = bar(status) + " " + describe(status);
      err.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
      err.flush();
      drawnLength = line.length();
    } else if (style == Style.LOG && status.searchSeconds() >= nextLogAt) {
      err.println(describe(status));
      nextLogAt = status.searchSeconds() + LOG_SECONDS;
    }
  }

  /** Takes the bar off the screen. */
  synchronized void erase() {
    if (drawnLength > 0) {
      // The terminal may have echoed ^C after the bar.
      err.print("\r" + " ".repeat(drawnLength + 2) + "\r");
      err.flush();
      drawnLength = 0;
    }
  }

  private static String bar(SweepInfo status) {
    double share = shareDone(status);
    int filled = (int) (share * BAR_WIDTH);
    return "[%s%s] %3s%%"
        .formatted("#".repeat(filled), "-".repeat(BAR_WIDTH - filled), (int) (100 * share));
  }

  private static String describe(SweepInfo status) {
    String stage =
        switch (status.state()) {
          case QUEUED -> "queued";
          case REFINING -> "refining " + status.refinementsDone() + "/" + status.refinementsTotal();
          default -> status.trialsDone() + "/" + status.trialsTotal() + " trials";
        };
    double share = shareDone(status);
    if (share == 0) {
      return stage;
    }
    double left = status.searchSeconds() * (1 - share) / share;
    if (status.settings().timeLimit().isPresent()) {
      double limit = status.settings().timeLimit().get().toMillis() / 1000.0;
      left = Math.min(left, Math.max(0, limit - status.searchSeconds()));
    }
    return stage + ", about " + Durations.format(left) + " left";
  }

  // A refinement is taken to cost as much as a trial.
  private static double shareDone(SweepInfo status) {
    double total = (double) status.trialsTotal() + status.refinementsTotal();
    return Math.min(1, (status.trialsDone() + status.refinementsDone()) / Math.max(1, total));
  }
}
