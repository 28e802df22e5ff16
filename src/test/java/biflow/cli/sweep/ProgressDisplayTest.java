package biflow.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import biflow.cli.common.TerminalText;
import biflow.client.SweepInfo;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.landscape.SweepTimes;
import biflow.network.Network;
import biflow.server.Examples;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

final class ProgressDisplayTest {
  private static final SweepSettings SETTINGS = SweepSettings.defaults();

  private final StringWriter screen = new StringWriter();

  @Test
  void theBarShowsTheTimeLeftAndGivesWayToAWarning() {
    ProgressDisplay display = display(ProgressDisplay.Style.BAR);

    display.onProgress(searching(SETTINGS, 1050, 50));
    display.warn("lost\u001b[2J");

    String bar = "[#####---------------]  25% 1050/4200 trials, about 2 min 30 s left";
    assertThat(screen.toString().stripTrailing())
        .isEqualTo("\r" + bar + "\r" + " ".repeat(bar.length() + 2) + "\rlost [2J");
  }

  @Test
  void aSweepOfMinutesIsPointedToQuick() {
    Network large = Examples.planted(100_000, 1);
    ProgressDisplay display = display(ProgressDisplay.Style.LOG);

    display.warnIfLong(SETTINGS, Examples.SMALL, 2);
    display.warnIfLong(SETTINGS, large, 64);
    display.warnIfLong(SETTINGS.withQuick(true), large, 2);
    display.warnIfLong(SETTINGS.withTimeLimit(Duration.ofMinutes(1)), large, 2);
    assertThat(screen.toString()).isEmpty();

    display.warnIfLong(SETTINGS, large, 2);
    assertThat(screen.toString()).contains("minutes", "--quick");
  }

  @Test
  void aLogGetsALineEveryHalfMinute() {
    ProgressDisplay display = display(ProgressDisplay.Style.LOG);

    for (int second = 0; second < 70; second++) {
      display.onProgress(searching(SETTINGS, second, second));
    }

    assertThat(screen.toString().lines())
        .containsExactly(
            "30/4200 trials, about 1 h 09 min left", "60/4200 trials, about 1 h 09 min left");
  }

  @Test
  void aTableKeepsEachCellOnItsLine() {
    List<List<String>> rows = List.of(List.of("a\nb", "5"), List.of("c", "100"));

    assertThat(TerminalText.table(List.of("x", "n"), rows).lines())
        .containsExactly("x      n", "a b    5", "c    100");
  }

  private ProgressDisplay display(ProgressDisplay.Style style) {
    return new ProgressDisplay(new PrintWriter(screen), style);
  }

  private static SweepInfo searching(SweepSettings settings, long done, double seconds) {
    return new SweepInfo(
        "id",
        "network",
        settings,
        Map.of(),
        SweepState.SEARCHING,
        done,
        4200,
        0,
        0,
        new SweepTimes(seconds, 0, OptionalDouble.of(seconds * (4200 - done) / Math.max(1, done))),
        Instant.EPOCH,
        Optional.empty(),
        "");
  }
}
