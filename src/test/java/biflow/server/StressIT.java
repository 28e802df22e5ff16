package biflow.server;

import static biflow.server.Examples.ONE_TRIAL;
import static biflow.server.Examples.SILENT;
import static biflow.sweep.Engines.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import biflow.client.BiflowClient;
import biflow.client.SweepInfo;
import biflow.landscape.SweepSettings;
import biflow.network.Network;
import biflow.v1.BiflowGrpc;
import biflow.v1.BiflowGrpc.BiflowBlockingV2Stub;
import biflow.v1.DownloadNetworkRequest;
import biflow.v1.FetchResultsRequest;
import biflow.v1.ListSweepsRequest;
import biflow.v1.RunSweepRequest;
import biflow.v1.Sweep;
import biflow.wire.SettingsMessages;
import io.grpc.ManagedChannel;
import io.grpc.StatusException;
import io.grpc.stub.BlockingClientCall;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Seeded clients crowd servers whose heaps change with each restart. Every call must succeed or be
 * refused with the size that it needs, and every sweep that was accepted must finish. {@code
 * -Dbiflow.steps=20 -Dbiflow.seed=2} gives a longer and another run.
 */
final class StressIT {
  private static final int CLIENTS = 6;
  private static final int STEPS = Integer.getInteger("biflow.steps", 3);
  private static final long SEED = Long.getLong("biflow.seed", 1);

  private enum Step {
    LONG_NAMES,
    MANY_NODES,
    QUICK,
    ASSESSED,
    RUN_SWEEP,
    HALF_AN_UPLOAD
  }

  private final Queue<String> accepted = new ConcurrentLinkedQueue<>();
  private final AtomicInteger turns = new AtomicInteger();
  private final AtomicInteger refused = new AtomicInteger();
  private final Queue<BlockingClientCall<?, ?>> unread = new ConcurrentLinkedQueue<>();
  @TempDir Path data;

  @Test
  void throughRestartsInOtherHeaps() throws Exception {
    try (ServerProcess killed = start(1024, "--data", data)) {
      crowd(killed, 1024);
    }
    try (ServerProcess stopped = start(96, "--data", data)) {
      crowd(stopped, 96);
      stopped.process().signal("TERM");
      assertThat(stopped.process().awaitExit().status()).isZero();
    }
    try (ServerProcess last = start(1024, "--data", data)) {
      assertAllFinish(last);
    }
  }

  @Test
  void withoutADirectory() throws Exception {
    try (ServerProcess server = start(128)) {
      crowd(server, 128);
      assertAllFinish(server);
    }
  }

  private static ServerProcess start(int mebibytes, Object... options) {
    return ServerProcess.inHeap(List.of(HeapIT.LAUNCHER, "-Xmx" + mebibytes + "m"), options);
  }

  private void crowd(ServerProcess server, int mebibytes) throws Exception {
    List<Callable<Void>> clients = new ArrayList<>();
    for (int number = 0; number < CLIENTS; number++) {
      Random random =
          new Random(new SplittableRandom(SEED * 1000 + turns.getAndIncrement()).nextLong());
      int first = number;
      clients.add(() -> visit(server, mebibytes, first, random));
    }
    ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    try {
      for (Future<Void> client : threads.invokeAll(clients)) {
        client.get();
      }
    } finally {
      threads.shutdownNow();
      freeUnread();
      assertSound(server);
    }
    System.out.printf(
        "after %s MiB: %s sweeps accepted, %s calls refused%n",
        mebibytes, accepted.size(), refused.get());
  }

  /** The streams that a step leaves unread stay open until the visit ends. */
  private Void visit(ServerProcess server, int mebibytes, int firstStep, Random random)
      throws Exception {
    ManagedChannel channel = server.channel();
    List<Step> steps = List.of(Step.values());
    try (BiflowClient client = BiflowClient.over(channel)) {
      BiflowBlockingV2Stub stub = BiflowGrpc.newBlockingV2Stub(channel);
      for (int count = 0; count < STEPS; count++) {
        Step step = steps.get((firstStep + count) % steps.size());
        attempt(
            () ->
                take(
                    step,
                    client,
                    stub,
                    (int) (mebibytes * random.nextDouble(0.2, 1) * 1024),
                    random));
        attempt(() -> read(stub, random));
      }
    }
    return null;
  }

