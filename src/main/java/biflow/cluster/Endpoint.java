package biflow.cluster;

import biflow.BadInputException;
import biflow.FailureException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** A host and a port as a user gave them. */
public record Endpoint(String host, int port) {
  private static final Pattern FORM =
      Pattern.compile("(\\[[0-9A-Fa-f:.]+]|[A-Za-z0-9._-]+):([0-9]{1,5})");
  private static final Pattern MEANT_AS_GIVEN = Pattern.compile("(?i)localhost|[0-9.]+|\\[.*");

  /** Reads the value of an option, such as {@code example.org:2552} or {@code [::1]:2552}. */
  public static Endpoint parse(String option, String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > 65535) {
      throw new BadInputException(
          "%s is '%s'; give HOST:PORT, such as 127.0.0.1:2552 or [::1]:2552"
              .formatted(option, text));
    }
    // A manifest must put brackets around an address without knowing its version.
    return new Endpoint(
        parts.group(1).replaceFirst("^\\[([0-9.]+)]$", "$1"), Integer.parseInt(parts.group(2)));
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

  /**
   * Resolves the address at which this process is to listen.
   *
   * @throws FailureException for an unknown name, which may be known a moment later
   */
  InetSocketAddress resolveOwn(String option) {
    InetSocketAddress address;
    try {
      address = resolve();
    } catch (UnknownHostException e) {
      throw new FailureException(
          "%s names the unknown host '%s'; give this machine's name or address"
              .formatted(option, host),
          e);
    }
    // Debian's /etc/hosts, for one, gives the machine's own name a loopback address.
    if (address.getAddress().isLoopbackAddress() && !MEANT_AS_GIVEN.matcher(host).matches()) {
      LoggerFactory.getLogger(Endpoint.class)
          .warn(
              "{} names '{}', which is the loopback address {} here, so no other machine can reach"
                  + " it; give this machine's address on the network, or mend /etc/hosts",
              option,
              host,
              numeric(address.getAddress()));
    }
    return address;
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
