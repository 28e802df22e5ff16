package biflow.assessment;

import biflow.mapequation.Mode;
import biflow.mapequation.Objective;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A way to find modules in any network, so that it can be tried on a part of the links and then
 * used on them all.
 *
 * @param cut the map equation's modules that it takes; without them it starts from single nodes
 * @param resolution if present, modules are joined and nodes moved while Barber's modularity at
 *     this resolution rises. With neither, all nodes form one module.
 */
public record Recipe(Optional<Cut> cut, OptionalDouble resolution) {
  public static final Recipe ONE_MODULE = new Recipe(Optional.empty(), OptionalDouble.empty());

  /** What made the modules. */
  public enum Kind {
    /** One level of an optimum of the map equation. */
    MAP_EQUATION,
    /** Joined under Barber's modularity. */
    JOINED,
    ONE_MODULE;

    /** The word for this kind in output, such as "map-equation". */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * One level of the shortest tree under an objective.
   *
   * @param gridIndex its place in the sweep's grid; empty for a search that the assessment added
   * @param depth 1 for the top modules, and so on, or {@link #LEAVES}
   */
  public record Cut(Mode mode, Objective objective, OptionalInt gridIndex, int depth) {
    /** The depth that takes the modules that hold nodes, as in every two-level cut. */
    public static final int LEAVES = -1;

    /** Such as "hierarchical, I = 0.35, depth 2". */
    public String label() {
      String time =
          objective.markovTime() == 1 ? "" : ", Markov time " + plain(objective.markovTime());
      String level = depth == LEAVES ? ", leaf modules" : ", depth " + depth;
      return "%s, I = %s%s%s"
          .formatted(
              mode.label(),
              plain(objective.memory().information()),
              time,
              mode == Mode.TWO_LEVEL ? "" : level);
    }
  }

  public Kind kind() {
    if (resolution.isPresent()) {
      return Kind.JOINED;
    }
    return cut.isPresent() ? Kind.MAP_EQUATION : Kind.ONE_MODULE;
  }

  /** A few words that tell this recipe from the others. */
  public String label() {
    return switch (kind()) {
      case MAP_EQUATION -> "map equation (" + start() + ")";
      case JOINED ->
          "joined under modularity (resolution %s, from %s)"
              .formatted(plain(resolution.orElseThrow()), start());
      case ONE_MODULE -> "one module";
    };
  }

  /** Where the modules come from, and whether they are an optimum of the map equation. */
  String sentence() {
    return switch (kind()) {
      case MAP_EQUATION ->
          "The modules come from an optimum of the map equation (" + start() + ").";
      case JOINED ->
          ("The modules were joined under Barber's modularity at resolution %s, starting from %s;"
                  + " they are not an optimum of the map equation.")
              .formatted(
                  plain(resolution.orElseThrow()),
                  cut.isPresent() ? "the map equation's modules (" + start() + ")" : start());
      case ONE_MODULE -> "All nodes are in one module, since no division did better than chance.";
    };
  }

  private String start() {
    return cut.map(Cut::label).orElse("single nodes");
  }

  private static String plain(double value) {
    return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
