package biflow.search;

/** What differs between the two-level search and the hierarchical one. */
sealed interface ModeSearch permits FlatSearch, TreeSearch {
  /** An objective near the true one from which a search does well, a little different each time. */
  CostFunction gentleStart(CostFunction objective);

  /** Builds a solution from nothing, going from the objective {@code start} to the problem's. */
  Solution build(Problem problem, CostFunction start);

  /** Tries every kind of move once. Without heat, the cost does not rise. */
  void improve(Solution solution);
}
