package biflow.formats;

import biflow.formats.text.Decimals;
import biflow.formats.text.NumberCells;
import biflow.formats.text.Text;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The side that an attribute puts each node of a graph file on. */
final class GraphSides {
  // igraph drops the underscore when it writes GML.
  private static final List<String> USUAL_NAMES =
      List.of("bipartite", "type", "side", "mode", "node_type", "nodetype");
  private static final String FROM_LINKS = "or let the links give the sides with --one-id-space";

  private final GraphAttributes attributes;
  private final String attribute;
  // The attribute's values in the order of their first use, and the nodes that have the second.
  private final List<String> kinds = new ArrayList<>();
  private final BitSet ofSecondKind = new BitSet();
  private boolean secondKindIsLeft;

  GraphSides(GraphAttributes attributes, ReadOptions options, Place file) {
    this.attributes = attributes;
    attribute =
        attributes
            .find(options.left().map(List::of).orElse(USUAL_NAMES))
            .orElseThrow(
                () ->
                    file.error(
                        "no node attribute %s gives the sides; add one, name another with --left%s, %s"
                            .formatted(
                                options
                                    .left()
                                    .map(Text::quoted)
                                    .orElse("\"bipartite\" or \"type\""),
                                attributes.names().isEmpty()
                                    ? ""
                                    : " (there are " + Text.quoted(attributes.names()) + ")",
                                FROM_LINKS)));
  }

  /** Notes the side of the node whose values the attributes now hold. */
  void add(int node, String id, Place place) {
    String kind = canonical(attributes.value(attribute));
    if (kind.isEmpty() || (!kinds.contains(kind) && kinds.size() == 2)) {
      throw place.error(
          "the node %s has %s for %s; every node needs one of the same two values. Name another attribute with --left, %s"
              .formatted(
                  Text.quoted(id),
                  kind.isEmpty() ? "no value" : "a third value, " + Text.quoted(kind) + ",",
                  Text.quoted(attribute),
                  FROM_LINKS));
    } else if (!kinds.contains(kind)) {
      kinds.add(ReadLimits.name(kind, place));
      secondKindIsLeft =
          number(kind) < number(kinds.get(0)) || kinds.indexOf(Side.LEFT.label()) == 1;
    }
    ofSecondKind.set(node, kinds.indexOf(kind) == 1);
  }

  /** Names the sides after the attribute's values, if those are words. */
  void nameIn(NetworkBuilder builder) {
    if (kinds.size() == 2 && Double.isNaN(number(kinds.get(0)) + number(kinds.get(1)))) {
      builder.sideName(Side.LEFT, kinds.get(secondKindIsLeft ? 1 : 0));
      builder.sideName(Side.RIGHT, kinds.get(secondKindIsLeft ? 0 : 1));
    }
  }

  Side of(int node) {
    return ofSecondKind.get(node) == secondKindIsLeft ? Side.LEFT : Side.RIGHT;
  }

  String attribute() {
    return attribute;
  }

  // igraph writes false and true, networkx 0 and 1 or False and True, and Gephi 0.0 and 1.0.
  private static String canonical(String value) {
    if (NumberCells.isTruthValue(value)) {
      return NumberCells.isFalse(value) ? "0" : "1";
    }
    return Double.isFinite(number(value)) ? Decimals.format(number(value)) : value;
  }

  private static double number(String value) {
    return Decimals.parse(value, '.');
  }
}
