package biflow.formats;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The ids and names of a graph file's nodes, numbered from 0 in the file's order. */
final class GraphNodes {
  private final GraphAttributes attributes;
  private final NameIndex ids = new NameIndex();
  private final List<String> names = new ArrayList<>();

  GraphNodes(GraphAttributes attributes) {
    this.attributes = attributes;
  }

  static InputException declaredTwice(String id, Place place) {
    return place.error("the node " + Text.quoted(id) + " is declared twice");
  }

  /** Adds the node whose values the attributes now hold, and returns its number. */
  int add(String id, Place place) {
    int node = ids.add(id, place);
    if (node < names.size()) {
      throw declaredTwice(id, place);
    }
    names.add(attributes.elementName(place));
    return node;
  }

  int find(String id, Place place) {
    int node = ids.find(id);
    if (node == NameIndex.ABSENT) {
      throw place.error("an edge names the node " + Text.quoted(id) + ", which is not declared");
    }
    return node;
  }

  /** Makes the network of links that were given by these nodes' numbers. */
  Network network(NetworkDraft draft, IntFunction<Side> sideOf) {
    boolean numbered =
        IntStream.range(0, ids.size())
            .mapToObj(ids::name)
            .allMatch(id -> Long.toString(Decimals.whole(id)).equals(id) && !id.equals("-1"));
    int[] indexInSide = new int[ids.size()];
    for (int node = 0; node < indexInSide.length; node++) {
      String name = names.get(node);
      Side side = sideOf.apply(node);
      indexInSide[node] =
          numbered
              ? draft.nodes().addNode(side, name, Decimals.whole(ids.name(node)))
              : draft.nodes().addNode(side, name.isEmpty() ? Text.tidy(ids.name(node)) : name);
    }
    return draft.build(node -> indexInSide[node], node -> indexInSide[node]);
  }
}
