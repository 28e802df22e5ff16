package biflow.server;

import biflow.testing.BiflowProcess;
import java.nio.file.Path;

/** Makes certificates for 127.0.0.1 with OpenSSL, as the manual does. */
final class SelfSigned {
  private SelfSigned() {}

  static TlsFiles make(Path directory, String name) {
    TlsFiles files =
        new TlsFiles(directory.resolve(name + ".pem"), directory.resolve(name + ".key"));
    run(
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj"
            + " /CN=biflow -addext subjectAltName=IP:127.0.0.1 -out \"$0\" -keyout \"$1\"",
        files);
    return files;
  }

  static TlsFiles expired(Path directory) {
    TlsFiles files = make(directory, "expired");
    run(
        "openssl x509 -in \"$0\" -signkey \"$1\" -days 0 -out \"$0.new\" && mv \"$0.new\" \"$0\"",
        files);
    return files;
  }

  private static void run(String script, TlsFiles files) {
    BiflowProcess.complete(
            new ProcessBuilder(
                "sh", "-c", script, files.certificate().toString(), files.key().toString()))
        .requireSuccess();
  }
}
