package biflow.sweep;

/**
 * The workers of one process.
 *
 * @param address {@link #LOCAL}, or the HOST:PORT of a process that joined the cluster
 * @param busy the workers that have work now
 * @param trialsDone the trials finished since the process joined
 */
public record WorkerNode(String address, int workers, int busy, long trialsDone) {
  public static final String LOCAL = "local";
}
