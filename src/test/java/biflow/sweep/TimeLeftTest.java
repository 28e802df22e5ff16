package biflow.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.landscape.SweepSettings;
import biflow.landscape.SweepTimes;
import biflow.sweep.worker.TrialRank;
import biflow.sweep.worker.Work;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class TimeLeftTest {
  private static final long SECOND = 1_000_000_000;

  @Test
  void countsTrialsRefinementAndAssessmentOverTheBusyWorkers() {
    SweepProgress progress = new SweepProgress(SweepSettings.defaults());
    Pace pace = new Pace(100);
    assertThat(pace.secondsLeft(progress)).isEmpty();

    pace.finished(new Work.Trials(0, 3, TrialRank.LAST), 3 * SECOND);
    pace.finished(new Work.Refine(0, List.of(), 1), 3 * SECOND);
    pace.sample(2);

    assertThat(pace.secondsLeft(progress).orElseThrow())
        .isCloseTo((4200 + 7 * 42 * 3 + 100) / 2.0, within(1e-9));
  }

  @Test
  void theTimeLimitBoundsTheTimeLeft() {
    assertThat(new TimeLimit(60).forecast(SweepTimes.spent(40, 5), OptionalDouble.of(900)).left())
        .hasValue(15);
  }

  @ParameterizedTest
  @CsvSource({
    "50, 10, false", // there is time to search on
    "81, 10, true",
    "95, 10, false", // it no longer fits
    "45, 40, false", // the search keeps half
    "55, 40, true",
    "50, 60, false", // it would take over half
    "99, 0, false" // there is none
  })
  void aLimitOf100SecondsLeavesRoomForTheAssessment(double elapsed, double needed, boolean stop) {
    assertThat(new TimeLimit(100).callsForAssessment(elapsed, needed)).isEqualTo(stop);
  }
}
