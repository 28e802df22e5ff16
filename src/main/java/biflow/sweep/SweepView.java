package biflow.sweep;

import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.landscape.SweepTimes;
import biflow.sweep.state.SweepSnapshot;
import biflow.sweep.worker.Winner;
import java.util.Map;
import java.util.SortedMap;

/** Makes what watchers and checkpoints see of a sweep, from its supervisor's state. */
record SweepView(
    Submission sweep, SweepProgress progress, SweepWork work, SweepClock clock, Pace pace) {

  /**
   * Shows a running sweep to its watchers.
   *
   * @param hindrance what holds the sweep up, or empty
   */
  void show(String hindrance) {
    SweepSnapshot now = running(hindrance);
    SweepSettings settings = progress.settings();
    SortedMap<Integer, Winner> best = progress.bestSoFar();
    sweep
        .feed()
        .publish(
            now,
            () ->
                new SweepSnapshot(
                    now.status(), StageScoring.exchanged(settings, now.best(), best)));
  }

  SweepSnapshot running(String hindrance) {
    SweepTimes times =
        TimeLimit.of(progress.settings()).forecast(clock.times(), pace.secondsLeft(progress));
    String message = hindrance.isEmpty() ? whySlow() : hindrance;
    return new SweepSnapshot(
        progress.status(progress.runningState(), times, message),
        progress.results(progress.shown()));
  }

  SweepSnapshot ended(SweepState state, String message, Map<Integer, Winner> winners) {
    return new SweepSnapshot(
        progress.status(state, clock.times(), message), progress.results(winners));
  }

  private String whySlow() {
    return sweep.gauges().crews.isEmpty()
        ? "waiting for a worker to join"
        : work.overdueWork().orElse("");
  }
}
