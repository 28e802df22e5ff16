package biflow.client;

import biflow.BadInputException;
import io.grpc.ChannelCredentials;
import io.grpc.TlsChannelCredentials;
import io.grpc.util.AdvancedTlsX509TrustManager;
import io.grpc.util.CertificateUtils;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;

/** The certificates that a client trusts, from a PEM file that may be replaced while it waits. */
final class TrustedFile {
  private final Path pem;
  private final AdvancedTlsX509TrustManager trust;

  TrustedFile(Path pem) {
    this.pem = pem;
    try {
      trust = AdvancedTlsX509TrustManager.newBuilder().build();
      read();
    } catch (IOException | GeneralSecurityException e) {
      throw new BadInputException(
          "cannot read a certificate from %s; give the PEM file of the server's certificate or of its authority"
              .formatted(pem),
          e);
    }
  }

  ChannelCredentials credentials() {
    return TlsChannelCredentials.newBuilder().trustManager(trust).build();
  }

  void readAgain() {
    try {
      read();
    } catch (IOException | GeneralSecurityException e) {
      // The file may be half written. What it held before stands until the next attempt.
    }
  }

  private void read() throws IOException, GeneralSecurityException {
    try (InputStream in = Files.newInputStream(pem)) {
      X509Certificate[] certificates = CertificateUtils.getX509Certificates(in);
      if (certificates.length == 0) {
        throw new CertificateException("the file is empty");
      }
      trust.updateTrustCredentials(certificates);
    }
  }
}
