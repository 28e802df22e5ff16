package biflow.server;

import static biflow.server.Examples.ONE_TRIAL;
import static biflow.server.Examples.SILENT;
import static biflow.sweep.Engines.waitUntil;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import biflow.assessment.NullModel;
import biflow.client.BiflowClient;
import biflow.client.SweepInfo;
import biflow.landscape.Landscape;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.network.Network;
import biflow.testing.BiflowProcess;
import biflow.wire.AssessmentMessages;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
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

/**
 * Kills a server at seeded moments. {@code -Dbiflow.kills=20} gives the long form.
 *
 * <p>On a fast machine a phase may be over before its kill. Such a kill must pass too, but does not
 * count: it is repeated on a network twice the size.
 */
final class KillIT {
  private static final int KILLS = Integer.getInteger("biflow.kills", 4);
  private static final int MOST_GROWTH = 16;
  private static final SweepSettings MOSTLY_TRIALS =
      Examples.settings(100, 0, 0.5, 1).withAssessment(false);
  private static final SweepSettings MOSTLY_REFINEMENT =
      SweepSettings.defaults().withQuick(true).withAssessment(false);
  private static final SweepSettings MOSTLY_ASSESSMENT =
      Examples.settings(1, 0, 1).withNullModel(NullModel.DEGREES).withNullCopies(80);

  private enum Phase {
    TRIALS,
    REFINEMENT,
    ASSESSMENT,
    UPLOAD
  }

  private record Job(int links, SweepSettings settings) {
    Network network() {
      return Examples.planted(links, 1);
    }
  }

  private final Random random = new Random(6);
  private final int port = BiflowProcess.freePort();
  private final List<String> acknowledged = new ArrayList<>();
  private final Map<Phase, Integer> growth = new EnumMap<>(Phase.class);
  private final Map<Job, Landscape> undisturbed = new HashMap<>();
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
    startServer();
    client = server.connect();
    int hits = 0;
    while (hits < KILLS) {
      Phase phase = Phase.values()[hits % Phase.values().length];
      int scale = growth.getOrDefault(phase, 1);
      assertThat(scale).as("the growth needed to hit %s", phase).isLessThanOrEqualTo(MOST_GROWTH);
      boolean hit = killDuring(phase, scale);
      System.out.println("killed " + (hit ? "during " : "after ") + phase + " at scale " + scale);
      if (hit) {
        hits++;
      } else {
        growth.put(phase, 2 * scale);
      }
      assertThat(client.list())
          .allMatch(SweepInfo::complete)
          .map(SweepInfo::id)
          .containsExactlyInAnyOrderElementsOf(acknowledged);
    }
  }

  /** Whether the server was still in that phase. */
  private boolean killDuring(Phase phase, int scale) throws Exception {
    return switch (phase) {
      case TRIALS -> killDuringASweep(new Job(5000 * scale, MOSTLY_TRIALS), SweepState.SEARCHING);
      case REFINEMENT ->
          killDuringASweep(new Job(10_000 * scale, MOSTLY_REFINEMENT), SweepState.REFINING);
      case ASSESSMENT ->
          killDuringASweep(new Job(5000 * scale, MOSTLY_ASSESSMENT), SweepState.ASSESSING);
      case UPLOAD -> killDuringAnUpload(Examples.planted(300_000 * scale, acknowledged.size()));
    };
  }

  private boolean killDuringASweep(Job job, SweepState phase) throws Exception {
    Network network = job.network();
    String id = client.start(network, job.settings(), Map.of()).id();
    acknowledged.add(id);
    Future<SweepInfo> watch = inBackground(() -> client.watch(id, network, SILENT));
    double part = random.nextDouble(0.8);
    waitUntil(() -> hasPassed(client.get(id), phase, part) && savedTrials(id) > 0);
    long saved = savedTrials(id);
    SweepInfo before = client.get(id);
    server.close();
    startServer();

    assertThat(client.get(id).trialsDone()).isGreaterThanOrEqualTo(saved);
    assertThat(watch.get(4, MINUTES).complete()).isTrue();
    assertThat(server.metric("biflow_trials_total"))
        .as("the trials run after the restart")
        .isLessThanOrEqualTo((double) (before.trialsTotal() - saved));
    if (!undisturbed.containsKey(job)) {
      undisturbed.put(job, Examples.sweepLocally(network, job.settings()));
    }
    Landscape resumed = client.landscape(id, network);
    assertThat(resumed.points()).isEqualTo(undisturbed.get(job).points());
    assertThat(resumed.assessment().map(AssessmentMessages::encode))
        .isEqualTo(undisturbed.get(job).assessment().map(AssessmentMessages::encode));
    return before.state() == phase;
  }

  private boolean killDuringAnUpload(Network network) throws Exception {
    Future<SweepInfo> start = inBackground(() -> client.start(network, ONE_TRIAL, Map.of()));
    waitUntil(() -> start.isDone() || server.metric("biflow_streams_open") > 0);
    // The moment is meant to be arbitrary; every one of them must pass.
    Thread.sleep(random.nextInt(200));
    server.close();
    boolean unanswered = !start.isDone();
    startServer();

    String id = start.get(4, MINUTES).id();
    acknowledged.add(id);
    client.watch(id, SILENT);
    assertThat(client.network(network.digest()).digest()).isEqualTo(network.digest());
    assertThat(client.landscape(id, network).points())
        .isEqualTo(Examples.sweepLocally(network, ONE_TRIAL).points());
    return unanswered;
  }

  private void startServer() {
    server = ServerProcess.start(ServerProcess.command(data, port));
  }

  private static boolean hasPassed(SweepInfo sweep, SweepState phase, double part) {
    if (sweep.state() != phase) {
      return sweep.state().compareTo(phase) > 0;
    }
    return switch (phase) {
      case SEARCHING -> sweep.trialsDone() >= part * sweep.trialsTotal();
      case REFINING -> sweep.refinementsDone() >= part * sweep.refinementsTotal();
      default -> sweep.times().assessment() >= 1 + part;
    };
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
