package biflow.assessment;

import biflow.BadInputException;
import biflow.assessment.sampling.Copies;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Plans an assessment and does its pieces. An assessment is a short sequence of stages, each a list
 * of independent probes that any worker may run in any order. Everything depends on the network,
 * the settings and the landscape alone.
 */
public final class Assessor {
  /** Changes whenever probes or findings change their meaning, so that saved ones are dropped. */
  public static final int VERSION = 2;

  // Each leaves a number in every checkpoint.
  private static final int MOST_NULL_SEARCHES = 1_000_000;

  /** What comes after the stages that have finished. */
  public sealed interface Step {
    /** The next stage, never empty. Its findings go back in the order of its probes. */
    record Probes(List<Parcel> probes) implements Step {}

    record Done(Assessment assessment) implements Step {}
  }

  private Assessor() {}

  /** Throws a {@link BadInputException} with the cure if the two do not go together. */
  public static void check(Network network, AssessmentSettings settings) {
    if (keepsStrengths(settings)) {
      Copies.checkStrengths(network);
    }
    if (settings.nullModel().isPresent()
        && (settings.nullCopies() + 1L) * settings.gridSize() > MOST_NULL_SEARCHES) {
      throw new BadInputException(
          "%s null copies at %s grid points are more than %s searches; give fewer copies or points"
              .formatted(settings.nullCopies(), settings.gridSize(), MOST_NULL_SEARCHES));
    }
  }

  /** The heap beyond the network and the landscape. */
  public static long bytesNeeded(long nodes, long links, int workers, AssessmentSettings settings) {
    long searched =
        keepsStrengths(settings)
            ? Math.min(Copies.mostLinksWithStrengths(links), nodes * (nodes / 4 + 1))
            : links;
    long nullSearches =
        settings.nullModel().isPresent() ? (settings.nullCopies() + 1L) * settings.gridSize() : 0;
    // A worker holds its own fold or copy and a search of it; the result is built once they are
    // gone.
    long working = workers * (90 * nodes + 100 * searched) + 24 * nodes;
    return Math.max(working, 200 * nodes + 24 * links) + 64 * nullSearches;
  }

  /** A rough total cost, in trials on this network. */
  public static double expectedTrials(Network network, AssessmentSettings settings) {
    return Stages.expectedTrials(network, settings);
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
    return new Stages(network, settings, landscape, findingsOfFinishedStages).next();
  }

  /** Ends with a {@link java.util.concurrent.CancellationException} soon after it is cancelled. */
  public static Parcel run(
      Parcel probe,
      Network network,
      AssessmentSettings settings,
      Searcher.Factory searchers,
      BooleanSupplier cancelled) {
    return new Prober(network, settings, searchers, cancelled).run(Parcels.probe(probe));
  }

  private static boolean keepsStrengths(AssessmentSettings settings) {
    return settings.nullModel().equals(Optional.of(NullModel.STRENGTHS));
  }
}
