package biflow.sweep.state;

import biflow.landscape.SweepState;
import biflow.landscape.SweepTimes;

/**
 * How far a sweep has come.
 *
 * @param refinementsDone a refinement is one grid point in one round
 * @param message why the sweep failed, is waiting or is slow; otherwise empty
 */
public record SweepStatus(
    SweepState state,
    long trialsDone,
    long trialsTotal,
    int refinementsDone,
    int refinementsTotal,
    SweepTimes times,
    String message) {

  /** The same work done, in a state in which none is going on. */
  public SweepStatus in(SweepState other, String why) {
    SweepTimes spent = SweepTimes.spent(times.search(), times.assessment());
    return new SweepStatus(
        other, trialsDone, trialsTotal, refinementsDone, refinementsTotal, spent, why);
  }

  public double searchSeconds() {
    return times.search();
  }
}
