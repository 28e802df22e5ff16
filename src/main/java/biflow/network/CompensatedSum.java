package biflow.network;

/**
 * A sum of millions of terms that stays accurate to the last digits. The JDK's streams compensate
 * too, but not in the same way in every version, and results must not depend on the JVM.
 */
public final class CompensatedSum {
  private double sum;
  private double lost;

  public void add(double term) {
    double next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
    sum = next;
  }

  public double value() {
    return sum + lost;
  }
}
