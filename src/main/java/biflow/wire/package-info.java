/**
 * Maps domain values to the messages of {@code biflow.v1} and back, for client and server alike.
 * Internal. Networks and partitions travel as pieces that are made on demand, far below 4 MiB each.
 */
@NullMarked
package biflow.wire;

import org.jspecify.annotations.NullMarked;
