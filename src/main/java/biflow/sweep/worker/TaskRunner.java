package biflow.sweep.worker;

import biflow.assessment.Assessor;
import biflow.assessment.Parcel;
import biflow.assessment.Searcher;
import biflow.landscape.GridPoint;
import biflow.mapequation.Bits;
import biflow.mapequation.Mode;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.search.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Does one piece of work on the calling thread. */
final class TaskRunner {
  private final Work work;
  private final Workspace workspace;
  private final BooleanSupplier cancelled;
  private final long start = System.nanoTime();

  private TaskRunner(Work work, Workspace workspace) {
    this.work = work;
    this.workspace = workspace;
    cancelled = workspace::isDropped;
  }

  static WorkResult of(Work work, Workspace workspace) {
    TaskRunner runner = new TaskRunner(work, workspace);
    try {
      return work.task().match(runner::trials, runner::refine, runner::probe);
    } catch (CancellationException e) {
      return new WorkResult.Failed(work.lease(), "the work was cancelled");
    }
  }

  private WorkResult trials(Work.Trials trials) {
    GridPoint point = work.point();
    Search search = workspace.borrow();
    List<Long> ticks = new ArrayList<>();
    TrialRank toBeat = trials.toBeat();
    Partition best = null;
    for (int trial = trials.first(); trial < trials.first() + trials.count(); trial++) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      Outcome outcome = search.trial(point, work.settings().seed(), trial, cancelled);
      long length = TrialRank.ticksOf(outcome.codelength());
      ticks.add(length);
      if (toBeat.isBeatenBy(length, trial)) {
        toBeat = new TrialRank(length, trial);
        best = outcome.partition();
      }
    }
    workspace.giveBack(search);
    Optional<Winner> winner =
        Optional.ofNullable(best).map(found -> Winner.of(work.network(), found, point));
    return finished(ticks, winner, Optional.empty());
  }

  private WorkResult refine(Work.Refine task) {
    Search search = workspace.borrow();
    Outcome outcome =
        search.refine(task.starts(), work.point(), work.settings().seed(), task.round(), cancelled);
    double bar = task.toBeat() - Bits.TOLERANCE;
    Optional<Winner> shorter =
        Optional.of(outcome)
            .filter(found -> found.codelength() < bar)
            .map(found -> Winner.of(work.network(), found.partition(), work.point()))
            .filter(winner -> winner.score().codelength() < bar);
    workspace.giveBack(search);
    return finished(List.of(), shorter, Optional.empty());
  }

  private WorkResult probe(Work.Probe probe) {
    Parcel finding =
        Assessor.run(
            probe.parcel(),
            work.network(),
            work.settings().forAssessment(),
            this::searcher,
            cancelled);
    return finished(List.of(), Optional.empty(), Optional.of(finding));
  }

  private Searcher searcher(Network network) {
    Search search = workspace.searchOn(network);
    return new Searcher() {
      @Override
      public Partition trial(Objective objective, Mode mode, long seed, int trial) {
        return search.trial(new GridPoint(mode, objective), seed, trial, cancelled).partition();
      }

      @Override
      public Partition refine(
          List<Partition> starts, Objective objective, Mode mode, long seed, int round) {
        return search
            .refine(starts, new GridPoint(mode, objective), seed, round, cancelled)
            .partition();
      }
    };
  }

  private WorkResult finished(List<Long> ticks, Optional<Winner> winner, Optional<Parcel> finding) {
    return new WorkResult.Finished(work.lease(), ticks, winner, finding, System.nanoTime() - start);
  }
}
