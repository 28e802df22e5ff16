package biflow.api;

import biflow.FailureException;
import biflow.client.BiflowClient;
import biflow.client.ConnectOptions;
import biflow.client.SweepInfo;
import biflow.client.SweepListener;
import biflow.landscape.GridPoint;
import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.server.LocalService;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs sweeps, in this process or on a server, with the same results. Safe for any thread; sweeps
 * that run at once share the workers.
 *
 * <p>A sweep that is wrong, past a limit or too large for the heap throws {@link
 * biflow.BadInputException}. A sweep that fails, or a server out of reach, throws {@link
 * FailureException}.
 */
public final class Biflow implements AutoCloseable {
  private final BiflowClient client;
  private final @Nullable LocalService service;

  private Biflow(BiflowClient client, @Nullable LocalService service) {
    this.client = client;
    this.service = service;
  }

  /** Searches in this process, on every core. */
  public static Biflow local() {
    return local(Runtime.getRuntime().availableProcessors());
  }

  /** Searches in this process, with this many trials at once. */
  public static Biflow local(int workers) {
    if (workers < 1) {
      throw new IllegalArgumentException("workers is " + workers + "; give 1 or more");
    }
    LocalService service = LocalService.start(workers);
    return new Biflow(BiflowClient.over(service.channel()), service);
  }

  /** Searches on a server, which also keeps the sweeps. The first sweep makes the connection. */
  public static Biflow connect(ConnectOptions options) {
    return new Biflow(BiflowClient.connect(options), null);
  }

  /**
   * Runs a sweep to its end. The landscape is incomplete if the time limit came first, or if
   * someone cancelled the sweep on its server.
   *
   * @throws InterruptedException if the thread is interrupted, which cancels the sweep
   */
  public Landscape sweep(Network network, SweepSettings settings) throws InterruptedException {
    return run(network, settings, id -> client.watch(id, new SweepListener() {}));
  }

  /**
   * The same, but also hands each grid point's new best partition to {@code onImprovement}, on the
   * calling thread. A slow consumer skips to the latest and does not slow the search; one that
   * throws cancels the sweep.
   */
  public Landscape sweep(
      Network network, SweepSettings settings, Consumer<PointResult> onImprovement)
      throws InterruptedException {
    Map<GridPoint, Partition> seen = new HashMap<>();
    SweepListener listener =
        new SweepListener() {
          @Override
          public void onPartition(PointResult result) {
            if (!result.partition().equals(seen.put(result.point(), result.partition()))) {
              onImprovement.accept(result);
            }
          }
        };
    return run(network, settings, id -> client.watch(id, network, listener));
  }

  /** Stops the workers of this process, or closes the connection. */
  @Override
  public void close() {
    client.close();
    if (service != null) {
      service.close();
    }
  }

  private interface Watch {
    SweepInfo untilEnd(String id) throws InterruptedException;
  }

  private Landscape run(Network network, SweepSettings settings, Watch watch)
      throws InterruptedException {
    if (service != null) {
      service.share(network);
    }
    String id = client.start(network, settings, Map.of()).id();
    Landscape landscape;
    try {
      SweepInfo end = watch.untilEnd(id);
      if (end.state() == SweepState.FAILED) {
        throw new FailureException("the sweep failed: " + end.message());
      }
      landscape = client.landscape(id, network);
    } catch (InterruptedException | RuntimeException e) {
      abandon(id, e);
      throw e;
    }
    if (service != null) {
      client.delete(id);
    }
    return landscape;
  }

  private void abandon(String id, Exception cause) {
    try {
      if (service != null) {
        client.delete(id);
      } else if (!(cause instanceof FailureException)) {
        client.cancel(id);
      }
    } catch (RuntimeException e) {
      cause.addSuppressed(e);
    }
  }
}
