package biflow.report;

import static biflow.mapequation.Partition.NONE;
import static biflow.mapequation.Partition.ROOT;

import biflow.mapequation.ModuleFlows;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A partition's codebooks as blocks: use rate wide and entropy high, so that area is bits.
 *
 * <p>In the terms of {@link ModuleFlows}, a codebook costs T of its use rate less W of each of its
 * words: one for leaving, and one for each submodule or node.
 */
final class Codebooks {
  /**
   * One codebook, or several that would be too narrow to see.
   *
   * @param module the codebook's module; of several, the first
   * @param index whether the words name modules rather than nodes
   */
  record Block(int module, boolean index, int codebooks, double useRate, double bits) {
    Block plus(Block other) {

      return new Block(module, index, codebooks + 1, useRate + other.useRate, bits + other.bits);
    }
  }

  private static final double NARROWEST_USE_RATE = 0.006;
  // As many as the page has colours for.
  private static final int COLOURED_MODULES = 9;

  private final Modules modules;
  private final ModuleFlows flows;
  private final int[] colours;
  private final double[] ownFlow;
  private final double[] ownFlowTerms;

  Codebooks(RankedNodes ranked, Modules modules) {
    this.modules = modules;
    Partition partition = modules.partition();
    flows = ModuleFlows.of(ranked.network(), partition);
    colours = modules.positionsIn(modules.largest(COLOURED_MODULES, modules::isMain));
    ownFlow = new double[modules.count()];
    ownFlowTerms = new double[modules.count()];
    for (int node = 0; node < partition.nodeCount(); node++) {
      if (partition.moduleOf(node) != NONE) {
        ownFlow[partition.moduleOf(node)] += ranked.network().flow(node);
        ownFlowTerms[partition.moduleOf(node)] += ranked.flowTerm(node);
      }
    }
  }

  /** Index codebooks first. The blocks' bits add up to the code length. */
  List<Block> blocks(Objective objective) {
    double[] bits = bits(objective);
    List<Block> blocks = new ArrayList<>();
    Block[] merged = new Block[2 * (COLOURED_MODULES + 1)];
    for (int module = ROOT; module < bits.length; module++) {
      boolean index = !modules.isLeaf(module);

      Block block =
          new Block(module, index, 1, flows.useRate(module, objective.markovTime()), bits[module]);
      if (block.useRate() >= NARROWEST_USE_RATE) {
        blocks.add(block);
      } else if (block.useRate() > 0) {
        int slot = 2 * colours[module] + (index ? 0 : 1);
        merged[slot] = merged[slot] == null ? block : merged[slot].plus(block);
      }
    }
    for (Block block : merged) {
      if (block != null) {
        blocks.add(block);
      }
    }
    blocks.sort(
        Comparator.comparing((Block block) -> !block.index())
            .thenComparingInt(block -> block.module() == ROOT ? -1 : colours[block.module()]));
    return blocks;
  }

  /** Writes a {@code Block[]}. */
  void write(JsonGenerator json, Objective objective) throws IOException {
    json.writeStartArray();
    for (Block block : blocks(objective)) {
      json.writeStartObject();
      Json.writeInts(json, "path", modules.partition().pathOf(block.module()));
      json.writeBooleanField("index", block.index());
      json.writeNumberField("codebooks", block.codebooks());
      json.writeNumberField("useRate", (float) block.useRate());
      json.writeNumberField("bits", (float) Math.max(0, block.bits()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private double[] bits(Objective objective) {
    double[] bits = new double[modules.count()];
    for (int module = ROOT; module < bits.length; module++) {
      double nodeWords =
          ownFlowTerms[module] - ownFlow[module] * (1 - objective.memory().information());
      bits[module] = flows.codebookTerm(module, objective) - nodeWords;
      if (module != ROOT) {
        double word = flows.wordTerm(module, objective);
        bits[module] -= word;
        bits[modules.partition().parentOf(module)] -= word;
      }
    }
    return bits;
  }
}
