package biflow.cluster;

import biflow.FailureException;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.security.cert.CertificateException;
import java.util.Optional;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLSocket;

/**
 * Connects to the server once before joining. Akka would only keep trying, while this can say what
 * is wrong, and it shows by which address the server sees this machine.
 */
final class ServerProbe {
  private static final int CONNECT_MILLIS = 10_000;
  private static final int VERDICT_MILLIS = 500;

  private ServerProbe() {}

  /**
   * Returns this machine's address on the way to the server.
   *
   * @throws IOException if trying again may help
   * @throws FailureException if the server's certificate is not trusted
   */
  static InetAddress reach(InetSocketAddress server, Optional<ClusterTls> tls) throws IOException {
    try (Socket socket = new Socket()) {
      socket.connect(server, CONNECT_MILLIS);
      InetAddress own = socket.getLocalAddress();
      if (tls.isPresent()) {
        shakeHands(socket, server, tls.get());
      }
      return own;
    }
  }

  private static void shakeHands(Socket plain, InetSocketAddress server, ClusterTls tls)
      throws IOException {
    var sockets = tls.context().getSocketFactory();
    try (SSLSocket socket =
        (SSLSocket) sockets.createSocket(plain, server.getHostString(), server.getPort(), true)) {
      socket.setSoTimeout(CONNECT_MILLIS);
      try {
        socket.startHandshake();
      } catch (IOException e) {
        if (e instanceof SSLHandshakeException && e.getCause() instanceof CertificateException) {
          throw new FailureException(
              "the server's certificate has expired or is not from the authority in ca.crt; make"
                  + " the certificates of server and workers in the same directory",
              e);
        }
        throw new IOException("no TLS handshake; check that it was given --cluster-tls too", e);
      }
      awaitVerdict(socket);
    }
  }

  // In TLS 1.3 a server judges the client's certificate after the client's handshake is over.
  private static void awaitVerdict(SSLSocket socket) throws IOException {
    socket.setSoTimeout(VERDICT_MILLIS);
    try {
      if (socket.getInputStream().read() < 0) {
        throw new EOFException();
      }
    } catch (SocketTimeoutException stillOpen) {
      return;
    } catch (IOException e) {
      throw new IOException("it refuses this worker's certificate; make one from its authority", e);
    }
  }
}
