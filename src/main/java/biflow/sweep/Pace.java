package biflow.sweep;

import biflow.sweep.worker.Work;
import java.util.OptionalDouble;

/**
 * How long a sweep's work has been taking, and so how long the rest will take. Recent work counts
 * most, since a new JVM is slow and other sweeps come and go.
 */
final class Pace {
  private static final double LEAST_TRIALS_IN_A_ROUND = 2;
  private static final double MOST_TRIALS_IN_A_ROUND = 4;
  private static final int RECENT_TASKS = 42;
  private static final int RECENT_TICKS = 100;

  private final RecentMean trial = new RecentMean(RECENT_TASKS);
  private final RecentMean refinement = new RecentMean(RECENT_TASKS);
  private final RecentMean probe = new RecentMean(RECENT_TASKS);
  private final RecentMean busyWorkers = new RecentMean(RECENT_TICKS);
  private final double assessmentTrials;
  private double probeSeconds;

  /** Takes the assessment's expected cost in trials, or 0 for a sweep without one. */
  Pace(double assessmentTrials) {
    this.assessmentTrials = assessmentTrials;
  }

  void finished(Work.Task task, long nanos) {
    double seconds = nanos / 1e9;
    task.match(trials -> trial, refine -> refinement, anyProbe -> probe)
        .add(seconds / task.match(Work.Trials::count, refine -> 1, anyProbe -> 1));
    probeSeconds += task.match(trials -> 0.0, refine -> 0.0, anyProbe -> seconds);
  }

  /** To be called at even intervals. */
  void sample(int workersBusy) {
    if (workersBusy > 0) {
      busyWorkers.add(workersBusy);
    }
  }

  /** Empty until some work has finished. */
  OptionalDouble secondsLeft(SweepProgress progress) {
    if (trial.isEmpty() && refinement.isEmpty() && probe.isEmpty()) {
      return OptionalDouble.empty();
    }
    double work =
        progress.searchEnd().isPresent()
            ? Math.max(
                assessmentTrials * trialSeconds() - probeSeconds,
                progress.assessment().missing() * probe.value)
            : (progress.trialsLeft() + assessmentTrials) * trialSeconds()
                + progress.refinementsLeft() * refinementSeconds();
    return OptionalDouble.of(work / workers());
  }

  /** 0 until some work has finished. */
  double assessmentSeconds() {
    return assessmentTrials * trialSeconds() / workers();
  }

  private double workers() {
    return Math.max(1, busyWorkers.value);
  }

  // Either mean may date from a cold JVM or a busy machine, so each bounds the other.
  private double trialSeconds() {
    double bound = refinement.isEmpty() ? trial.value : refinement.value / LEAST_TRIALS_IN_A_ROUND;
    return trial.isEmpty() ? bound : Math.min(trial.value, bound);
  }

  private double refinementSeconds() {
    double bound = trial.isEmpty() ? refinement.value : trial.value * MOST_TRIALS_IN_A_ROUND;
    return refinement.isEmpty() ? bound : Math.min(refinement.value, bound);
  }

  /** The plain mean of the first values, and then one that forgets at that many. */
  private static final class RecentMean {
    private final int memory;
    private int count;
    private double value;

    RecentMean(int memory) {
      this.memory = memory;
    }

    void add(double sample) {
      count = Math.min(memory, count + 1);
      value += (sample - value) / count;
    }

    boolean isEmpty() {
      return count == 0;
    }
  }
}
