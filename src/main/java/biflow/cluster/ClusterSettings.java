package biflow.cluster;

import biflow.BadInputException;
import java.net.InetSocketAddress;
import java.util.Optional;

/**
 * Where a cluster meets, and how its traffic is protected.
 *
 * @param server the server's cluster address
 * @param insecure whether traffic may leave this machine without TLS
 */
public record ClusterSettings(Endpoint server, Optional<ClusterTls> tls, boolean insecure) {
  void requireProtected(InetSocketAddress address) {
    if (!address.getAddress().isLoopbackAddress() && tls.isEmpty() && !insecure) {
      throw new BadInputException(
          ("cluster traffic on %s would leave this machine unprotected; give --cluster-tls DIR"
                  + " (make-certificates writes one), or --insecure on a network that you trust")
              .formatted(Endpoint.numeric(address.getAddress())));
    }
  }
}
