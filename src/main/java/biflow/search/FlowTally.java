package biflow.search;

/** Adds up one item's flows by the label of the other end. Between uses every sum is zero. */
final class FlowTally {
  double[] sums = new double[0];

  /** The labels whose sum is not zero, in the order met. */
  int[] labels = new int[0];

  void reserve(int labelLimit) {
    if (sums.length < labelLimit) {
      sums = new double[labelLimit + labelLimit / 8];
      // One more, since a label is written before it is known to be new.
      labels = new int[sums.length + 1];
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
      labels[listed] = label;
      listed += oneIfZero(sum);
      sums[label] = sum + flow[arc];
    }
    return listed;
  }

  /** Zeroes the sums of the labels listed. */
  void clear(int count) {
    for (int index = 0; index < count; index++) {
      sums[labels[index]] = 0;
    }
  }

  /** For a sum of flows. A branch in its place is mispredicted, and slows a trial by a tenth. */
  static int oneIfZero(double sum) {
    return (int) ((Double.doubleToRawLongBits(sum) - 1) >>> 63);
  }
}
