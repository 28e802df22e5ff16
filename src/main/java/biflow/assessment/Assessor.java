package biflow.assessment;

import biflow.mapequation.Partition;
import biflow.network.Network;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Plans an assessment and does its pieces. An assessment is a short sequence of stages, each a list
 * of independent probes that any worker may run in any order. Everything depends on the network,
 * the settings and the landscape alone.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Assessor {
  /** Changes whenever probes or findings change their meaning, so that saved ones are dropped. */
  public static final int VERSION = 1;

  /** What comes after the stages that have finished. */
  public sealed interface Step {
    /** The next stage, never empty. Its findings go back in the order of its probes. */
    record Probes(List<Parcel> probes) implements Step {}

    record Done(Assessment assessment) implements Step {}
  }

  private Assessor() {}

  /** Throws a {@link biflow.BadInputException} with the cure if the two do not go together. */
  public static void check(Network network, AssessmentSettings settings) {
    throw new UnsupportedOperationException();
  }

  /** The heap beyond the network and the landscape. */
  public static long bytesNeeded(long nodes, long links, int workers, AssessmentSettings settings) {
    throw new UnsupportedOperationException();
  }

  /** A rough total cost, in trials on this network. */
  public static double expectedTrials(Network network, AssessmentSettings settings) {
    throw new UnsupportedOperationException();
  }

  /**
   * Takes a few passes over the links at most.
   *
   * @param landscape each grid point's best partition: by mode, then objective
   */
  public static Step next(
      Network network,
      AssessmentSettings settings,
      List<Partition> landscape,
      List<List<Parcel>> findingsOfFinishedStages) {
    throw new UnsupportedOperationException();
  }

  /** Ends with a {@link java.util.concurrent.CancellationException} soon after it is cancelled. */
  public static Parcel run(
      Parcel probe,
      Network network,
      AssessmentSettings settings,
      Searcher.Factory searchers,
      BooleanSupplier cancelled) {
    throw new UnsupportedOperationException();
  }
}
