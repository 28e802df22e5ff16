package biflow.search;

import java.util.Arrays;

/** Orders for a graph's items. Each gives the new number of every item. */
final class NodeOrder {
  private static final int HASH_ROUNDS = 4;
  private static final int BLOCK = 512;

  private NodeOrder() {}

  /**
   * Keeps the items of a roughly grown module near each other in memory, and sorts each block by
   * degree, so that the processor foresees where an item's arcs end. A trial gains a tenth.
   */
  static int[] byModules(Graph graph) {
    Problem problem = new Problem(graph, 0, new CostFunction(0, 0, 1));
    int[] items = new FlatSearch(new SearchSteps()).grow(problem).siblings().members().items;
    long[] keys = new long[graph.size];
    Arrays.setAll(keys, place -> (long) graph.degree(items[place]) << 32 | items[place]);
    for (int from = 0; from < graph.size; from += BLOCK) {
      Arrays.sort(keys, from, Math.min(graph.size, from + BLOCK));
    }
    int[] number = new int[graph.size];
    for (int place = 0; place < graph.size; place++) {
      number[(int) keys[place]] = place;
    }
    return number;
  }

  /**
   * Breadth first, with choices made by a hash of each item's surroundings, so the order of the
   * rows in a user's file almost never changes what the search sees.
   */
  static int[] breadthFirst(Graph graph) {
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
