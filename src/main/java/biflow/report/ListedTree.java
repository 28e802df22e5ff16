package biflow.report;

import static biflow.mapequation.Partition.ROOT;

import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.Side;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;

/** The modules of a partition that hold a listed node, and the module of each listed node. */
final class ListedTree implements Json.Value {
  private final Network network;
  private final Partition partition;
  private final NamedNodes listing;
  private final int[] kept;

  ListedTree(Network network, Partition partition, NamedNodes listing) {
    this.network = network;
    this.partition = partition;
    this.listing = listing;
    BitSet holding = new BitSet(partition.moduleCount());
    holding.set(ROOT);
    for (int node : listing.nodes()) {
      for (int module = partition.moduleOf(node);
          !holding.get(module);
          module = partition.parentOf(module)) {
        holding.set(module);
      }
    }
    kept = holding.stream().toArray();
  }

  /** The modules in the order in which they are written, the root first. Shared, not copied. */
  int[] modules() {
    return kept;
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    Json.writeInts(json, "depths", Arrays.stream(kept).map(partition::depthOf).toArray());
    Json.writeInts(json, "moduleSteps", moduleSteps());
    if (!listing.isComplete()) {
      writeTotals(json);
    }
    json.writeEndObject();
  }

  // Differences between neighbours in the listing are mostly zero.
  private int[] moduleSteps() {
    int[] positions = new int[partition.moduleCount()];
    for (int position = 0; position < kept.length; position++) {
      positions[kept[position]] = position;
    }
    int[] steps = new int[listing.nodes().length];
    int previous = 0;
    for (int index = 0; index < steps.length; index++) {
      int position = positions[partition.moduleOf(listing.nodes()[index])];
      steps[index] = position - previous;
      previous = position;
    }
    return steps;
  }

  // With every node listed, the page adds these up itself.
  private void writeTotals(JsonGenerator json) throws IOException {
    Modules modules = new Modules(network, partition);
    json.writeObjectFieldStart("totals");
    Json.writeInts(json, "ranks", Arrays.stream(kept).map(modules::rank).toArray());
    Json.writeInts(
        json, "submodules", Arrays.stream(kept).map(partition::submoduleCount).toArray());
    Json.writeFloats(json, "flows", Arrays.stream(kept).mapToDouble(modules::flow).toArray());
    for (Side side : Side.values()) {
      Json.writeInts(
          json,
          side.label() + "Nodes",
          Arrays.stream(kept).map(module -> modules.nodeCount(module, side)).toArray());
    }
    json.writeEndObject();
  }
}
