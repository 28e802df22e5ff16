package biflow.search;

import java.util.Arrays;

/**
 * Numbers a graph's items breadth first, so that neighbours lie near each other in memory and each
 * component is one run. Choices are made by a hash of each item's surroundings, so the order of the
 * rows in a user's file almost never changes what the search sees.
 */
final class NodeOrder {
  private static final int HASH_ROUNDS = 4;

  private NodeOrder() {}

  /** The new number of each item. */
  static int[] of(Graph graph) {
    long[] keys = keys(graph);
    long[] roots = keys.clone();
    Arrays.sort(roots);
    int[] number = new int[graph.size];
    Arrays.fill(number, -1);
    long[] visited = new long[graph.size];
    int count = 0;
    int next = 0;
    for (long root : roots) {
      if (number[(int) root] < 0) {
        number[(int) root] = count;
        visited[count++] = root;
      }
      for (; next < count; next++) {
        int item = (int) visited[next];
        number[item] = next;
        int firstNew = count;
        for (int arc = graph.firstArc[item]; arc < graph.firstArc[item + 1]; arc++) {
          int other = graph.target[arc];
          if (number[other] < 0) {
            number[other] = count;
            visited[count++] = keys[other];
          }
        }
        Arrays.sort(visited, firstNew, count);
      }
    }
    return number;
  }

  // A hash in the upper half, the item in the lower.
  private static long[] keys(Graph graph) {
    long[] hash = new long[graph.size];
    Arrays.setAll(
        hash,
        item ->
            SplitMix64.mix(
                SplitMix64.mix(coarse(graph.wordRate[item])) + coarse(graph.imbalance[item])));
    long[] around = new long[graph.size];
    for (int round = 0; round < HASH_ROUNDS; round++) {
      for (int item = 0; item < graph.size; item++) {
        for (int arc = graph.firstArc[item]; arc < graph.firstArc[item + 1]; arc++) {
          around[item] += hash[graph.target[arc]] * (2 * coarse(graph.flow[arc]) + 1);
        }
      }
      Arrays.setAll(hash, item -> SplitMix64.mix(hash[item] + around[item]));
    }
    Arrays.setAll(hash, item -> hash[item] << 32 | item);
    return hash;
  }

  // Drops the digits in which scaling all weights could leave a trace.
  private static long coarse(double flow) {
    return (Double.doubleToRawLongBits(flow) + (1L << 39) + (1L << 25) / 3) >>> 40;
  }
}
