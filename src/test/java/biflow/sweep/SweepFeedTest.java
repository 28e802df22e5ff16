package biflow.sweep;

import static biflow.sweep.Engines.NETWORK;
import static biflow.sweep.Engines.SETTINGS;
import static biflow.sweep.Engines.end;
import static biflow.sweep.Engines.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import akka.stream.Attributes;
import akka.stream.javadsl.Sink;
import akka.stream.javadsl.SinkQueueWithCancel;
import biflow.landscape.PointResult;
import biflow.sweep.state.SweepEvent;
import biflow.sweep.state.SweepSnapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class SweepFeedTest {
  private static SinkQueueWithCancel<SweepEvent> watch(SweepEngine engine, Sweep sweep) {
    return sweep
        .watch()
        .runWith(
            Sink.<SweepEvent>queue().addAttributes(Attributes.inputBuffer(1, 1)),
            engine.materializer());
  }

  private static Optional<SweepEvent> next(SinkQueueWithCancel<SweepEvent> watcher) {
    return watcher.pull().toCompletableFuture().orTimeout(1, TimeUnit.MINUTES).join();
  }

  private static List<SweepEvent> rest(SinkQueueWithCancel<SweepEvent> watcher) {
    List<SweepEvent> events = new ArrayList<>();
    for (var event = next(watcher); event.isPresent(); event = next(watcher)) {
      events.add(event.get());
    }
    return events;
  }

  private static Map<Integer, PointResult> latest(List<SweepEvent> events) {
    Map<Integer, PointResult> latest = new HashMap<>();
    for (SweepEvent event : events) {
      if (event instanceof SweepEvent.Best best) {
        PointResult before = latest.put(best.index(), best.result());
        if (!best.newPartition()) {
          assertThat(best.result().partition()).isSameAs(before.partition());
        }
      }
    }
    return latest;
  }

  @Test
  void aReaderSeesEveryPointBeforeTheEndAndAStalledOneSkipsToTheLatest() {
    AtomicBoolean go = new AtomicBoolean();
    try (SweepEngine engine =
        Engines.start(2, call -> call.holdUntil(() -> call.number() < 1 || go.get()))) {
      Sweep sweep = submit(engine, NETWORK, SETTINGS);
      var reader = watch(engine, sweep);
      var stalled = watch(engine, sweep);
      List<SweepEvent> events = new ArrayList<>();
      while (latest(events).size() < 8) {
        events.add(next(reader).orElseThrow());
      }
      assertThat(latest(events).values()).allMatch(result -> result.spread().trials() == 1);

      go.set(true);
      events.addAll(rest(reader));
      SweepSnapshot ended = end(sweep);
      assertThat(latest(events)).isEqualTo(ended.best());
      assertThat(events).last().isEqualTo(new SweepEvent.Progress(ended.status()));

      for (var late : List.of(stalled, watch(engine, sweep))) {
        List<SweepEvent> caughtUp = rest(late);
        assertThat(latest(caughtUp)).isEqualTo(ended.best());
        // One event for each point, the end, and the two that a stream may hold.
        assertThat(caughtUp).hasSizeLessThanOrEqualTo(8 + 1 + 2);
      }
    }
  }

  @Test
  void closingTheEngineFailsWatchersAndLaterSweeps() {
    SweepEngine engine = Engines.start(0, call -> {});
    var reader = watch(engine, submit(engine, NETWORK, SETTINGS));
    assertThat(next(reader)).containsInstanceOf(SweepEvent.Progress.class);
    engine.close();
    assertThatThrownBy(() -> rest(reader)).cause().isInstanceOf(RuntimeException.class);
    assertThatThrownBy(() -> end(submit(engine, NETWORK, SETTINGS)))
        .hasCauseInstanceOf(EngineClosedException.class);
  }
}
