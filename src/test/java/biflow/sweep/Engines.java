package biflow.sweep;

import static org.awaitility.Awaitility.await;

import biflow.landscape.GridPoint;
import biflow.landscape.SweepSettings;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.search.Outcome;
import biflow.sweep.state.Checkpoint;
import biflow.sweep.state.SweepJournal;
import biflow.sweep.state.SweepSnapshot;
import biflow.sweep.worker.AkkaSetup;
import biflow.sweep.worker.Search;
import biflow.testing.PlantedNetwork;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Engines whose real searches can be watched, held up or made to fail. */
public final class Engines {
  public static final Network NETWORK =
      PlantedNetwork.generate(new PlantedNetwork.Shape(30, 45, 170, 2, 2, 0.45, true), 7).network();

  public static final SweepSettings SETTINGS =
      SweepSettings.defaults()
          .withMemories(Stream.of(0.0, 0.4, 0.7, 1.0).map(NodeTypeMemory::ofInformation).toList())
          .withTrials(12)
          .withAssessment(false);

  /** One search about to run: a trial, or else a round of refinement. */
  public record Call(
      Network network, GridPoint point, boolean trial, int number, BooleanSupplier cancelled) {

    /** Blocks the worker, as a long search would, until it is let go or cancelled. */
    public void holdUntil(BooleanSupplier released) {
      while (!released.getAsBoolean()) {
        if (cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
        LockSupport.parkNanos(1_000_000);
      }
    }
  }

  /** Runs on the worker's thread before each search. */
  public interface Hook {
    void before(Call call);
  }

  private Engines() {}

  static ActorEngine start(int workers, Hook hook) {
    return start(EngineSettings.withWorkers(workers), hook, "");
  }

  static ActorEngine start(EngineSettings settings, Hook hook, String config) {
    return ActorEngine.start(
        settings, hooked(hook), AkkaSetup.with(ConfigFactory.parseString(config)));
  }

  public static Search.Factory hooked(Hook hook) {
    return network -> {
      Supplier<Search> real = Search.OPTIMIZERS.prepare(network);
      return () -> hooked(real.get(), network, hook);
    };
  }

  private static Search hooked(Search real, Network network, Hook hook) {
    return new Search() {
      @Override
      public Outcome trial(GridPoint point, long seed, int trial, BooleanSupplier cancelled) {
        hook.before(new Call(network, point, true, trial, cancelled));
        return real.trial(point, seed, trial, cancelled);
      }

      @Override
      public Outcome refine(
          List<Partition> starts,
          GridPoint point,
          long seed,
          int round,
          BooleanSupplier cancelled) {
        hook.before(new Call(network, point, false, round, cancelled));
        return real.refine(starts, point, seed, round, cancelled);
      }
    };
  }

  public static Sweep submit(SweepEngine engine, Network network, SweepSettings settings) {
    return engine.submit(SweepJob.of("test", network, settings, SweepJournal.NONE));
  }

  public static SweepSnapshot end(Sweep sweep) {
    return sweep.ended().toCompletableFuture().orTimeout(3, TimeUnit.MINUTES).join();
  }

  /** Runs a sweep to its end. Only a checkpoint holds the assessment. */
  public static Checkpoint lastCheckpoint(
      SweepEngine engine, Network network, SweepSettings settings) {
    MemoryJournal journal = new MemoryJournal();
    end(engine.submit(SweepJob.of("test", network, settings, journal)));
    return journal.saved;
  }

  /** The result of one undisturbed worker. */
  public static SweepSnapshot undisturbed(Network network, SweepSettings settings) {
    try (SweepEngine engine = SweepEngine.start(EngineSettings.withWorkers(1))) {
      return end(submit(engine, network, settings));
    }
  }

  public static void waitUntil(Callable<Boolean> condition) {
    await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(10))
        .atMost(Duration.ofMinutes(2))
        .until(condition);
  }
}
