package biflow.server;

import static biflow.server.Examples.BRIEF;
import static biflow.server.Examples.ENDLESS;
import static biflow.server.Examples.SMALL;
import static biflow.sweep.Engines.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.FailureException;
import biflow.cli.Cli;
import biflow.client.BiflowClient;
import biflow.client.ConnectOptions;
import biflow.landscape.PointResult;
import biflow.mapequation.Mode;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import biflow.testing.CommandResult;
import biflow.wire.NetworkPieces;
import biflow.wire.PartitionPieces;
import com.google.protobuf.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ServeIT {
  private static final String TOKEN = "correct-horse-battery";
  private static final int GRPC_LIMIT = 4 << 20;

  @TempDir Path directory;

  @Test
  void aTlsServerAnswersOnlyThoseWhoTrustItAndHoldTheToken() throws Exception {
    TlsFiles files = SelfSigned.make(directory, "server");
    String certificate = files.certificate().toString();
    String key = files.key().toString();
    String stranger = SelfSigned.make(directory, "stranger").certificate().toString();
    CommandResult mismatch =
        Cli.run("serve", "--tls-cert", stranger, "--tls-key", key, "--port", "0");
    assertThat(mismatch.status()).isEqualTo(2);
    assertThat(mismatch.err()).contains("is not the key of");

    ProcessBuilder command =
        ServerProcess.command(
            directory.resolve("data"), 0, "--tls-cert", certificate, "--tls-key", key);
    command.environment().putAll(Map.of("BIFLOW_TOKEN", TOKEN, "BIFLOW_OLD_TOKEN", "old"));
    try (ServerProcess server = ServerProcess.start(command)) {
      ConnectOptions plain = ConnectOptions.to(server.address()).withToken(TOKEN);
      ConnectOptions tls = plain.withTrustedCertificate(Path.of(certificate));
      assertRefused(plain, "--tls");
      assertRefused(plain.withTrustedCertificate(Path.of(stranger)), "TLS handshake failed");
      assertRefused(
          ConnectOptions.to("localhost:" + server.port())
              .withTrustedCertificate(files.certificate()),
          "TLS handshake failed");
      assertRefused(tls.withToken(TOKEN + "-staple"), "token is wrong");
      try (BiflowClient client = BiflowClient.connect(tls.withToken("old"))) {
        assertThat(client.list()).isEmpty();
      }
      try (BiflowClient client = BiflowClient.connect(tls)) {
        assertThat(Examples.sweep(client, SMALL, BRIEF).complete()).isTrue();
      }
      assertThat(server.process().out() + server.process().err())
          .doesNotContain(TOKEN, "\tat ", "WARN");
    }
  }

  @Test
  void aDirectoryHasOneServerWhichSavesAllOnSigterm() throws Exception {
    ProcessBuilder command = ServerProcess.command(directory, 0);
    String id;
    long done;
    try (ServerProcess server = ServerProcess.start(command);
        BiflowClient client = server.connect()) {
      CommandResult second = Cli.run("serve", "--data", directory.toString(), "--port", "0");
      assertThat(second.status()).isEqualTo(1);
      assertThat(second.err()).contains("another biflow is using").hasLineCount(1);

      id = client.start(SMALL, ENDLESS, Map.of()).id();
      waitUntil(() -> client.get(id).trialsDone() > 0);
      done = client.get(id).trialsDone();
      server.process().signal("TERM");
      CommandResult stopped = server.process().awaitExit();
      assertThat(stopped.status()).isZero();
      assertThat(stopped.err())
          .contains("sweep " + id + " accepted")
          .doesNotContain("WARN", "ERROR");
    }
    assertThat(directory.toFile().list()).contains("biflow.db").doesNotContain("biflow.db-wal");
    try (RunningServer again = RunningServer.options().data(directory).start()) {
      assertThat(again.client.get(id).trialsDone()).isGreaterThanOrEqualTo(done);
    }
  }

  @Test
  void aBackupAfterAKillServesEverySweepUntilStandardInputEnds() throws Exception {
    Path data = directory.resolve("data");
    Path copy = directory.resolve("copy");
    List<String> ids = new ArrayList<>();
    try (ServerProcess killed = ServerProcess.start(ServerProcess.command(data, 0));
        BiflowClient client = killed.connect()) {
      for (int seed = 0; seed < 3; seed++) {
        ids.add(client.start(SMALL, BRIEF.withSeed(seed), Map.of()).id());
      }
    }
    assertThat(data.resolve("biflow.db-wal")).isNotEmptyFile();
    Cli.run("backup", "--data", data, copy).requireSuccess();

    try (ServerProcess server =
            ServerProcess.start(ServerProcess.command(copy, 0, "--stop-with-stdin"));
        BiflowClient client = server.connect()) {
      for (String id : ids) {
        assertThat(client.watch(id, Examples.SILENT).complete()).isTrue();
      }
      server.process().process().getOutputStream().close();
      assertThat(server.process().awaitExit().requireSuccess().out().lines())
          .containsExactly("listening on " + server.address());
    }
    assertThat(copy.resolve("biflow.db-wal")).doesNotExist();
  }

  @Test
  void theCommandWritesTheSameFilesWithAServerAndWithout() throws IOException {
    Path links = directory.resolve("links.csv");
    List<String> lines = new ArrayList<>(List.of("plant,pollinator,weight"));
    for (int left = 0; left < SMALL.nodeCount(Side.LEFT); left++) {
      for (int link = SMALL.firstLink(left); link < SMALL.firstLink(left + 1); link++) {
        lines.add("p" + left + ",蜂" + SMALL.rightEnd(link) + "," + SMALL.weight(link));
      }
    }
    Files.write(links, lines);
    try (ServerProcess server =
        ServerProcess.start(ServerProcess.command(directory.resolve("data"), 0))) {
      sweep(links, "--out", directory + "/local", "--workers", "1");
      sweep(links, "--out", directory + "/remote", "--server", server.address());
      String id = sweep(links, "--detach", "--server", server.address()).out().strip();
      Cli.run("sweeps", "watch", id, "--out", directory + "/watched", "--server", server.address())
          .requireSuccess();
    }
    Path local = directory.resolve("local");
    try (Stream<Path> files = Files.walk(local)) {
      List<Path> results =
          files.filter(file -> file.toString().matches(".*\\.(csv|tree)")).toList();
      assertThat(results).hasSizeGreaterThan(42);
      for (Path file : results) {
        for (String other : List.of("remote", "watched")) {
          assertThat(directory.resolve(other).resolve(local.relativize(file)))
              .hasSameBinaryContentAs(file);
        }
      }
    }
  }

  @Test
  void aNetworkAndAPartitionPastGrpcsLimitPassBothWays() throws InterruptedException {
    int pairs = 640_000;
    NetworkBuilder builder =
        Network.builder().addNodes(Side.LEFT, pairs).addNodes(Side.RIGHT, pairs);
    for (int pair = 0; pair < pairs; pair++) {
      builder.addLink(pair, pair, 2);
    }
    Network network = builder.build();
    var settings =
        Examples.settings(1, 0)
            .withModes(List.of(Mode.TWO_LEVEL))
            .withIndependent(true)
            .withAssessment(false);
    try (ServerProcess server =
            ServerProcess.start(ServerProcess.command(directory, 0, "--workers", "1"));
        BiflowClient client = server.connect()) {
      PointResult result = Examples.sweep(client, network, settings).points().get(0);

      assertThat(bytesOf(new NetworkPieces(network))).isGreaterThan(GRPC_LIMIT);
      assertThat(bytesOf(new PartitionPieces(result.partition()))).isGreaterThan(GRPC_LIMIT);
      assertThat(result.score().leafModules()).isEqualTo(pairs);
      assertThat(client.score(network, result.partition(), result.point().memory()))
          .isEqualTo(result.score());
      assertThat(client.network(network.digest()).digest()).isEqualTo(network.digest());
    }
  }

  private static long bytesOf(Iterator<? extends Message> pieces) {
    long bytes = 0;
    while (pieces.hasNext()) {
      bytes += pieces.next().getSerializedSize();
    }
    return bytes;
  }

  private static CommandResult sweep(Path links, String... more) {
    return Cli.run(
            Stream.concat(Stream.of("sweep", links.toString(), "--trials", "3"), Stream.of(more))
                .toArray())
        .requireSuccess();
  }

  private static void assertRefused(ConnectOptions options, String words) {
    try (BiflowClient client = BiflowClient.connect(options)) {
      assertThatThrownBy(client::list)
          .isInstanceOf(FailureException.class)
          .hasMessageContaining(words);
    }
  }
}
