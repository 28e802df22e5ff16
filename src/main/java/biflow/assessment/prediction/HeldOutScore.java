package biflow.assessment.prediction;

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
 *
 * <p>That code also spends probability on pairs that are linked already, where no hidden link can
 * fall. In a dense network most of those lie inside modules, so it undersells them and prefers too
 * few. A code for the free pairs alone saves −log₂(1 − λ + λc) more, where c is the mean r of free
 * pairs, and prefers small dense cores instead. The gain is the mean of the two. The decoys give c;
 * in a sparse network it is 1, and the codes agree.
 */
public final class HeldOutScore {
  private static final int HALVINGS = 40;
  // A module counts as this many decoys' worth of uncrowded, so that a few lucky ones change
  // little.
  private static final double PRIOR_DECOYS = 3;
  private static final double LN_2 = StrictMath.log(2);

  /** Hidden links with one ratio r: the sum of their weights, and of the squares. */
  private record Lot(double ratio, double weight, double squares) {}

  private final double totalWeight;
  private final List<Lot> lots = new ArrayList<>();
  private final List<PartitionShape> shapes = new ArrayList<>();
  private int links;
  private int decoysInside;
  private double freeRatios;

  /** Weights are divided by the network's total, so that no square overflows. */
  public HeldOutScore(double totalWeight) {
    this.totalWeight = totalWeight;
  }

  public void add(Fold fold, Links decoys, int[] moduleOfNode) {
    ModuleWeights kept = new ModuleWeights(fold.kept(), moduleOfNode);
    shapes.add(PartitionShape.of(fold.kept(), moduleOfNode, kept));
    links += fold.hidden().count();
    addHidden(fold.hidden(), moduleOfNode, kept);
    addDecoys(decoys, moduleOfNode, kept);
  }

  private void addHidden(Links hidden, int[] moduleOfNode, ModuleWeights kept) {
    int outside = kept.moduleLimit();
    double[] weights = new double[outside + 1];
    double[] squares = new double[outside + 1];
    for (int link = 0; link < hidden.count(); link++) {
      int module = moduleOfNode[hidden.left(link)];
      int lot = module == moduleOfNode[hidden.right(link)] ? module : outside;
      double weight = hidden.weight(link) / totalWeight;
      weights[lot] += weight;
      squares[lot] += weight * weight;
    }
    double insideShare = kept.insideShare();
    for (int lot = 0; lot <= outside; lot++) {
      if (squares[lot] > 0) {
        boolean predicted = lot < outside && kept.inside(lot) > 0 && kept.expected(lot) > 0;
        double ratio = predicted ? kept.inside(lot) / insideShare / kept.expected(lot) : 0;
        lots.add(new Lot(ratio, weights[lot], squares[lot]));
      }
    }
  }

  /** A module's room is the decoys inside it, over those that would be if every pair were free. */
  private void addDecoys(Links decoys, int[] moduleOfNode, ModuleWeights kept) {
    int[] leftEnds = new int[kept.moduleLimit()];
    int[] rightEnds = new int[kept.moduleLimit()];
    int[] inside = new int[kept.moduleLimit()];
    for (int link = 0; link < decoys.count(); link++) {
      int one = moduleOfNode[decoys.left(link)];
      int other = moduleOfNode[decoys.right(link)];
      leftEnds[one]++;
      rightEnds[other]++;
      inside[one] += one == other ? 1 : 0;
    }
    double insideShare = kept.insideShare();
    double freeRatio = 1;
    for (int module = 0; module < inside.length; module++) {
      decoysInside += inside[module];
      if (kept.inside(module) > 0 && decoys.count() > 0) {
        double uncrowded = (double) leftEnds[module] * rightEnds[module] / decoys.count();
        double room = (inside[module] + PRIOR_DECOYS) / (uncrowded + PRIOR_DECOYS);
        freeRatio += kept.inside(module) / insideShare * (room - 1);
      }
    }
    freeRatios += freeRatio * decoys.count();
  }

  public Prediction prediction() {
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
    double freeRatio = freeRatios / links;
    double trust = bestTrust(weight, freeRatio, (effectiveLinks + 1) / (effectiveLinks + 2));
    double gain = 0;
    for (Lot lot : lots) {
      gain += lot.weight / weight * bits(lot.ratio, trust);
    }
    double spread = 0;
    for (Lot lot : lots) {
      double deviation = bits(lot.ratio, trust) - gain;
      spread += lot.squares * deviation * deviation;
    }
    return new Prediction(
        new HeldOutEvidence(
            Math.max(0, gain - bits(freeRatio, trust) / 2),
            Math.sqrt(spread) / weight,
            shapes.size(),
            links,
            inside / weight,
            (double) decoysInside / links),
        effectiveLinks,
        PartitionShape.mean(shapes));
  }

  /** λ. The gain has one top, and the sign of the slope tells where. */
  private double bestTrust(double weight, double freeRatio, double highest) {
    double low = 0;
    double high = highest;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = (low + high) / 2;
      double slope = -slope(freeRatio, middle) / 2;
      for (Lot lot : lots) {
        slope += lot.weight / weight * slope(lot.ratio, middle);
      }
      if (slope > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double slope(double ratio, double trust) {
    return (ratio - 1) / (1 + trust * (ratio - 1));
  }

  private static double bits(double ratio, double trust) {
    return StrictMath.log1p(trust * (ratio - 1)) / LN_2;
  }
}
