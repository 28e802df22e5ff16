package biflow.sweep.worker;

import biflow.assessment.Parcel;
import biflow.landscape.GridPoint;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.util.List;
import java.util.function.Function;

/**
 * One piece of work for one worker. Running it again, anywhere, gives the same result.
 *
 * @param lease names this handing-out of the work; its result carries the same number
 * @param sweep tells the engine's sweeps apart
 * @param settings for trials and refinement, narrowed to their grid point
 */
public record Work(long lease, long sweep, Network network, SweepSettings settings, Task task) {

  /** The grid point of trials or a refinement. */
  public GridPoint point() {
    return settings.grid().get(0);
  }

  /** What to do. A new kind adds an argument to {@link #match}, so no caller can miss it. */
  public sealed interface Task {
    <T> T match(Function<Trials, T> trials, Function<Refine, T> refine, Function<Probe, T> probe);
  }

  /** A range of independent trials. Only one that beats {@code toBeat} is worth its partition. */
  public record Trials(int first, int count, TrialRank toBeat) implements Task {
    @Override
    public <T> T match(
        Function<Trials, T> trials, Function<Refine, T> refine, Function<Probe, T> probe) {
      return trials.apply(this);
    }
  }

  /** One round's attempt to improve on the first start, whose code length is {@code toBeat}. */
  public record Refine(int round, List<Partition> starts, double toBeat) implements Task {
    @Override
    public <T> T match(
        Function<Trials, T> trials, Function<Refine, T> refine, Function<Probe, T> probe) {
      return refine.apply(this);
    }
  }

  /** A piece of the assessment, such as the search of a fold or of a random copy. */
  public record Probe(int number, Parcel parcel) implements Task {
    @Override
    public <T> T match(
        Function<Trials, T> trials, Function<Refine, T> refine, Function<Probe, T> probe) {
      return probe.apply(this);
    }
  }
}
