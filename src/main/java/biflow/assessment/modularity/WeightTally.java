package biflow.assessment.modularity;

/** Sums of weights by key, cleared in time proportional to the keys that were used. */
final class WeightTally {
  private final double[] weights;
  private final int[] keys;
  private int count;

  WeightTally(int keyLimit) {
    weights = new double[keyLimit];
    keys = new int[keyLimit];
  }

  void add(int key, double weight) {
    if (weights[key] == 0 && weight > 0) {
      keys[count++] = key;
    }
    weights[key] += weight;
  }

  int count() {
    return count;
  }

  /** The keys with weight, in the order in which they came. */
  int key(int index) {
    return keys[index];
  }

  double weightOf(int key) {
    return weights[key];
  }

  void clear() {
    while (count > 0) {
      weights[keys[--count]] = 0;
    }
  }
}
