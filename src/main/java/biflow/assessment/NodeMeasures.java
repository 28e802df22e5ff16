package biflow.assessment;

import java.util.Arrays;
import java.util.OptionalDouble;

/** How each node sits in the recommended partition. An isolated node has zeros, and no z. */
public final class NodeMeasures {
  private final double[] flow;
  private final double[] confidence;
  private final double[] z;
  private final double[] c;

  /** Keeps the arrays, each with a value for every node. A missing z is NaN. */
  public NodeMeasures(double[] flow, double[] confidence, double[] z, double[] c) {
    if (confidence.length != flow.length || z.length != flow.length || c.length != flow.length) {
      throw new IllegalArgumentException("flow, confidence, z and c differ in length");
    }
    this.flow = flow;
    this.confidence = confidence;
    this.z = z;
    this.c = c;
  }

  public int nodeCount() {
    return confidence.length;
  }

  /** The node's visit rate. */
  public double flow(int node) {
    return flow[node];
  }

  /** The share of searches, each without a fifth of the links, that kept the node in its module. */
  public double confidence(int node) {
    return confidence[node];
  }

  /**
   * The node's links inside its module, in standard deviations above the mean of the module's nodes
   * of its side. Empty where it is the only one.
   */
  public OptionalDouble z(int node) {
    return Double.isNaN(z[node]) ? OptionalDouble.empty() : OptionalDouble.of(z[node]);
  }

  /** 0 if all the node's links lead to one module, and near 1 if they spread over many. */
  public double c(int node) {
    return c[node];
  }

  public Role role(int node) {
    return Role.of(z[node], c[node]);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof NodeMeasures that
        && Arrays.equals(flow, that.flow)
        && Arrays.equals(confidence, that.confidence)
        && Arrays.equals(z, that.z)
        && Arrays.equals(c, that.c);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(new double[][] {flow, confidence, z, c});
  }

  @Override
  public String toString() {
    return "NodeMeasures[" + nodeCount() + " nodes]";
  }
}
