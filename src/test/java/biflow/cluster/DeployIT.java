package biflow.cluster;

import static biflow.sweep.Engines.NETWORK;
import static biflow.sweep.Engines.SETTINGS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import biflow.Version;
import biflow.client.BiflowClient;
import biflow.client.ConnectOptions;
import biflow.client.SweepListener;
import biflow.cluster.DeployFiles.Deployment;
import biflow.cluster.DeployFiles.Launch;
import biflow.sweep.Engines;
import biflow.testing.BiflowProcess;
import biflow.testing.CommandResult;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands in deploy/ as plain processes, on loopback and on free ports. */
@Timeout(300)
class DeployIT {
  private final int port = BiflowProcess.freePort();
  private final int clusterPort = BiflowProcess.freePort();
  @TempDir private Path directory;
  private DeployFiles files;

  @BeforeEach
  void describeTheSite() {
    files = new DeployFiles(directory.resolve("certs"), directory.resolve("data"), "f".repeat(64));
  }

  @Test
  void composeServesASweep() throws Exception {
    assertServes(files.compose(), "127.0.0.1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1", "::1"})
  void kubernetesServesASweep(String podIp) throws Exception {
    assumeTrue(
        NetworkInterface.getByInetAddress(InetAddress.getByName(podIp)) != null, "needs IPv6");
    assertServes(files.kubernetes(podIp), podIp);
  }

  @Test
  void systemdServesASweep() throws Exception {
    assertThat(assertServes(files.systemd(), "127.0.0.1"))
        .contains("'biflow.example.org', which is the loopback address 127.0.0.1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--host=late.example.org", "--cluster=late.example.org:0"})
  void aNameThatIsNotKnownYetGivesTheStatusThatSystemdRetries(String option) throws Exception {
    Path hosts = Files.writeString(directory.resolve("hosts"), "");
    try (BiflowProcess server =
        start(new Launch(List.of("serve", "--port=0", option), Map.of()), hosts)) {
      CommandResult failed = server.awaitExit();
      assertThat(failed.status()).isEqualTo(1);
      assertThat(failed.err()).contains("late.example.org").hasLineCount(1);
    }
  }

  @Test
  void systemdAcceptsTheUnits() {
    assumeTrue(Files.exists(Path.of("/usr/bin/systemd-analyze")), "needs systemd-analyze");
    CommandResult verdict =
        BiflowProcess.complete(
            new ProcessBuilder(
                "systemd-analyze",
                "verify",
                "deploy/systemd/biflow-server.service",
                "deploy/systemd/biflow-worker.service"));
    verdict.requireSuccess();
    // An unknown setting is only a warning.
    assertThat(verdict.err()).doesNotContain("biflow");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Dockerfile", "compose.yaml", "kubernetes/server.yaml", "kubernetes/worker.yaml"})
  void theImageIsOfThisRelease(String file) {
    assertThat(Path.of("deploy", file)).content().contains("biflow:" + Version.number());
  }

  /** Returns the server's log. */
  private String assertServes(Deployment deployment, String serverAddress) throws Exception {
    Certificates.make(files.certificates(), "server,127.0.0.1", "worker");
    Path hosts =
        Files.writeString(
            directory.resolve("hosts"), serverAddress + " " + deployment.serverHost() + "\n");
    try (BiflowProcess server = start(deployment.server(), hosts);
        BiflowProcess worker = start(deployment.worker(), hosts)) {
      server.awaitOutput("listening on");
      assertThat(server.err()).contains("with mutual TLS");
      worker.awaitOutput("joined");
      ConnectOptions options =
          ConnectOptions.to("127.0.0.1:" + port)
              .withTrustedCertificate(files.certificates().resolve("ca.crt"));
      try (BiflowClient client = BiflowClient.connect(options.withToken(files.token()))) {
        String id = client.start(NETWORK, SETTINGS, Map.of()).id();
        client.watch(id, new SweepListener() {});
        assertThat(client.landscape(id, NETWORK).points())
            .containsExactlyElementsOf(Engines.undisturbed(NETWORK, SETTINGS).best().values());
      }
      assertThat(deployment.server().environment()).containsEntry("BIFLOW_TOKEN", files.token());
      assertThat(files.data()).isNotEmptyDirectory();
      return server.err();
    }
  }

  private BiflowProcess start(Launch launch, Path hosts) {
    ProcessBuilder command =
        BiflowProcess.command(
            List.of("-Djdk.net.hosts.file=" + hosts),
            launch.arguments().stream().map(this::onLoopback).toArray());
    command.environment().putAll(launch.environment());
    return BiflowProcess.launch(command);
  }

  private String onLoopback(String argument) {
    int cluster = argument.startsWith("--bind=") ? BiflowProcess.freePort() : clusterPort;
    return argument
        .replaceAll("=0\\.0\\.0\\.0$", "=127.0.0.1")
        .replaceAll("=50051$", "=" + port)
        .replaceAll(":2552$", ":" + cluster);
  }
}
