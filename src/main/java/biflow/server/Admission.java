package biflow.server;

import biflow.heap.HeapAccount.Lease;
import biflow.heap.HeapAccount.Use;
import biflow.heap.NetworkSize;
import biflow.heap.NoRoomException;
import biflow.landscape.SweepSettings;
import biflow.store.StoredSweep;
import biflow.sweep.EngineSettings;
import biflow.v1.CheckSweepRequest;
import biflow.wire.InvalidFieldException;
import biflow.wire.SettingsMessages;
import java.util.Map;

/**
 * Checks what a sweep asks for against the limits and the heap, before anything is stored.
 *
 * @param storeInHeap whether the store holds each sweep's network and results in the heap
 */
record Admission(Limits limits, EngineSettings engine, boolean storeInHeap) {
  /** The actor and the feed of a sweep in the queue. */
  private static final int BYTES_TO_QUEUE = 4096;

  private static final int MOST_ANNOTATION_BYTES = 64 << 10;
  private static final int BYTES_AROUND_AN_ANNOTATION = 8;
  private static final int LONGEST_REQUEST_ID = 128;

  /** A request that has passed the checks which need no network. */
  record Order(SweepSettings settings, Map<String, String> annotations, String requestId) {}

  Order order(biflow.v1.SweepSettings settings, Map<String, String> annotations, String requestId) {
    long bytes = 0;
    for (Map.Entry<String, String> annotation : annotations.entrySet()) {
      bytes += NetworkReceiver.bytesOf(annotation.getKey() + annotation.getValue());
      bytes += BYTES_AROUND_AN_ANNOTATION;
    }
    if (bytes > MOST_ANNOTATION_BYTES) {
      throw new InvalidFieldException(
          "annotations", "has " + bytes + " bytes; give at most " + MOST_ANNOTATION_BYTES);
    }
    if (requestId.length() > LONGEST_REQUEST_ID) {
      throw new InvalidFieldException(
          "request_id",
          "has " + requestId.length() + " characters; give at most " + LONGEST_REQUEST_ID);
    }
    return new Order(settings(settings), Map.copyOf(annotations), requestId);
  }

  /** Fails as an upload and a start would, and returns the memory that the sweep would take. */
  long check(CheckSweepRequest request) {
    NetworkSize size =
        new NetworkSize(
            notNegative("nodes", request.getNodes()),
            notNegative("links", request.getLinks()),
            notNegative("name_bytes", request.getNameBytes()));
    SweepSettings settings = settings(request.getSettings());
    requireWithinLimits(size);
    // The least that an upload takes: a byte for each end of a link.
    limits.require(Limit.UPLOAD_BYTES, size.nameBytes() + 2 * size.links());
    limits.require(Limit.NAME_BYTES, size.nameBytes() / Math.max(1, size.nodes()));
    long needed = engine.requireRoomFor(size, settings);
    long upload =
        NetworkReceiver.bytesNeeded(size, !request.getNumbered())
            + NetworkReceiver.bytesOfAPiece(size, !request.getNumbered())
            + (storeInHeap ? size.bytes() : 0);
    if (upload > engine.heap().capacity()) {
      throw NoRoomException.ever("the upload needs about", upload, engine.heap().capacity(), "");
    }
    try (Lease trial = engine.heap().lease(Use.STORE)) {
      trial.promise(0, Math.max(needed, upload - engine.heap().assuredToCalls()));
    }
    return needed;
  }

  void requireWithinLimits(NetworkSize size) {
    limits.require(Limit.NODES, size.nodes());
    limits.require(Limit.LINKS, size.links());
  }

  /** What a sweep holds from its acceptance to its end, whether it runs or waits. */
  long bytesToHold(StoredSweep sweep, NetworkSize size) {
    long results = storeInHeap ? EngineSettings.bytesOfResults(size, sweep.settings()) : 0;
    return BYTES_TO_QUEUE + sweep.heapBytes() + results;
  }

  /** The part of a running sweep's memory that is drawn before it leaves the queue. */
  long bytesHeld(NetworkSize size, SweepSettings settings) {
    return storeInHeap ? size.bytes() + EngineSettings.bytesOfResults(size, settings) : 0;
  }

  /** Has a lease hold so much for a sweep, and promises the sweep what it needs to run. */
  void promise(Lease lease, long bytes, NetworkSize size, SweepSettings settings) {
    lease.promise(bytes, engine.requireRoomFor(size, settings) - bytesHeld(size, settings));
  }

  private static long notNegative(String field, long count) {
    if (count < 0) {
      throw new InvalidFieldException(field, "is negative; give 0 or more");
    }
    // Far past any limit, and no sum of sizes overflows.
    return Math.min(count, 1L << 50);
  }

  private SweepSettings settings(biflow.v1.SweepSettings message) {
    // Each level takes a search for its α, so an absurd list is refused before it is decoded.
    limits.require(
        Limit.GRID_POINTS, (long) message.getInformationCount() + message.getAlphaCount());
    SweepSettings settings = SettingsMessages.decode(message);
    limits.require(Limit.GRID_POINTS, (long) settings.memories().size() * settings.modes().size());
    limits.require(Limit.TRIALS, settings.trials());
    return settings;
  }
}
