package biflow.server;

import static biflow.server.Examples.ENDLESS;
import static biflow.sweep.Engines.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import biflow.client.BiflowClient;
import biflow.client.SweepInfo;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.network.Network;
import biflow.testing.BiflowProcess;
import biflow.v1.BiflowGrpc;
import biflow.v1.BiflowGrpc.BiflowBlockingV2Stub;
import biflow.wire.RandomNetworks;
import io.grpc.ManagedChannel;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A thousand small sweeps from fifty clients of mixed manners, beside one large sweep. */
final class SoakIT {
  private static final int CLIENTS = 50;
  private static final int SWEEPS_EACH = 20;
  private static final Network LARGE = Examples.planted(30_000, 1);
  private static final SweepSettings TINY = Examples.settings(2, 0, 1);

  private record Usage(long heapKiB, int threads, int files) {}

  @TempDir Path data;
  private ServerProcess server;

  @Test
  void noCallFailsAndTheServerEndsAsItBegan() throws Exception {
    try (ServerProcess started = ServerProcess.start(ServerProcess.command(data, 0))) {
      server = started;
      // Classes, buffers and fixed thread pools come with first use, and are not leaks.
      soak(1);
      waitUntil(() -> !jcmd("Thread.print").contains("\"biflow-call\""));
      Usage before = usage();

      soak(SWEEPS_EACH);

      await()
          .atMost(Duration.ofMinutes(2))
          .pollInterval(Duration.ofSeconds(3))
          .untilAsserted(
              () -> {
                Usage after = usage();
                assertThat(after.heapKiB()).isLessThan(before.heapKiB() + 3000);
                assertThat(after.threads()).isLessThanOrEqualTo(before.threads() + 2);
                assertThat(after.files()).isLessThanOrEqualTo(before.files() + 2);
                System.out.println("before the soak: " + before + "; after: " + after);
              });
      assertThat(server.process().err()).doesNotContain("WARN", "ERROR", "\tat ");
    }
  }

  private void soak(int sweepsEach) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    try (BiflowClient owner = server.connect()) {
      int earlier = owner.list().size();
      String large = owner.start(LARGE, ENDLESS, Map.of()).id();
      List<Callable<Void>> clients =
          IntStream.range(0, CLIENTS)
              .<Callable<Void>>mapToObj(number -> () -> runClient(number, sweepsEach, large))
              .toList();
      for (Future<Void> client : threads.invokeAll(clients)) {
        client.get();
      }
      waitUntil(() -> server.metric("biflow_sweeps_") == 1);
      assertThat(owner.cancel(large).state()).isEqualTo(SweepState.CANCELLED);
      List<SweepInfo> small = owner.list().subList(0, CLIENTS * sweepsEach);
      assertThat(small).allMatch(SweepInfo::complete);
      assertThat(owner.list()).hasSize(earlier + small.size() + 1);
      waitUntil(() -> server.metric("biflow_streams_open") == 0);
    } finally {
      threads.shutdownNow();
    }
  }

  /** One client in five stalls on the large sweep, and one in five vanishes in mid-call. */
  private Void runClient(int number, int sweeps, String large) throws Exception {
    ManagedChannel own = server.channel();
    try (BiflowClient client = BiflowClient.over(own)) {
      if (number % 5 == 0) {
        BiflowGrpc.newBlockingV2Stub(own).watchSweep(Rpc.watch(large)).read();
      }
      for (int sweep = 0; sweep < sweeps; sweep++) {
        Network network = RandomNetworks.of(number * 1000L + sweep);
        if (number % 5 == 1) {
          vanishFrom(client.start(network, TINY, Map.of()).id());
        } else {
          assertThat(Examples.sweep(client, network, TINY).points()).hasSize(4);
        }
      }
    }
    return null;
  }

  private void vanishFrom(String id) throws Exception {
    ManagedChannel doomed = server.channel();
    BiflowBlockingV2Stub stub = BiflowGrpc.newBlockingV2Stub(doomed);
    stub.uploadNetwork().write(Rpc.piece(Rpc.MEADOW, false));
    stub.watchSweep(Rpc.watch(id)).read();
    doomed.shutdownNow();
  }

  private Usage usage() throws IOException {
    jcmd("GC.run");
    return new Usage(
        (long) server.metric("jvm_memory_used_bytes{area=\"heap\",id=\"Tenured") / 1024,
        (int) server.metric("jvm_threads_live_threads"),
        (int) server.metric("process_files_open_files"));
  }

  private String jcmd(String command) {
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
    return BiflowProcess.complete(new ProcessBuilder(jcmd.toString(), "" + server.pid(), command))
        .requireSuccess()
        .out();
  }
}
