package biflow.server;

import biflow.BadInputException;
import io.grpc.ServerCredentials;
import io.grpc.TlsServerCredentials;
import io.grpc.util.CertificateUtils;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import org.slf4j.LoggerFactory;

/**
 * A server's identity, as PEM files.
 *
 * @param certificate the server's own first, then any that vouch for it
 * @param key its RSA or EC key, unencrypted, in PKCS #8
 */
public record TlsFiles(Path certificate, Path key) {
  /** Finds a wrong file now, and not as a failed handshake at every client. */
  ServerCredentials credentials() {
    X509Certificate own = readCertificate();
    PrivateKey privateKey = readKey();
    warnUnlessValid(own);
    try {
      Signature signature =
          Signature.getInstance(
              privateKey.getAlgorithm().equals("RSA") ? "SHA256withRSA" : "SHA256withECDSA");
      signature.initSign(privateKey);
      byte[] signed = signature.sign();
      signature.initVerify(own.getPublicKey());
      if (!signature.verify(signed)) {
        throw new GeneralSecurityException("the signature does not match");
      }
      return TlsServerCredentials.create(certificate.toFile(), key.toFile());
    } catch (GeneralSecurityException | IOException e) {
      throw new BadInputException(
          "--tls-key %s is not the key of the first certificate in %s".formatted(key, certificate),
          e);
    }
  }

  // No refusal: the stored sweeps can go on while a new certificate is made.
  private void warnUnlessValid(X509Certificate own) {
    try {
      own.checkValidity();
    } catch (CertificateException e) {
      LoggerFactory.getLogger(TlsFiles.class)
          .warn(
              "--tls-cert {} is valid only from {} to {}, so clients will refuse it; give a new one",
              certificate,
              own.getNotBefore().toInstant(),
              own.getNotAfter().toInstant());
    }
  }

  private X509Certificate readCertificate() {
    try (InputStream in = open("--tls-cert", certificate)) {
      X509Certificate[] chain = CertificateUtils.getX509Certificates(in);
      if (chain.length == 0) {
        throw new GeneralSecurityException("the file is empty");
      }
      return chain[0];
    } catch (GeneralSecurityException | IOException e) {
      throw new BadInputException(
          "--tls-cert " + certificate + " holds no certificate; give a PEM file", e);
    }
  }

  private PrivateKey readKey() {
    try (InputStream in = open("--tls-key", key)) {
      return CertificateUtils.getPrivateKey(in);
    } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
      throw new BadInputException(
          ("--tls-key %s holds no unencrypted RSA or EC key in PKCS #8; convert one with:"
                  + " openssl pkcs8 -topk8 -nocrypt -in OLD -out NEW")
              .formatted(key),
          e);
    }
  }

  private static InputStream open(String option, Path file) throws IOException {
    if (!Files.isReadable(file)) {
      throw new BadInputException(option + " " + file + " does not exist or cannot be read");
    }
    return Files.newInputStream(file);
  }
}
