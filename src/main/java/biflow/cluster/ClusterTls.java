package biflow.cluster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import akka.remote.artery.tcp.SSLEngineProvider;
import biflow.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSession;
import javax.net.ssl.TrustManagerFactory;
import scala.Option;

/**
 * Mutual TLS 1.3 from PEM files. Whoever holds a certificate from the authority is a member, under
 * any host name, since workers come and go with addresses that nobody knows beforehand.
 */
public final class ClusterTls {
  private static final Pattern PRIVATE_KEY =
      Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]+)-----END PRIVATE KEY-----");
  private static final char[] NO_PASSWORD = new char[0];

  private final SSLContext context;

  private ClusterTls(SSLContext context) {
    this.context = context;
  }

  /** Reads {@code ca.crt}, {@code tls.crt} and {@code tls.key}, the names Kubernetes uses. */
  public static ClusterTls load(Path directory) {
    X509Certificate[] authorities = certificates(directory.resolve("ca.crt"));
    X509Certificate[] chain = certificates(directory.resolve("tls.crt"));
    try {
      chain[0].checkValidity();
    } catch (CertificateException e) {
      throw bad(directory.resolve("tls.crt"), "is not valid today (" + e.getMessage() + ")");
    }
    PrivateKey key = key(directory.resolve("tls.key"), chain[0].getPublicKey());
    try {
      KeyStore own = emptyStore();
      own.setKeyEntry("own", key, NO_PASSWORD, chain);
      KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
      keys.init(own, NO_PASSWORD);
      KeyStore trusted = emptyStore();
      for (int index = 0; index < authorities.length; index++) {
        trusted.setCertificateEntry("authority-" + index, authorities[index]);
      }
      TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
      trust.init(trusted);
      SSLContext context = SSLContext.getInstance("TLSv1.3");
      context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
      return new ClusterTls(context);
    } catch (GeneralSecurityException | IOException e) {
      throw bad(directory, "cannot be used (" + e.getMessage() + ")");
    }
  }

  SSLContext context() {
    return context;
  }

  SSLEngineProvider engines() {
    return new SSLEngineProvider() {
      @Override
      public SSLEngine createServerSSLEngine(String host, int port) {
        SSLEngine engine = engine(host, port, false);
        engine.setNeedClientAuth(true);
        return engine;
      }

      @Override
      public SSLEngine createClientSSLEngine(String host, int port) {
        return engine(host, port, true);
      }

      @Override
      public Option<Throwable> verifyClientSession(String host, SSLSession session) {
        return Option.empty();
      }

      @Override
      public Option<Throwable> verifyServerSession(String host, SSLSession session) {
        return Option.empty();
      }
    };
  }

  private SSLEngine engine(String host, int port, boolean client) {
    SSLEngine engine = context.createSSLEngine(host, port);
    engine.setUseClientMode(client);
    engine.setEnabledProtocols(new String[] {"TLSv1.3"});
    return engine;
  }

  private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    return store;
  }

  private static X509Certificate[] certificates(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      X509Certificate[] found =
          CertificateFactory.getInstance("X.509").generateCertificates(in).stream()
              .map(X509Certificate.class::cast)
              .toArray(X509Certificate[]::new);
      if (found.length == 0) {
        throw bad(file, "holds no certificate");
      }
      return found;
    } catch (IOException e) {
      throw unreadable(file);
    } catch (CertificateException e) {
      throw bad(file, "is not a PEM certificate");
    }
  }

  private static PrivateKey key(Path file, PublicKey certified) {
    try {
      Matcher pem = PRIVATE_KEY.matcher(Files.readString(file, ISO_8859_1));
      if (!pem.find()) {
        throw bad(file, "is not an unencrypted PKCS #8 key, which 'openssl pkey' converts to");
      }
      PrivateKey key =
          KeyFactory.getInstance(certified.getAlgorithm())
              .generatePrivate(
                  new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(pem.group(1))));
      if (arePair(key, certified)) {
        return key;
      }
    } catch (IOException e) {
      throw unreadable(file);
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw bad(file, "is not the key of tls.crt (" + e.getMessage() + ")");
    }
    throw bad(file, "is not the key of tls.crt");
  }

  private static boolean arePair(PrivateKey key, PublicKey certified)
      throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            switch (key.getAlgorithm()) {
              case "RSA" -> "SHA256withRSA";
              case "EC" -> "SHA256withECDSA";
              default -> key.getAlgorithm();
            });
    signature.initSign(key);
    byte[] signed = signature.sign();
    signature.initVerify(certified);
    return signature.verify(signed);
  }

  private static BadInputException unreadable(Path file) {
    return bad(file, Files.exists(file) ? "cannot be read by this user" : "does not exist");
  }

  private static BadInputException bad(Path file, String fault) {
    return new BadInputException(
        "--cluster-tls: %s %s; give a directory as make-certificates writes it"
            .formatted(file, fault));
  }
}
