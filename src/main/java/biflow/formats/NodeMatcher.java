package biflow.formats;

import static biflow.mapequation.Partition.ROOT;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.Side;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the node that each row of a partition file means.
 *
 * <p>Ids decide if the names agree with them. Otherwise names decide, because a network's nodes are
 * numbered differently when it is read from another format or cut to one component.
 */
final class NodeMatcher {
  private static final int UNKNOWN = -1;
  private static final int SEVERAL = -2;
  static final String NEEDS_SIDES =
      "where both sides use the same names or numbers, give the partition as a table with the columns node, side (left or right) and module";

  private static final Pattern SPACES = Pattern.compile("  +");

  private final Network network;
  private final PartitionRows rows;
  private final IdIndex ids = new IdIndex();

  private NodeMatcher(Network network, PartitionRows rows) {
    this.network = network;
    this.rows = rows;
    for (int node = 0; node < network.nodeCount(); node++) {
      ids.add(network.id(node), rows.file());
    }
  }

  static Partition partition(Network network, PartitionRows rows) {
    NodeMatcher matcher = new NodeMatcher(network, rows);
    return matcher.assign(matcher.match());
  }

  private int[] match() {
    int[] byId = each(row -> ids.find(rows.id(row)));
    int[] agreeing =
        each(row -> byId[row] != UNKNOWN && agrees(row, byId[row]) ? byId[row] : UNKNOWN);
    if (found(agreeing) == rows.size()) {
      return agreeing;
    }
    int[] byName = byName();
    // Infomap names a node by its id when it has no name, and ids from the input outlast a
    // renaming.
    boolean idsAreSure =
        network.hasGivenIds() || IntStream.range(0, rows.size()).allMatch(this::isUnnamed);
    int[] fallback = idsAreSure ? byId : agreeing;
    return found(byName) == rows.size() || found(byName) > found(fallback) ? byName : fallback;
  }

  private boolean agrees(int row, int node) {
    String name = rows.name(row);
    return rows.side(row).map(side -> side == network.side(node)).orElse(true)
        && (name.isEmpty()
            || name.equals(network.name(node))
            || key(name).equals(key(network.name(node))));
  }

  private boolean isUnnamed(int row) {
    return rows.name(row).isEmpty() || Decimals.whole(rows.name(row)) == rows.id(row);
  }

  private int[] byName() {
    Map<String, Integer> left = new HashMap<>();
    Map<String, Integer> right = new HashMap<>();
    for (int node = 0; node < network.nodeCount(); node++) {
      (network.side(node) == Side.LEFT ? left : right)
          .merge(key(network.name(node)), node, (one, other) -> SEVERAL);
    }
    return each(
        row -> {
          // Beside a side, an id may be the number that names the node in the network's file.
          boolean numbered = rows.name(row).isEmpty() && rows.side(row).isPresent();
          String name = numbered ? Long.toString(rows.id(row)) : key(rows.name(row));
          int onLeft = left.getOrDefault(name, UNKNOWN);
          int onRight = right.getOrDefault(name, UNKNOWN);
          if (onLeft == UNKNOWN || onRight == UNKNOWN) {
            return onLeft == UNKNOWN ? onRight : onLeft;
          }
          Optional<Side> side = rows.side(row);
          return side.isEmpty() ? SEVERAL : side.get() == Side.LEFT ? onLeft : onRight;
        });
  }

  // What is left of a name after any writer has made it safe.
  static String key(String name) {
    String safe = SPACES.matcher(Text.tidy(Text.quotable(name))).replaceAll(" ");
    return safe.length() > 1 && safe.charAt(0) == '\'' && "=+-@".indexOf(safe.charAt(1)) >= 0
        ? safe.substring(1)
        : safe;
  }

  private Partition assign(int[] nodes) {
    int[] modules = new int[network.nodeCount()];
    Arrays.fill(modules, Partition.NONE);
    BitSet listed = new BitSet();
    for (int row = 0; row < nodes.length; row++) {
      if (nodes[row] == SEVERAL) {
        throw rows.place(row)
            .error(
                "several nodes are named "
                    + Text.quoted(rows.name(row))
                    + "; "
                    + cure("give each row its side or id"));
      } else if (nodes[row] == UNKNOWN) {
        // An unassigned node takes no part, so it may be one that --largest-component has cut.
        if (rows.module(row) == Partition.NONE) {
          continue;
        }
        throw rows.place(row)
            .error(
                "the network has no node %s; %s"
                    .formatted(
                        describe(rows.name(row), rows.id(row)),
                        cure(
                            "the partition must come from the same network, read with the same options")));
      } else if (listed.get(nodes[row])) {
        throw rows.place(row)
            .error(
                "node %s is listed twice; %s"
                    .formatted(
                        describe(rows.name(row), rows.id(row)), cure("give each node one module")));
      }
      listed.set(nodes[row]);
      modules[nodes[row]] = rows.module(row);
    }
    refuseLacking(modules);
    return Partition.of(network, modules, rows.parentOfModules());
  }

  private void refuseLacking(int[] modules) {
    int[] lacking =
        IntStream.range(0, modules.length)
            .filter(node -> network.isLinked(node) && modules[node] < ROOT)
            .toArray();
    if (lacking.length == 0) {
      return;
    }
    Side side = network.side(lacking[0]);
    boolean wholeSide =
        lacking.length == network.linkedNodeCount(side)
            && network.side(lacking[lacking.length - 1]) == side;
    throw rows.file()
        .error(
            "the partition lacks %s of the network, such as %s; %s"
                .formatted(
                    Text.count(lacking.length, "linked node"),
                    describe(network.givenName(lacking[0]), network.id(lacking[0])),
                    wholeSide
                        ? "it must hold both sides, so write it without --side or"
                            + " --hide-bipartite-nodes"
                        : cure(
                            "if it was made with --largest-component, give that option here too")));
  }

  private String cure(String usual) {
    boolean sideless = rows.side(0).isEmpty() && SharedNames.of(network).isPresent();
    return sideless ? usual + ", and " + NEEDS_SIDES : usual;
  }

  private static String describe(String name, long id) {
    if (name.isEmpty() || id == PartitionRows.NO_ID) {
      return name.isEmpty() ? Long.toString(id) : Text.quoted(name);
    }
    return Text.quoted(name) + " (id " + id + ")";
  }

  private int[] each(IntUnaryOperator nodeOfRow) {
    return IntStream.range(0, rows.size()).map(nodeOfRow).toArray();
  }

  private static long found(int[] nodes) {
    return Arrays.stream(nodes).filter(node -> node >= 0).count();
  }
}
