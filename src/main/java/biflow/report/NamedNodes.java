package biflow.report;

import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.Side;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;

/** The nodes that the page knows by name: all linked ones, or on each side those with most flow. */
final class NamedNodes implements Json.Value {
  private static final int MOST_DRAWN_NODES = 1_200;
  private static final int MOST_DRAWN_LINKS = 2_000;
  private static final int MOST_ISOLATED_NAMES = 2_000;

  private final Network network;
  private final int[] nodes;

  /**
   * Lists at most {@code limit} nodes.
   *
   * @param order nodes that share a module here are listed together, which makes the module numbers
   *     of every similar partition compress well
   */
  NamedNodes(RankedNodes ranked, int limit, Partition order) {
    network = ranked.network();
    int rightRoom = Math.min(network.linkedNodeCount(Side.RIGHT), limit / 2);
    int leftRoom = Math.min(network.linkedNodeCount(Side.LEFT), limit - rightRoom);
    int[] room = {leftRoom, limit - leftRoom};
    int[] chosen = new int[Math.min(limit, network.linkedNodeCount())];
    int count = 0;
    for (int node : ranked.byFlow()) {
      if (room[Sides.index(network.side(node))]-- > 0) {
        chosen[count++] = node;
      }
    }
    nodes = RankedNodes.inTreeOrder(chosen, order);
  }

  /** Shared, not copied. */
  int[] nodes() {
    return nodes;
  }

  boolean isComplete() {
    return nodes.length == network.linkedNodeCount();
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("names");
    for (int node : nodes) {
      json.writeString(Labels.shown(network.name(node)));
    }
    json.writeEndArray();
    Json.writeInts(
        json, "sides", Arrays.stream(nodes).map(node -> Sides.index(network.side(node))).toArray());
    Json.writeFloats(json, "flows", Arrays.stream(nodes).mapToDouble(network::flow).toArray());
    writeIsolated(json);
    if (isComplete()
        && nodes.length <= MOST_DRAWN_NODES
        && network.linkCount() <= MOST_DRAWN_LINKS) {
      writeLinks(json);
    }
    json.writeEndObject();
  }

  private void writeIsolated(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("isolated");
    int room = MOST_ISOLATED_NAMES;
    for (int node = 0; node < network.nodeCount() && room > 0; node++) {
      if (!network.isLinked(node)) {
        json.writeString(Labels.shown(network.name(node)));
        room--;
      }
    }
    json.writeEndArray();
  }

  private void writeLinks(JsonGenerator json) throws IOException {
    int[] positions = new int[network.nodeCount()];
    for (int position = 0; position < nodes.length; position++) {
      positions[nodes[position]] = position;
    }
    json.writeArrayFieldStart("links");
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        json.writeStartArray();
        json.writeNumber(positions[left]);
        json.writeNumber(positions[network.rightEnd(link)]);
        json.writeNumber((float) network.linkFlow(link));
        json.writeEndArray();
      }
    }
    json.writeEndArray();
  }
}
