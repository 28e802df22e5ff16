package biflow.mapequation;

import biflow.network.Network;
import biflow.network.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The code length from its definition: follow every step and count every code word it uses. */
final class LiteralCodelength {
  private final Map<Integer, Map<String, double[]>> books = new HashMap<>();

  private final double markovTime;

  private LiteralCodelength(double markovTime) {
    this.markovTime = markovTime;
  }

  static double of(Network network, Partition partition, Objective objective) {
    double alpha = objective.memory().alpha();
    LiteralCodelength code = new LiteralCodelength(objective.markovTime());
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        double rate = network.weight(link) / (2 * network.totalWeight());
        code.step(partition, left, network.rightEnd(link), Side.RIGHT, rate);
        code.step(partition, network.rightEnd(link), left, Side.LEFT, rate);
      }
    }
    return code.bits(alpha) + code.bits(1 - alpha);
  }

  private void step(Partition partition, int from, int to, Side arrival, double rate) {
    List<Integer> origin = ancestors(partition, from);
    List<Integer> goal = ancestors(partition, to);
    double crossing = markovTime * rate;
    origin.stream().filter(m -> !goal.contains(m)).forEach(m -> use(m, "exit", arrival, crossing));
    goal.stream()
        .filter(m -> !origin.contains(m))
        .forEach(m -> use(partition.parentOf(m), "enter " + m, arrival, crossing));
    use(partition.moduleOf(to), "visit " + to, arrival, rate);
  }

  private static List<Integer> ancestors(Partition partition, int node) {
    List<Integer> modules = new ArrayList<>();
    for (int m = partition.moduleOf(node); m != Partition.NONE; m = partition.parentOf(m)) {
      modules.add(m);
    }
    return modules;
  }

  private void use(int module, String word, Side arrival, double rate) {
    double[] rates =
        books
            .computeIfAbsent(module, m -> new HashMap<>())
            .computeIfAbsent(word, w -> new double[2]);
    rates[arrival == Side.LEFT ? 0 : 1] += rate;
  }

  // The half of every codebook that is used when the perceived type is left, or right for 1 − α.
  private double bits(double alpha) {
    double bits = 0;
    for (Map<String, double[]> book : books.values()) {
      double[] mixed =
          book.values().stream().mapToDouble(r -> (1 - alpha) * r[0] + alpha * r[1]).toArray();
      double total = Arrays.stream(mixed).sum();
      for (double rate : mixed) {
        bits -= rate > 0 ? rate * Math.log(rate / total) / Math.log(2) : 0;
      }
    }
    return bits;
  }
}
