package biflow.formats.writers;

import static biflow.mapequation.Partition.ROOT;

import biflow.mapequation.ModuleFlows;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import java.io.IOException;
import java.util.Arrays;

/**
 * One partition in the order that all writers list it: modules depth first, and a module's nodes by
 * descending flow. Among a module's children, submodules come before nodes.
 */
final class Outline {
  interface NodeVisitor {
    /** The rank is the node's position among its module's children, from 1. */
    void visit(int node, int rank) throws IOException;
  }

  private final NodeListing listing;
  private final Provenance provenance;
  private final ModuleFlows flows;
  private final Score score;
  private final int[] firstMember;
  private final int[] members;
  private final int[] numberInLevel;
  private final int[] modulesInLevel;

  Outline(NodeListing listing, Partition partition, Provenance provenance) {
    this.listing = listing;
    this.provenance = provenance;
    flows = ModuleFlows.of(listing.network(), partition);
    score = flows.score(provenance.objective());
    firstMember = new int[partition.moduleCount() + 1];
    numberInLevel = new int[partition.moduleCount()];
    modulesInLevel = new int[score.levels()];
    for (int module = ROOT; module < partition.moduleCount(); module++) {
      firstMember[module + 1] = firstMember[module] + flows.ownNodeCount(module);
      numberInLevel[module] = ++modulesInLevel[partition.depthOf(module)];
    }
    members = new int[listing.network().linkedNodeCount()];
    int[] next = firstMember.clone();
    for (int place = 0; place < members.length; place++) {
      int node = listing.byFlow(place);
      members[next[partition.moduleOf(node)]++] = node;
    }
  }

  NodeListing listing() {
    return listing;
  }

  Network network() {
    return listing.network();
  }

  Partition partition() {
    return flows.partition();
  }

  Provenance provenance() {
    return provenance;
  }

  ModuleFlows flows() {
    return flows;
  }

  Score score() {
    return score;
  }

  /** The share of the one-level code length that the modules save. */
  double relativeSavings() {
    return score.oneLevelCodelength() > 0
        ? score.extraCompression() / score.oneLevelCodelength()
        : 0;
  }

  int childCount(int module) {
    return partition().submoduleCount(module) + flows.ownNodeCount(module);
  }

  /** The modules at each level, from the top. */
  int[] modulesInLevels() {
    return Arrays.copyOfRange(modulesInLevel, 1, modulesInLevel.length);
  }

  /** A module and those above it, from the top, each numbered from 1 within its whole level. */
  int[] numbersOf(int module) {
    int[] numbers = new int[partition().depthOf(module)];
    for (int step = module; step != ROOT; step = partition().parentOf(step)) {
      numbers[partition().depthOf(step) - 1] = numberInLevel[step];
    }
    return numbers;
  }

  /** Visits the nodes directly in a module, on both sides. */
  void visitNodes(int module, NodeVisitor visitor) throws IOException {
    int rank = partition().submoduleCount(module);
    for (int member = firstMember[module]; member < firstMember[module + 1]; member++) {
      visitor.visit(members[member], ++rank);
    }
  }

  /** Visits the nodes directly in a module that are on a side which is shown. */
  void visitShownNodes(int module, NodeVisitor visitor) throws IOException {
    visitNodes(
        module,
        (node, rank) -> {
          if (listing.shows(node)) {
            visitor.visit(node, rank);
          }
        });
  }

  /** Each number followed by the separator. */
  static String terminated(int[] numbers, char separator) {
    StringBuilder text = new StringBuilder();
    for (int number : numbers) {
      text.append(number).append(separator);
    }
    return text.toString();
  }
}
