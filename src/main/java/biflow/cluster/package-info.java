/**
 * Workers on other machines. Internal: programs use the client.
 *
 * <p>Akka Cluster tells who is there and who has failed, and its receptionist lists the workers.
 * The server opens a {@link biflow.cluster.MessageStream} to each. A {@link
 * biflow.cluster.RemoteWorkers} at the server's end and a {@link biflow.cluster.Gateway} at the
 * other carry the protocol of {@link biflow.sweep.worker.WorkerSupervisor} over it, so the engine
 * treats all workers alike.
 *
 * <p>Every fault has one cure. The link ends, the server removes the member and hands its work out
 * again, and the worker joins as a new member with only its cache of networks kept.
 */
@NullMarked
package biflow.cluster;

import org.jspecify.annotations.NullMarked;
