package biflow.sweep.worker;

import biflow.network.Network;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the workers of one process share for one sweep: the prepared network and idle searches. */
final class Workspace {
  private final Network network;
  private final Search.Factory factory;
  private final Deque<Search> idle = new ConcurrentLinkedDeque<>();
  private @Nullable Supplier<Search> prepared;
  private volatile boolean dropped;

  Workspace(Network network, Search.Factory factory) {
    this.network = network;
    this.factory = factory;
  }

  /** The first call prepares the network, and other callers wait for it. */
  Search borrow() {
    Search search = idle.poll();
    return search != null ? search : prepared().get();
  }

  /** A search that threw is not given back, since its buffers may be in any state. */
  void giveBack(Search search) {
    idle.push(search);
  }

  /** A search of its own on any network, such as a fold of this one. */
  Search searchOn(Network other) {
    return factory.prepare(other).get();
  }

  /** Makes the running searches stop. */
  void drop() {
    dropped = true;
  }

  boolean isDropped() {
    return dropped;
  }

  private synchronized Supplier<Search> prepared() {
    if (prepared == null) {
      prepared = factory.prepare(network);
    }
    return prepared;
  }
}
