/**
 * The gRPC service: checks, limits and streams between callers, the store and the engine. Internal.
 *
 * <p>{@link biflow.server.SocketServer} offers the service on a port and {@link
 * biflow.server.LocalService} inside the process. Only the first loads Netty or Micrometer.
 */
@NullMarked
package biflow.server;

import org.jspecify.annotations.NullMarked;
