package biflow.sweep;

import akka.NotUsed;
import akka.japi.Pair;
import akka.stream.javadsl.Source;
import biflow.landscape.PointResult;
import biflow.landscape.PointSummary;
import biflow.landscape.SweepState;
import biflow.sweep.state.SweepEvent;
import biflow.sweep.state.SweepSnapshot;
import biflow.sweep.state.SweepStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries a sweep's latest snapshot to its watchers. Nothing is queued: each watcher remembers what
 * it has sent and, on demand, sends what differs. So a stalled one holds no partition.
 */
final class SweepFeed implements Sweep {
  private final Runnable cancel;
  private final int[] partitionVersions;
  private final List<Watcher> waiting = new ArrayList<>();
  private final CompletableFuture<SweepSnapshot> ended = new CompletableFuture<>();
  private volatile SweepSnapshot latest;
  private volatile Supplier<SweepSnapshot> settled;
  private boolean closed;

  SweepFeed(SweepSnapshot first, int points, Runnable cancel) {
    this.cancel = cancel;
    latest = first;
    settled = () -> first;
    partitionVersions = new int[points];
  }

  @Override
  public SweepSnapshot snapshot() {
    return latest;
  }

  @Override
  public SweepSnapshot settledSnapshot() {
    return settled.get();
  }

  @Override
  public void cancel() {
    cancel.run();
  }

  @Override
  public CompletionStage<SweepSnapshot> ended() {
    return ended.minimalCompletionStage();
  }

  @Override
  public Source<SweepEvent, NotUsed> watch() {
    return Source.fromMaterializer((materializer, attributes) -> new Watcher().events())
        .mapMaterializedValue(started -> NotUsed.getInstance());
  }

  void publish(SweepSnapshot snapshot) {
    publish(snapshot, () -> snapshot);
  }

  /** Does nothing once the sweep has ended. */
  @SuppressWarnings("ReferenceEquality") // Comparing contents would take a pass over the nodes.
  void publish(SweepSnapshot snapshot, Supplier<SweepSnapshot> whenSettled) {
    synchronized (this) {
      if (isOver()) {
        return;
      }
      snapshot
          .best()
          .forEach(
              (index, result) -> {
                PointResult before = latest.best().get(index);
                if (before == null || before.partition() != result.partition()) {
                  partitionVersions[index]++;
                }
              });
      latest = snapshot;
      settled = whenSettled;
      wakeWatchers();
    }
    if (snapshot.status().state().hasEnded()) {
      ended.complete(snapshot);
    }
  }

  /** Publishes the latest results in another state. */
  void publish(SweepState state, String message) {
    publish(new SweepSnapshot(latest.status().in(state, message), latest.best()));
  }

  /** Tells everyone that a sweep which has not ended will not end in this engine. */
  void close() {
    synchronized (this) {
      if (isOver()) {
        return;
      }
      closed = true;
      wakeWatchers();
    }
    ended.completeExceptionally(new EngineClosedException());
  }

  private boolean isOver() {
    return closed || latest.status().state().hasEnded();
  }

  private void wakeWatchers() {
    List<Watcher> woken = List.copyOf(waiting);
    waiting.clear();
    woken.forEach(Watcher::answer);
  }

  /** One reader's place. The feed's lock guards it. */
  private final class Watcher {
    private final int[] sentVersions = new int[partitionVersions.length];
    private final PointSummary[] sentSummaries = new PointSummary[partitionVersions.length];
    private @Nullable SweepStatus sentStatus;
    private int nextIndex;
    private CompletableFuture<Optional<SweepEvent>> demand = new CompletableFuture<>();

    Source<SweepEvent, NotUsed> events() {
      return Source.unfoldAsync(
              this, self -> pull().thenApply(next -> next.map(event -> Pair.create(self, event))))
          .watchTermination(
              (nothing, done) -> {
                var unused = done.whenComplete((ok, failure) -> leave());
                return nothing;
              });
    }

    private CompletionStage<Optional<SweepEvent>> pull() {
      synchronized (SweepFeed.this) {
        demand = new CompletableFuture<>();
        answer();
        return demand;
      }
    }

    private void leave() {
      synchronized (SweepFeed.this) {
        waiting.remove(this);
      }
    }

    private void answer() {
      if (closed) {
        demand.completeExceptionally(new EngineClosedException());
        return;
      }
      Optional<SweepEvent> event = nextEvent();
      if (event.isPresent() || isOver()) {
        demand.complete(event);
      } else {
        waiting.add(this);
      }
    }

    /** Goes round the grid and then the status, so a slow reader is kept from none of them. */
    private Optional<SweepEvent> nextEvent() {
      int points = sentVersions.length;
      if (isOver() && !latest.status().equals(sentStatus)) {
        for (int index = 0; index < points; index++) {
          Optional<SweepEvent> news = newsAt(index);
          if (news.isPresent()) {
            return news;
          }
        }
        return statusNews();
      }
      for (int step = 0; step <= points; step++) {
        int index = nextIndex;
        nextIndex = (index + 1) % (points + 1);
        Optional<SweepEvent> news = index == points ? statusNews() : newsAt(index);
        if (news.isPresent()) {
          return news;
        }
      }
      return Optional.empty();
    }

    private Optional<SweepEvent> newsAt(int index) {
      boolean newPartition = sentVersions[index] != partitionVersions[index];
      PointResult result = newPartition || isOver() ? latest.best().get(index) : null;
      if (result == null || (!newPartition && result.summary().equals(sentSummaries[index]))) {
        return Optional.empty();
      }
      sentVersions[index] = partitionVersions[index];
      sentSummaries[index] = result.summary();
      return Optional.of(new SweepEvent.Best(index, result, newPartition));
    }

    private Optional<SweepEvent> statusNews() {
      SweepStatus status = latest.status();
      if (status.equals(sentStatus)) {
        return Optional.empty();
      }
      sentStatus = status;
      return Optional.of(new SweepEvent.Progress(status));
    }
  }
}