  /** The sizes are such that a few steps at once fill a heap of so many KiB. */
  private void take(
      Step step, BiflowClient client, BiflowBlockingV2Stub stub, int kibibytes, Random random)
      throws Exception {
    long seed = random.nextLong();
    switch (step) {
      case LONG_NAMES -> start(client, Examples.named(600, 60 * kibibytes, seed), ONE_TRIAL);
      case MANY_NODES ->
          start(
              client,
              Examples.withLoneNodes(600, kibibytes, seed),
              Examples.settings(1, 0, 0.5, 1).withRefinementRounds(1).withAssessment(false));
      case QUICK ->
          start(
              client,
              Examples.planted(2000, seed),
              Examples.settings(1, 0, 1).withQuick(true).withAssessment(false));
      case ASSESSED ->
          start(
              client,
              Examples.withLoneNodes(1000, kibibytes / 4, seed),
              ONE_TRIAL.withAssessment(true));
      case RUN_SWEEP -> {
        var request =
            RunSweepRequest.newBuilder()
                .setNetwork(Rpc.namedLinks(random.nextInt(20_000, 100_000), seed))
                .setSettings(SettingsMessages.encode(ONE_TRIAL))
                .setKeepRunning(true);
        accepted.add(stall(stub.runSweep(request.build())).read().getSweep().getId());
      }
      case HALF_AN_UPLOAD ->
          stub.uploadNetwork().write(Rpc.piece(Rpc.namedLinks(50_000, seed), false));
    }
  }

  private void start(BiflowClient client, Network network, SweepSettings settings) {
    accepted.add(client.start(network, settings, Map.of("note", "x".repeat(30_000))).id());
  }

  private void read(BiflowBlockingV2Stub stub, Random random) throws Exception {
    List<Sweep> sweeps = stub.listSweeps(ListSweepsRequest.getDefaultInstance()).getSweepsList();
    double which = random.nextDouble();
    if (!sweeps.isEmpty()) {
      Sweep sweep = sweeps.get((int) (which * sweeps.size()));
      stall(stub.watchSweep(Rpc.watch(sweep.getId()))).read();
      Rpc.readAll(
          stub.fetchResults(FetchResultsRequest.newBuilder().setSweepId(sweep.getId()).build()));
      stall(
              stub.downloadNetwork(
                  DownloadNetworkRequest.newBuilder().setNetworkId(sweep.getNetworkId()).build()))
          .read();
    }
  }

  private <Q, R> BlockingClientCall<Q, R> stall(BlockingClientCall<Q, R> call) {
    unread.add(call);
    return call;
  }

  private void freeUnread() throws InterruptedException {
    for (var call = unread.poll(); call != null; call = unread.poll()) {
      try {
        Rpc.readAll(call);
      } catch (StatusException expected) {
        // Its channel is closed, but only reading frees what it has received.
      }
    }
  }

  private void attempt(ThrowingCallable calls) throws Exception {
    Throwable failure = catchThrowable(calls);
    if (failure != null) {
      Rpc.assertNoRoom(failure);
      refused.incrementAndGet();
    }
  }

  private void assertAllFinish(ServerProcess server) throws Exception {
    try (BiflowClient client = server.connect()) {
      assertThat(accepted).isNotEmpty();
      for (String id : accepted) {
        SweepInfo end = client.watch(id, SILENT);
        assertThat(end.complete()).as(end.message()).isTrue();
      }
      waitUntil(
          () ->
              server.metric("biflow_memory_calls") + server.metric("biflow_memory_reserved") == 0);
    } finally {
      assertSound(server);
    }
  }

  private static void assertSound(ServerProcess server) {
    assertThat(server.process().out() + server.process().err())
        .doesNotContain("OutOf", "out of memory", "\tat ");
  }
}
