package biflow.landscape;

/**
 * How far refinement has come at one grid point.
 *
 * @param rounds the rounds that have ended
 * @param lastGain the bits that the last of them took off the code length
 */
public record Convergence(int rounds, double lastGain) {
  public static final Convergence UNREFINED = new Convergence(0, 0);
}
