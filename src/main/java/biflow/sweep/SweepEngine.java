package biflow.sweep;

import akka.stream.Materializer;
import biflow.sweep.worker.AkkaSetup;
import biflow.sweep.worker.Search;
import com.typesafe.config.ConfigFactory;
import java.util.List;

/** Runs any number of sweeps on one set of workers. Safe for any thread; only closing blocks. */
public interface SweepEngine extends AutoCloseable {
  /** Starts an engine with local workers only. */
  static SweepEngine start(EngineSettings settings) {
    return ActorEngine.start(settings, Search.OPTIMIZERS, AkkaSetup.with(ConfigFactory.empty()));
  }

  /**
   * Queues a sweep, which goes on from its journal's checkpoint if there is one.
   *
   * @throws biflow.heap.NoRoomException if it would not fit in memory even alone
   */
  Sweep submit(SweepJob job);

  /** The machines that have workers, this one first. */
  List<WorkerNode> workers();

  EngineMetrics metrics();

  /** Runs the streams of {@link Sweep#watch()}. */
  Materializer materializer();

  /**
   * Runs an action if a fatal error, such as a full heap, ends the actors before {@link #close}.
   */
  void whenBroken(Runnable action);

  /** Stops the workers, saves a last checkpoint of each running sweep, and ends the actors. */
  @Override
  void close();
}
