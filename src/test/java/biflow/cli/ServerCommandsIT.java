package biflow.cli;

import static biflow.cli.sweep.Results.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import biflow.cli.sweep.Results;
import biflow.testing.BiflowProcess;
import biflow.testing.CommandResult;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that talk to a server, against one in another process. */
final class ServerCommandsIT {
  private static BiflowProcess server;
  private static String address;

  @TempDir Path scratch;

  @BeforeAll
  static void startServer(@TempDir Path data) {
    server = BiflowProcess.start("serve", "--port", 0, "--workers", 2, "--data", data);
    address = server.awaitOutput("listening on (\\S+:\\d+)").group(1);
  }

  @AfterAll
  static void stopServer() {
    server.close();
  }

  @Test
  void localRemoteAndDetachedSweepsWriteTheSameFiles() throws IOException {
    Results local = new Results(scratch.resolve("local"));
    Results attached = new Results(scratch.resolve("attached"));
    Results watched = new Results(scratch.resolve("watched"));

    Cli.run("sweep", EXAMPLE, "-N", 5, "--workers", 1, "--out", local.directory()).requireSuccess();
    remote("sweep", EXAMPLE, "-N", 5, "--out", attached.directory()).requireSuccess();
    remote("sweeps", "watch", detach(5), "--out", watched.directory()).requireSuccess();

    for (Results results : List.of(attached, watched)) {
      assertThat(results.files()).isEqualTo(local.files());
      assertThat(results.tableAndTrees()).isEqualTo(local.tableAndTrees());
      assertThat(results.run().get("network")).isEqualTo(local.run().get("network"));
      assertThat(results.run().get("settings")).isEqualTo(local.run().get("settings"));
    }
  }

  @Test
  void aSweepIsListedCancelledFetchedAndDeleted() throws IOException {
    String id = detach(100_000);
    await().atMost(Duration.ofMinutes(1)).until(() -> listed(id).get("trials_done").asLong() > 0);
    assertThat(remote("sweeps", "list").out()).contains(id, "searching", "debian-libraries.csv");
    assertThat(listed(id).fieldNames())
        .toIterable()
        .contains(
            "id state complete message source network_id trials_done trials_total search_seconds create_time end_time settings"
                .split(" "));

    remote("sweeps", "cancel", id).requireSuccess();
    assertThat(listed(id).get("state").asText()).isEqualTo("cancelled");
    CommandResult watched = remote("sweeps", "watch", id, "--out", scratch);
    assertThat(watched.status()).isEqualTo(1);
    assertThat(new Results(scratch).run().get("complete").asBoolean()).isFalse();
    assertThat(new Results(scratch).rows()).isNotEmpty();

    remote("sweeps", "delete", id).requireSuccess();
    assertThat(remote("sweeps", "list").out()).doesNotContain(id);
    CommandResult gone = remote("sweeps", "watch", id, "--out", scratch);
    assertThat(gone.status()).isEqualTo(2);
    assertThat(gone.err()).contains(id).hasLineCount(1);
  }

  @Test
  void aSignalLeavesTheServersSweepRunning() throws IOException {
    Object[] args = {"sweep", EXAMPLE, "-N", 100_000, "--out", scratch, "--server", address};
    try (BiflowProcess client =
        BiflowProcess.launch(BiflowProcess.command(List.of("-Dbiflow.terminal=true"), args))) {
      String id = client.awaitOutput("Started sweep (\\S+) ").group(1);
      client.awaitOutput("trials, about");
      client.signal("TERM");

      assertThat(client.awaitExit().err()).contains("biflow sweeps watch " + id);
      assertThat(new Results(scratch).run().get("complete").asBoolean()).isFalse();
      assertThat(listed(id).get("state").asText()).isEqualTo("searching");
      remote("sweeps", "delete", id).requireSuccess();
    }
  }

  @Test
  void listsTheWorkers() throws IOException {
    JsonNode local = Results.json(remote("workers", "--json").requireSuccess().out()).get(0);

    assertThat(local.fieldNames()).toIterable().contains("address", "busy", "trials_done");
    assertThat(local.get("workers").asInt()).isEqualTo(2);
    assertThat(remote("workers").out()).containsPattern("local +2 ");
  }

  @Test
  void aServerOutOfReachIsOneLineAndStatusOne() {
    String nowhere = "127.0.0.1:" + BiflowProcess.freePort();

    CommandResult result = Cli.run("sweeps", "list", "--server", nowhere);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains(nowhere).hasLineCount(1);
  }

  private static String detach(int trials) {
    String printed = remote("sweep", EXAMPLE, "-N", trials, "--detach").requireSuccess().out();
    assertThat(printed).matches("\\S+\\R");
    return printed.strip();
  }

  private static JsonNode listed(String id) throws IOException {
    return Results.json(remote("sweeps", "list", "--json").requireSuccess().out())
        .valueStream()
        .filter(sweep -> sweep.get("id").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static CommandResult remote(Object... args) {
    return Cli.run(Stream.concat(Stream.of(args), Stream.of("--server", address)).toArray());
  }
}
