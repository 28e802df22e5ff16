package biflow.cluster;

import biflow.BadInputException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A host and a port as a user gave them. */
public record Endpoint(String host, int port) {
  private static final Pattern FORM =
      Pattern.compile("(\\[[0-9A-Fa-f:.]+]|[A-Za-z0-9._-]+):([0-9]{1,5})");

  /** Reads the value of an option, such as {@code example.org:2552} or {@code [::1]:2552}. */
  public static Endpoint parse(String option, String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > 65535) {
      throw new BadInputException(
          "%s is '%s'; give HOST:PORT, such as 127.0.0.1:2552".formatted(option, text));
    }
    return new Endpoint(parts.group(1), Integer.parseInt(parts.group(2)));
  }

  InetSocketAddress resolve() throws UnknownHostException {
    InetAddress address = InetAddress.getByName(host);
    if (address.isAnyLocalAddress()) {
      throw new BadInputException(
          "the cluster address %s names no machine; give the one by which the others reach it"
              .formatted(this));
    }
    return new InetSocketAddress(address, port);
  }

  /** Akka compares addresses as text, so every member writes them as numbers, in this one way. */
  static String numeric(InetAddress address) {
    String text = address.getHostAddress();
    return address instanceof Inet6Address ? "[" + text + "]" : text;
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
