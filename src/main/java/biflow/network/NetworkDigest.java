package biflow.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Hashes a network. Stored data is keyed by this digest, so its layout must never change. */
final class NetworkDigest {
  private final MessageDigest sha256;
  private final ByteBuffer pending = ByteBuffer.allocate(1 << 14);

  private NetworkDigest() {
    try {
      sha256 = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  static String of(Network network) {
    NetworkDigest digest = new NetworkDigest();
    for (Side side : Side.values()) {
      digest.add(network.sideName(side));
      digest.add(network.nodeCount(side));
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      digest.add(network.id(node));
      digest.add(network.givenName(node));
    }
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        digest.add((long) left << 32 | network.rightEnd(link));
        digest.add(Double.doubleToLongBits(network.weight(link)));
      }
    }
    digest.flush();
    return HexFormat.of().formatHex(digest.sha256.digest());
  }

  private void add(long number) {
    if (pending.remaining() < Long.BYTES) {
      flush();
    }
    pending.putLong(number);
  }

  private void add(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    add(encoded.length);
    if (encoded.length > 0) {
      flush();
      sha256.update(encoded);
    }
  }

  private void flush() {
    sha256.update(pending.flip());
    pending.clear();
  }
}
