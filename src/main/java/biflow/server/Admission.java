package biflow.server;

import biflow.landscape.SweepSettings;
import biflow.sweep.EngineSettings;
import biflow.v1.CheckSweepRequest;
import biflow.wire.InvalidFieldException;
import biflow.wire.SettingsMessages;
import java.util.Map;

/** Checks what a sweep asks for against the limits and the heap, before anything is stored. */
record Admission(Limits limits, EngineSettings engine) {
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

  /** Returns the memory that the sweep would take. */
  long check(CheckSweepRequest request) {
    if (request.getNodes() < 0 || request.getLinks() < 0) {
      throw new InvalidFieldException(
          request.getNodes() < 0 ? "nodes" : "links", "is negative; give 0 or more");
    }
    return requireRoom(request.getNodes(), request.getLinks(), settings(request.getSettings()));
  }

  /** Returns the memory that the sweep would take. */
  long requireRoom(long nodes, long links, SweepSettings settings) {
    limits.require(Limit.NODES, nodes);
    limits.require(Limit.LINKS, links);
    engine.requireRoomFor(nodes, links, settings);
    return engine.bytesNeeded(nodes, links, settings);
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
