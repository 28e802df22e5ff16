package biflow.assessment.modularity;

/** The items of a graph in groups, and what a move between groups does to the modularity. */
final class Groups {
  final int[] groupOfItem;
  private final ItemGraph graph;
  private final double resolution;
  private final double[] leftStrength;
  private final double[] rightStrength;
  private final int[] sizes;

  /** Keeps and changes the array, whose numbers must be below the number of items. */
  Groups(ItemGraph graph, int[] groupOfItem, double resolution) {
    this.graph = graph;
    this.groupOfItem = groupOfItem;
    this.resolution = resolution;
    leftStrength = new double[graph.size];
    rightStrength = new double[graph.size];
    sizes = new int[graph.size];
    for (int item = 0; item < graph.size; item++) {
      put(item, groupOfItem[item]);
    }
  }

  int size(int group) {
    return sizes[group];
  }

  /** Takes an item out of its group's sums, until {@link #put}. */
  void lift(int item) {
    int group = groupOfItem[item];
    leftStrength[group] -= graph.leftStrength[item];
    rightStrength[group] -= graph.rightStrength[item];
    sizes[group]--;
  }

  void put(int item, int group) {
    groupOfItem[item] = group;
    leftStrength[group] += graph.leftStrength[item];
    rightStrength[group] += graph.rightStrength[item];
    sizes[group]++;
  }

  /** The modularity that a lifted item adds in a group, over standing alone. */
  double gain(int item, int group, double weightToGroup) {
    return weightToGroup
        - resolution
            * (graph.leftStrength[item] * rightStrength[group]
                + graph.rightStrength[item] * leftStrength[group]);
  }

  /** Renumbers groups from 0 in order of appearance, and returns how many there are. */
  static int compact(int[] groups, int limit) {
    int[] numbers = new int[limit];
    int count = 0;
    for (int item = 0; item < groups.length; item++) {
      if (numbers[groups[item]] == 0) {
        numbers[groups[item]] = ++count;
      }
      groups[item] = numbers[groups[item]] - 1;
    }
    return count;
  }
}
