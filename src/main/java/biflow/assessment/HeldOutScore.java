package biflow.assessment;

import biflow.assessment.modularity.ModuleWeights;
import biflow.assessment.sampling.Fold;
import biflow.assessment.sampling.Links;
import java.util.ArrayList;
import java.util.List;

/**
 * Scores one recipe's modules on the hidden links of fold after fold.
 *
 * <p>In the kept links, let A and B be a module's shares of left and right strength, and ω its
 * share of the weight inside modules. A hidden link inside it is r = ω / (A B) times as likely
 * under the modules as under the strengths alone, and any other has r = 0. The gain is the weighted
 * mean of log₂(1 − λ + λr), at the best λ.
 */
final class HeldOutScore {
  private static final int HALVINGS = 40;
  private static final double LN_2 = StrictMath.log(2);

  /** Hidden links with one ratio r: the sum of their weights, and of the squares. */
  private record Lot(double ratio, double weight, double squares) {}

  private final double totalWeight;
  private final List<Lot> lots = new ArrayList<>();
  private final List<PartitionShape> shapes = new ArrayList<>();
  private int links;
  private int decoysInside;

  /** Weights are divided by the network's total, so that no square overflows. */
  HeldOutScore(double totalWeight) {
    this.totalWeight = totalWeight;
  }

  void add(Fold fold, Links decoys, int[] moduleOfNode) {
    ModuleWeights kept = new ModuleWeights(fold.kept(), moduleOfNode);
    int outside = kept.moduleLimit();
    double[] weights = new double[outside + 1];
    double[] squares = new double[outside + 1];
    Links hidden = fold.hidden();
    for (int link = 0; link < hidden.count(); link++) {
      int module = moduleOfNode[hidden.left(link)];
      int lot = module == moduleOfNode[hidden.right(link)] ? module : outside;
      double weight = hidden.weight(link) / totalWeight;
      weights[lot] += weight;
      squares[lot] += weight * weight;
      decoysInside += moduleOfNode[decoys.left(link)] == moduleOfNode[decoys.right(link)] ? 1 : 0;
    }
    double insideShare = kept.insideShare();
    for (int lot = 0; lot <= outside; lot++) {
      if (squares[lot] > 0) {
        boolean predicted = lot < outside && kept.inside(lot) > 0 && kept.expected(lot) > 0;
        double ratio = predicted ? kept.inside(lot) / insideShare / kept.expected(lot) : 0;
        lots.add(new Lot(ratio, weights[lot], squares[lot]));
      }
    }
    shapes.add(PartitionShape.of(fold.kept(), moduleOfNode, kept));
    links += hidden.count();
  }

  Prediction prediction() {
    if (lots.isEmpty()) {
      return new Prediction(
          new HeldOutEvidence(0, 0, shapes.size(), 0, 0, 0), 0, PartitionShape.mean(shapes));
    }
    double weight = 0;
    double squares = 0;
    double inside = 0;
    for (Lot lot : lots) {
      weight += lot.weight;
      squares += lot.squares;
      inside += lot.ratio > 0 ? lot.weight : 0;
    }
    double effectiveLinks = weight * weight / squares;
    // Laplace's rule: even if every link so far fell inside, the next may not.
    double trust = bestTrust((effectiveLinks + 1) / (effectiveLinks + 2));
    double gain = 0;
    for (Lot lot : lots) {
      gain += lot.weight / weight * bits(lot, trust);
    }
    double spread = 0;
    for (Lot lot : lots) {
      double deviation = bits(lot, trust) - gain;
      spread += lot.squares * deviation * deviation;
    }
    return new Prediction(
        new HeldOutEvidence(
            Math.max(0, gain),
            Math.sqrt(spread) / weight,
            shapes.size(),
            links,
            inside / weight,
            (double) decoysInside / links),
        effectiveLinks,
        PartitionShape.mean(shapes));
  }

  /** λ. The gain is concave in it, so the sign of the slope tells where the top is. */
  private double bestTrust(double highest) {
    double low = 0;
    double high = highest;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = (low + high) / 2;
      double slope = 0;
      for (Lot lot : lots) {
        slope += lot.weight * (lot.ratio - 1) / (1 + middle * (lot.ratio - 1));
      }
      if (slope > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double bits(Lot lot, double trust) {
    return StrictMath.log1p(trust * (lot.ratio - 1)) / LN_2;
  }
}
