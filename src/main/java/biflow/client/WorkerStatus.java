package biflow.client;

/**
 * The workers of one process.
 *
 * @param address "local" for the server's own, or the HOST:PORT of a process in its cluster
 * @param busy the workers that have work now
 * @param trialsDone the trials finished since the process joined
 */
public record WorkerStatus(String address, int workers, int busy, long trialsDone) {}
