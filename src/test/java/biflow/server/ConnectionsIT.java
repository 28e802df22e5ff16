package biflow.server;

import static biflow.server.Examples.BRIEF;
import static biflow.server.Examples.SMALL;
import static biflow.sweep.Engines.waitUntil;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.client.BiflowClient;
import biflow.client.ConnectOptions;
import biflow.client.SweepInfo;
import biflow.sweep.EngineSettings;
import biflow.testing.BiflowProcess;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

final class ConnectionsIT {
  private static final int SETTINGS = 4;
  private static final int PING = 6;
  private static final int GO_AWAY = 7;
  private static final int ACK = 1;

  private final List<String> notes = new CopyOnWriteArrayList<>();
  @TempDir Path directory;

  @Test
  void aWatcherRidesThroughANewCertificateAndTokenAndSaysWhatItWaitsFor() throws Exception {
    TlsFiles first = SelfSigned.make(directory, "first");
    TlsFiles second = SelfSigned.make(directory, "second");
    Path trusted = Files.copy(first.certificate(), directory.resolve("trusted.pem"));
    int port = BiflowProcess.freePort();
    var options =
        RunningServer.options()
            .port(port)
            .data(directory.resolve("data"))
            .engine(EngineSettings.withWorkers(0));
    ConnectOptions reach =
        ConnectOptions.to("127.0.0.1:" + port)
            .withToken("old")
            .withTrustedCertificate(trusted)
            .withReconnectListener(notes::add);
    try (BiflowClient client = BiflowClient.connect(reach)) {
      FutureTask<SweepInfo> watch;
      try (RunningServer running = options.tls(first).token("old").start()) {
        String id = client.start(SMALL, BRIEF, Map.of()).id();
        watch = new FutureTask<>(() -> client.watch(id, Examples.SILENT));
        new Thread(watch).start();
        waitUntil(() -> running.server.openStreams() == 1);
      }

      options.tls(second).engine(EngineSettings.withWorkers(1));
      try (RunningServer running = options.token("new", "old").start()) {
        waitUntil(() -> notes.stream().anyMatch(note -> note.contains("--tls-ca")));
        assertThat(running.server.openStreams()).isZero();
        Files.copy(second.certificate(), trusted, StandardCopyOption.REPLACE_EXISTING);
        assertThat(watch.get().complete()).isTrue();
        assertThat(notes).hasSize(3).last().asString().startsWith("reconnected");
      }

      try (RunningServer running = options.token("new").start()) {
        assertThatThrownBy(client::list)
            .hasMessageContainingAll(running.server.address() + " has a new token", "sweeps go on");
      }
    }
  }

  @Test
  void anExpiredCertificateDrawsAWarning() {
    ListAppender<ILoggingEvent> log = new ListAppender<>();
    Logger logger = (Logger) LoggerFactory.getLogger(TlsFiles.class);
    log.start();
    logger.addAppender(log);
    try {
      SelfSigned.make(directory, "valid").credentials();
      SelfSigned.expired(directory).credentials();
    } finally {
      logger.detachAppender(log);
    }
    assertThat(log.list)
        .map(ILoggingEvent::getFormattedMessage)
        .singleElement()
        .asString()
        .contains("expired.pem is valid only from");
  }

  /** gRPC forgives a connection two early pings, and sends it away at the third. */
  @Test
  void aPingThatComesSomewhatEarlyIsNotHeldAgainstAClient() throws Exception {
    try (RunningServer running = RunningServer.options().start();
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), running.port())) {
      socket.getOutputStream().write("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n".getBytes(UTF_8));
      exchange(socket, SETTINGS, 0);
      exchange(socket, PING, Long.BYTES);
      exchange(socket, PING, Long.BYTES);
      Thread.sleep(6000);
      exchange(socket, PING, Long.BYTES);
      exchange(socket, SETTINGS, 0);
    }
  }

  /** Sends an HTTP/2 frame of zeros, and reads up to its acknowledgement. */
  private static void exchange(Socket socket, int type, int length) throws IOException {
    socket
        .getOutputStream()
        .write(ByteBuffer.allocate(9 + length).putInt(length << 8 | type).array());
    DataInputStream in = new DataInputStream(socket.getInputStream());
    for (boolean answered = false; !answered; ) {
      int lengthAndType = in.readInt();
      answered = in.readByte() == ACK && (lengthAndType & 0xff) == type;
      in.skipNBytes(Integer.BYTES + (lengthAndType >>> 8));
      assertThat(lengthAndType & 0xff).isNotEqualTo(GO_AWAY);
    }
  }
}
