package biflow.sweep;

/**
 * An engine's numbers at one moment.
 *
 * @param trialsDone since the engine started
 * @param workRetried the pieces of work that a failed, lost or stalled worker left to another
 * @param reservedBytes the memory set aside for running sweeps
 */
public record EngineMetrics(
    int queuedSweeps,
    int runningSweeps,
    int workers,
    int busyWorkers,
    long trialsDone,
    long workRetried,
    long reservedBytes) {}
