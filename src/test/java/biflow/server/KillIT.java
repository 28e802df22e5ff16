package biflow.server;

import static biflow.server.Examples.SILENT;
import static biflow.sweep.Engines.waitUntil;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import biflow.client.BiflowClient;
import biflow.client.SweepState;
import biflow.client.SweepStatus;
import biflow.landscape.PointResult;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Mode;
import biflow.network.Network;
import biflow.testing.BiflowProcess;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a server at seeded moments. {@code -Dbiflow.kills=20} gives the long form. */
final class KillIT {
  private static final int KILLS = Integer.getInteger("biflow.kills", 3);
  private static final Network NETWORK = Examples.planted(5000, 1);
  private static final SweepSettings MOSTLY_TRIALS = Examples.settings(100, 0, 0.5, 1);
  private static final SweepSettings MOSTLY_REFINEMENT = SweepSettings.defaults().withTrials(1);
  private static final SweepSettings ONE_TRIAL =
      Examples.settings(1, 0).withModes(List.of(Mode.TWO_LEVEL)).withIndependent(true);

  private final Random random = new Random(6);
  private final int port = BiflowProcess.freePort();
  private final List<String> acknowledged = new ArrayList<>();
  private final Map<SweepSettings, List<PointResult>> undisturbed = new HashMap<>();
  @TempDir Path data;
  private ServerProcess server;
  private BiflowClient client;

  @AfterEach
  void stop() {
    client.close();
    server.close();
  }

  @Test
  void nothingAcknowledgedIsLostAndEveryResultIsTheUndisturbedOne() throws Exception {
    server = ServerProcess.start(ServerProcess.command(data, port));
    client = server.connect();
    for (int kill = 0; kill < KILLS; kill++) {
      switch (kill % 3) {
        case 0 -> killDuringASweep(MOSTLY_TRIALS, SweepState.SEARCHING);
        case 1 -> killDuringASweep(MOSTLY_REFINEMENT, SweepState.REFINING);
        default -> killDuringAnUpload(Examples.planted(300_000, kill));
      }
      assertThat(client.list())
          .allMatch(SweepStatus::complete)
          .map(SweepStatus::id)
          .containsExactlyInAnyOrderElementsOf(acknowledged);
    }
  }

  private void killDuringASweep(SweepSettings settings, SweepState phase) throws Exception {
    String id = client.start(NETWORK, settings, Map.of()).id();
    acknowledged.add(id);
    Future<SweepStatus> watch = inBackground(() -> client.watch(id, NETWORK, SILENT));
    double part = random.nextDouble(0.8);
    waitUntil(() -> hasPassed(client.get(id), phase, part) && savedTrials(id) > 0);
    SweepStatus before = client.get(id);
    long saved = savedTrials(id);
    restart(
        "in " + before.state().label() + ", " + saved + " of " + before.trialsDone() + " saved");

    assertThat(client.get(id).trialsDone()).isGreaterThanOrEqualTo(saved);
    assertThat(watch.get(4, MINUTES).complete()).isTrue();
    assertThat(server.metric("biflow_trials_total"))
        .as("the trials run after the restart")
        .isLessThanOrEqualTo((double) (before.trialsTotal() - saved));
    if (!undisturbed.containsKey(settings)) {
      undisturbed.put(settings, Examples.sweepLocally(NETWORK, settings).points());
    }
    assertThat(client.landscape(id, NETWORK).points()).isEqualTo(undisturbed.get(settings));
  }

  private void killDuringAnUpload(Network network) throws Exception {
    Future<SweepStatus> start = inBackground(() -> client.start(network, ONE_TRIAL, Map.of()));
    waitUntil(() -> start.isDone() || server.metric("biflow_streams_open") > 0);
    // The moment is meant to be arbitrary; every one of them must pass.
    Thread.sleep(random.nextInt(400));
    restart(start.isDone() ? "after an upload" : "in an upload");

    String id = start.get(4, MINUTES).id();
    acknowledged.add(id);
    client.watch(id, SILENT);
    assertThat(client.network(network.digest()).digest()).isEqualTo(network.digest());
    assertThat(client.landscape(id, network).points())
        .isEqualTo(Examples.sweepLocally(network, ONE_TRIAL).points());
  }

  private void restart(String moment) {
    server.close();
    System.out.println("killed " + moment);
    server = ServerProcess.start(ServerProcess.command(data, port));
  }

  private static boolean hasPassed(SweepStatus sweep, SweepState phase, double part) {
    if (sweep.state() != phase) {
      return sweep.state().compareTo(phase) > 0;
    }
    return phase == SweepState.SEARCHING
        ? sweep.trialsDone() >= part * sweep.trialsTotal()
        : sweep.refinementsDone() >= part * sweep.refinementsTotal();
  }

  private long savedTrials(String id) throws SQLException {
    try (Connection database =
            DriverManager.getConnection("jdbc:sqlite:" + data.resolve("biflow.db"));
        PreparedStatement query =
            database.prepareStatement("SELECT trials_done FROM sweep WHERE id = ?")) {
      query.setString(1, id);
      try (ResultSet row = query.executeQuery()) {
        return row.next() ? row.getLong(1) : 0;
      }
    }
  }

  private static <T> Future<T> inBackground(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(task).start();
    return task;
  }
}
