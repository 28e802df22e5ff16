package biflow.sweep;

/**
 * A sweep that the engine has accepted.
 *
 * @param key counts the engine's sweeps in the order they came
 * @param bytes the memory to set aside while it runs
 */
record Submission(long key, SweepJob job, long bytes, SweepFeed feed, Gauges gauges) {}
