package biflow.sweep.state;

import biflow.landscape.SweepState;

/**
 * How far a sweep has come.
 *
 * @param refinementsDone a refinement is one grid point in one round
 * @param searchSeconds since the first trial, summed over restarts
 * @param message why the sweep failed or is waiting; otherwise empty
 */
public record SweepStatus(
    SweepState state,
    long trialsDone,
    long trialsTotal,
    int refinementsDone,
    int refinementsTotal,
    double searchSeconds,
    String message) {}
