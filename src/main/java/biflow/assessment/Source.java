package biflow.assessment;

/**
 * Where the recommended partition came from.
 *
 * @param smallModulesJoined how many modules were then joined to a neighbour for being too small
 */
public record Source(Recipe recipe, int smallModulesJoined) {
  /** Whether the partition is, unchanged, one level of an optimum of the map equation. */
  public boolean isMapEquationOptimum() {
    return recipe.kind() == Recipe.Kind.MAP_EQUATION && smallModulesJoined == 0;
  }

  /** A few words, such as "map equation (two-level, I = 0.35)". */
  public String label() {
    return recipe.label() + (smallModulesJoined == 0 ? "" : ", small modules joined");
  }

  /** The same in full sentences. */
  public String sentence() {
    return recipe.sentence()
        + switch (smallModulesJoined) {
          case 0 -> "";
          case 1 -> " Then 1 small module was joined to its best neighbour.";
          default ->
              " Then "
                  + smallModulesJoined
                  + " small modules were joined to their best neighbours.";
        };
  }
}
