package biflow.search;

/** Adds up one item's flows by the label of the other end. Between uses every sum is zero. */
final class FlowTally {
  double[] sums = new double[0];

  /** The labels whose sum is not zero, in the order met. */
  int[] labels = new int[0];

  void reserve(int labelLimit) {
    if (sums.length < labelLimit) {
      sums = new double[labelLimit + labelLimit / 8];
      labels = new int[sums.length];
    }
  }

  /** Adds an item's arcs to the {@code count} labels listed so far, and returns the new count. */
  int add(Graph graph, int item, int[] labelOf, int count) {
    double[] sums = this.sums;
    int[] labels = this.labels;
    int[] target = graph.target;
    double[] flow = graph.flow;
    int listed = count;
    for (int arc = graph.firstArc[item], end = graph.firstArc[item + 1]; arc < end; arc++) {
      int label = labelOf[target[arc]];
      double sum = sums[label];
      if (sum == 0) {
        labels[listed++] = label;
      }
      sums[label] = sum + flow[arc];
    }
    return listed;
  }
}
