package biflow.cli.sweep;

import biflow.cli.common.Durations;
import biflow.cli.common.TerminalText;
import biflow.client.SweepInfo;
import biflow.client.SweepListener;
import biflow.landscape.SweepSettings;
import biflow.network.Network;
import java.io.PrintWriter;
import java.util.OptionalDouble;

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

  /** A trial takes about a microsecond for each link. */
  private static final double LINK_TRIALS_IN_MINUTES = 1.5e8;

  /** With fewer, a quick sweep is not much quicker. */
  private static final int MANY_TRIALS = 30;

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
      note("Note: " + status.message());
    }
    lastMessage = status.message();
    if (style == Style.BAR) {
      String line = bar(status) + " " + describe(status);
      err.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
      err.flush();
      drawnLength = line.length();
    } else if (style == Style.LOG && status.times().elapsed() >= nextLogAt) {
      err.println(describe(status));
      nextLogAt = status.times().elapsed() + LOG_SECONDS;
    }
  }

  /** Points to --quick before a sweep that will take minutes. */
  void warnIfLong(SweepSettings settings, Network network, int workers) {
    double linkTrials = (double) network.linkCount() * settings.trials() * settings.grid().size();
    boolean limited = settings.timeLimit().filter(limit -> limit.toMinutes() < 2).isPresent();
    if (!settings.quick()
        && !settings.independent()
        && !limited
        && settings.trials() >= MANY_TRIALS
        && linkTrials / Math.max(1, workers) > LINK_TRIALS_IN_MINUTES) {
      note(
          "This sweep will take minutes or more. --quick gives nearly the same landscape much sooner,"
              + " and Ctrl-C keeps the best so far.");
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
    String trials = status.trialsDone() + "/" + status.trialsTotal() + " trials";
    String refined = status.refinementsDone() + "/" + status.refinementsTotal();
    String stage =
        switch (status.state()) {
          case QUEUED -> "queued";
          case REFINING -> "refining " + refined;
          case ASSESSING -> "assessing";
          default -> status.refinementsDone() == 0 ? trials : refined + " refined, " + trials;
        };
    OptionalDouble left = status.times().left();
    return left.isEmpty()
        ? stage
        : stage + ", about " + Durations.format(left.getAsDouble()) + " left";
  }

  private static double shareDone(SweepInfo status) {
    double elapsed = status.times().elapsed();
    OptionalDouble left = status.times().left();
    return left.isEmpty() || elapsed == 0 ? 0 : elapsed / (elapsed + left.getAsDouble());
  }
}
