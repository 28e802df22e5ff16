package biflow.server;

import static biflow.server.Examples.BRIEF;
import static biflow.server.Examples.SILENT;
import static biflow.server.Examples.SMALL;
import static biflow.sweep.Engines.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import biflow.client.BiflowClient;
import biflow.landscape.Landscape;
import biflow.landscape.SweepSettings;
import biflow.network.Network;
import biflow.testing.BiflowProcess;
import io.grpc.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fills a real file system, which is mounted for the server's process alone. */
final class FullDiskIT {
  private static final int DISK_BYTES = 24 << 20;

  @TempDir Path disk;

  @Test
  void aFullDiskHarmsNothingAndWorkGoesOnOnceThereIsRoom() throws Exception {
    assumeTrue(
        BiflowProcess.complete(onASmallDisk(List.of("true"))).status() == 0,
        "needs Linux with user namespaces, to mount a small file system");
    Network other = Examples.planted(20_000, 2);
    SweepSettings settings = Examples.settings(500, 0, 1);
    try (ServerProcess server =
            ServerProcess.start(onASmallDisk(ServerProcess.command(disk, 0).command()));
        BiflowClient client = server.connect()) {
      Landscape finished = Examples.sweep(client, SMALL, BRIEF);
      String finishedId = client.list().get(0).id();
      String runningId = client.start(SMALL, settings, Map.of()).id();
      server.process().signal("STOP");
      Path filler = Path.of("/proc/" + server.pid() + "/root" + disk, "filler");
      assertThatThrownBy(() -> Files.write(filler, new byte[DISK_BYTES]))
          .isInstanceOf(IOException.class);
      server.process().signal("CONT");

      waitUntil(() -> client.get(runningId).message().contains("disk"));
      Rpc.refused(
          Status.Code.RESOURCE_EXHAUSTED,
          "DISK_FULL",
          "the disk of the data directory is full",
          () -> client.start(other, BRIEF, Map.of()));
      assertThat(client.list()).hasSize(2);
      assertThat(client.landscape(finishedId, SMALL)).isEqualTo(finished);

      Files.delete(filler);
      assertThat(client.watch(runningId, SILENT).complete()).isTrue();
      assertThat(client.landscape(runningId, SMALL).points())
          .isEqualTo(Examples.sweepLocally(SMALL, settings).points());
      assertThat(Examples.sweep(client, other, Examples.settings(1, 0)).complete()).isTrue();

      assertThatThrownBy(() -> Files.write(filler, new byte[DISK_BYTES]))
          .isInstanceOf(IOException.class);
      client.delete(runningId);
      assertThat(client.list()).hasSize(2);
      assertThat(Examples.sweep(client, SMALL, BRIEF).points()).isEqualTo(finished.points());
      assertThat(server.process().err()).doesNotContain("\tat ");
    }
  }

  private ProcessBuilder onASmallDisk(List<String> command) {
    String mount = "mount -t tmpfs -o size=" + DISK_BYTES + " none \"$0\" && exec \"$@\"";
    List<String> words = new ArrayList<>(List.of("env", "-u", "BIFLOW_TOKEN", "unshare", "-rm"));
    words.addAll(List.of("sh", "-c", mount, disk.toString()));
    words.addAll(command);
    return new ProcessBuilder(words);
  }
}
