package biflow.network;

import java.util.Arrays;

/** The connected components of a network. Isolated nodes do not count as components. */
public final class Components {
  private final Network network;
  // A component's representative is its lowest node.
  private final int[] representative;

  private Components(Network network) {
    this.network = network;
    representative = new int[network.nodeCount()];
    Arrays.setAll(representative, node -> node);
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        int one = find(left);
        int other = find(network.rightEnd(link));
        representative[Math.max(one, other)] = Math.min(one, other);
      }
    }
    Arrays.setAll(representative, this::find);
  }

  public static Components of(Network network) {
    return new Components(network);
  }

  public int count() {
    int count = 0;
    for (int node = 0; node < representative.length; node++) {
      if (representative[node] == node && network.isLinked(node)) {
        count++;
      }
    }
    return count;
  }

  /** The component with the most nodes, the first on a tie. Its nodes keep their names and ids. */
  public Network largest() {
    int[] sizes = new int[representative.length];
    Arrays.stream(representative).forEach(component -> sizes[component]++);
    int largest = 0;
    for (int component = 1; component < sizes.length; component++) {
      if (sizes[component] > sizes[largest]) {
        largest = component;
      }
    }
    return sizes[largest] == network.nodeCount() ? network : extract(largest);
  }

  private Network extract(int component) {
    NetworkBuilder builder = Network.builder();
    for (Side side : Side.values()) {
      builder.sideName(side, network.sideName(side));
    }
    int[] index = new int[representative.length];
    for (int node = 0; node < index.length; node++) {
      if (representative[node] == component) {
        // An unnamed node is known by its number, which is about to change.
        index[node] =
            network.hasGivenIds()
                ? builder.addNode(network.side(node), network.givenName(node), network.id(node))
                : builder.addNode(network.side(node), network.name(node));
      }
    }
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      if (representative[left] == component) {
        for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
          builder.addLink(index[left], index[network.rightEnd(link)], network.weight(link));
        }
      }
    }
    return builder.build();
  }

  private int find(int node) {
    int current = node;
    while (representative[current] != current) {
      representative[current] = representative[representative[current]];
      current = representative[current];
    }
    return current;
  }
}
