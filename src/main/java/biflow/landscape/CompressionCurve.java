package biflow.landscape;

import static biflow.mapequation.Bits.plogp;

import biflow.mapequation.ModuleFlows;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import java.util.HashMap;
import java.util.Map;

/**
 * One partition's extra compression as a function of α, cheap enough to evaluate thousands of times
 * whatever the number of modules.
 *
 * <p>With s = |1 − 2α|, a module with boundary flow q and lean r = |imbalance| / q saves 2q·J(sr)
 * bits more than it does at α = 1/2, where J(x) = 1 − H((1 + x) / 2) = Σ x²ⁿ / (2n(2n − 1) ln 2).
 * The series of all modules add up to one polynomial in s². Where r is near 1 the series converges
 * too slowly, so those modules are evaluated directly, equal leans together.
 *
 * <p>A Markov time multiplies q. It also gives the codebook of a leaf, used at the rate u, a lean r
 * of its own, which costs u·J(sr) bits.
 */
final class CompressionCurve {
  private static final double STEEP_LEAN = 0.97;
  // At the steep lean, the terms after these add up to less than 1e-16.
  private static final int TERMS = 450;
  private static final double NEGLIGIBLE_POWER = 1e-16;
  private static final double LN_2 = StrictMath.log(2);

  private final double withoutMemory;
  private final double[] coefficients = new double[TERMS];
  private int termsInUse;
  private final double[] steepLeans;
  private final double[] steepFlows;

  CompressionCurve(ModuleFlows flows, double markovTime) {
    withoutMemory =
        flows.extraCompression(new Objective(NodeTypeMemory.ofInformation(0), markovTime));
    Map<Double, Double> steep = new HashMap<>();
    for (int module = 0; module < flows.partition().moduleCount(); module++) {
      add(markovTime, flows.boundaryFlow(module), flows.imbalance(module), steep);
      add(-0.5, flows.useRate(module, markovTime), flows.useImbalance(module, markovTime), steep);
    }
    for (int term = 0; term < termsInUse; term++) {
      coefficients[term] /= (2.0 * term + 2) * (2.0 * term + 1) * LN_2;
    }
    steepLeans = steep.keySet().stream().mapToDouble(Double::doubleValue).sorted().toArray();
    steepFlows = new double[steepLeans.length];
    for (int index = 0; index < steepLeans.length; index++) {
      steepFlows[index] = steep.getOrDefault(steepLeans[index], 0.0);
    }
  }

  /** The bits saved against the one-level code. */
  double at(double alpha) {
    double contrast = Math.abs(1 - 2 * alpha);
    double gain = 0;
    for (int term = termsInUse - 1; term >= 0; term--) {
      gain = (gain + coefficients[term]) * contrast * contrast;
    }
    for (int index = 0; index < steepLeans.length; index++) {
      double perceived = contrast * steepLeans[index];
      gain += steepFlows[index] * (1 + plogp((1 + perceived) / 2) + plogp((1 - perceived) / 2));
    }
    return withoutMemory + 2 * gain;
  }

  private void add(double factor, double rate, double imbalance, Map<Double, Double> steep) {
    if (rate > 0) {
      double lean = Math.min(1, Math.abs(imbalance) / rate);
      if (lean > STEEP_LEAN) {
        steep.merge(lean, factor * rate, Double::sum);
      } else {
        addSeries(factor * rate, lean);
      }
    }
  }

  private void addSeries(double flow, double lean) {
    int term = 0;
    for (double power = lean * lean; term < TERMS && power > NEGLIGIBLE_POWER; term++) {
      coefficients[term] += flow * power;
      power *= lean * lean;
    }
    termsInUse = Math.max(termsInUse, term);
  }
}
