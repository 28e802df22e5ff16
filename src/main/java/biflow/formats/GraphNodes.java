package biflow.formats;

import biflow.formats.text.Decimals;
import biflow.formats.text.NumberCells;
import biflow.formats.text.Text;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The nodes of a graph file, and the side that an attribute puts each of them on. */
final class GraphNodes {
  private static final List<String> SIDE_ATTRIBUTES =
      List.of("bipartite", "type", "side", "mode", "node_type", "nodetype");

  private final GraphAttributes attributes;
  private final String sideAttribute;
  private final NameIndex ids = new NameIndex();
  private final List<String> names = new ArrayList<>();
  // The attribute's values in the order of their first use, and the nodes that have the second.
  private final List<String> kinds = new ArrayList<>();
  private final BitSet ofSecondKind = new BitSet();
  private boolean secondKindIsLeft;

  GraphNodes(GraphAttributes attributes, ReadOptions options, Place file) {
    this.attributes = attributes;
    sideAttribute =
        attributes
            .find(options.left().map(List::of).orElse(SIDE_ATTRIBUTES))
            .orElseThrow(
                () ->
                    file.error(
                        "no node attribute %s gives the sides; add one, or name another with --left%s"
                            .formatted(
                                options
                                    .left()
                                    .map(Text::quoted)
                                    .orElse("\"bipartite\" or \"type\""),
                                attributes.names().isEmpty()
                                    ? ""
                                    : " (there are " + Text.quoted(attributes.names()) + ")")));
  }

  /** Adds the node whose values the attributes now hold. */
  void add(String id, Place place) {
    int node = ids.add(id, place);
    if (node < names.size()) {
      throw place.error("the node " + Text.quoted(id) + " is declared twice");
    }
    names.add(attributes.elementName(place));
    String kind = canonical(attributes.value(sideAttribute));
    if (kind.isEmpty() || (!kinds.contains(kind) && kinds.size() == 2)) {
      throw place.error(
          "the node %s has %s for %s; every node needs one of the same two values"
              .formatted(
                  Text.quoted(id),
                  kind.isEmpty() ? "no value" : "a third value, " + Text.quoted(kind) + ",",
                  Text.quoted(sideAttribute)));
    } else if (!kinds.contains(kind)) {
      kinds.add(ReadLimits.name(kind, place));
    }
    ofSecondKind.set(node, kinds.indexOf(kind) == 1);
  }

  /** Adds all nodes to the network, and returns each one's index within its side. */
  int[] addTo(NetworkBuilder builder) {
    if (kinds.size() == 2) {
      double first = Decimals.parse(kinds.get(0), '.');
      double second = Decimals.parse(kinds.get(1), '.');
      secondKindIsLeft = second < first || kinds.get(1).equals(Side.LEFT.label());
      if (Double.isNaN(first + second)) {
        builder.sideName(Side.LEFT, kinds.get(secondKindIsLeft ? 1 : 0));
        builder.sideName(Side.RIGHT, kinds.get(secondKindIsLeft ? 0 : 1));
      }
    }
    boolean numbered =
        IntStream.range(0, ids.size())
            .mapToObj(ids::name)
            .allMatch(id -> Long.toString(Decimals.whole(id)).equals(id) && !id.equals("-1"));
    int[] indexInSide = new int[ids.size()];
    for (int node = 0; node < indexInSide.length; node++) {
      String name = names.get(node);
      indexInSide[node] =
          numbered
              ? builder.addNode(side(node), name, Decimals.whole(ids.name(node)))
              : builder.addNode(side(node), name.isEmpty() ? Text.tidy(ids.name(node)) : name);
    }
    return indexInSide;
  }

  int find(String id, Place place) {
    int node = ids.find(id);
    if (node == NameIndex.ABSENT) {
      throw place.error("an edge names the node " + Text.quoted(id) + ", which is not declared");
    }
    return node;
  }

  Side side(int node) {
    return ofSecondKind.get(node) == secondKindIsLeft ? Side.LEFT : Side.RIGHT;
  }

  String sideAttribute() {
    return sideAttribute;
  }

  // igraph writes false and true, networkx 0 and 1 or False and True, and Gephi 0.0 and 1.0.
  private static String canonical(String value) {
    if (NumberCells.isTruthValue(value)) {
      return NumberCells.isFalse(value) ? "0" : "1";
    }
    double number = Decimals.parse(value, '.');
    return Double.isFinite(number) ? Decimals.format(number) : value;
  }
}
