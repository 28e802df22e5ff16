package biflow.store;

import biflow.landscape.Convergence;
import biflow.landscape.PointResult;
import biflow.landscape.TrialSpread;
import biflow.mapequation.Score;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** The {@code result} and {@code tree} tables. */
final class ResultRows {
  static final String BEST = "best";
  static final String REFINED = "refined";
  static final String CHALLENGER = "challenger";

  private ResultRows() {}

  static void putSummary(Sql sql, String sweepId, int index, PointResult result)
      throws SQLException {
    Score score = result.score();
    TrialSpread spread = result.spread();
    sql.update(
        """
        REPLACE INTO result (sweep_id, grid_index, codelength, one_level_codelength,
          effective_module_size, levels, top_modules, leaf_modules, trials, reached_best, shortest,
          mean, longest, standard_deviation, rounds, last_gain)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        """,
        sweepId,
        index,
        score.codelength(),
        score.oneLevelCodelength(),
        score.effectiveModuleSize(),
        score.levels(),
        score.topModules(),
        score.leafModules(),
        spread.trials(),
        spread.reachedBest(),
        spread.shortest(),
        spread.mean(),
        spread.longest(),
        spread.standardDeviation(),
        result.convergence().rounds(),
        result.convergence().lastGain());
  }

  static void putTree(Sql sql, String sweepId, String role, int index, byte[] blob)
      throws SQLException {
    sql.update(
        "REPLACE INTO tree (sweep_id, role, grid_index, bytes) VALUES (?, ?, ?, ?)",
        sweepId,
        role,
        index,
        blob);
  }

  static void deleteTree(Sql sql, String sweepId, String role, int index) throws SQLException {
    sql.update(
        "DELETE FROM tree WHERE sweep_id = ? AND role = ? AND grid_index = ?",
        sweepId,
        role,
        index);
  }

  static List<Integer> treeIndexes(Sql sql, String sweepId, String role)
      throws SQLException, IOException {
    return sql.query(
        "SELECT grid_index FROM tree WHERE sweep_id = ? AND role = ?",
        row -> row.getInt(1),
        sweepId,
        role);
  }

  static Optional<StoredPartition> findTree(Sql sql, String sweepId, String role, int index)
      throws SQLException, IOException {
    return sql.first(
        "SELECT bytes FROM tree WHERE sweep_id = ? AND role = ? AND grid_index = ?",
        row -> StoredPartition.decode(row.getBytes(1)),
        sweepId,
        role,
        index);
  }

  static Optional<StoredResult> find(Sql sql, String sweepId, int index, boolean withPartition)
      throws SQLException, IOException {
    Optional<StoredPartition> tree =
        withPartition ? findTree(sql, sweepId, BEST, index) : Optional.empty();
    return sql.first(
        "SELECT * FROM result WHERE sweep_id = ? AND grid_index = ?",
        row ->
            new StoredResult(
                score(row),
                spread(row),
                new Convergence(row.getInt("rounds"), row.getDouble("last_gain")),
                tree),
        sweepId,
        index);
  }

  private static Score score(ResultSet row) throws SQLException {
    return new Score(
        row.getDouble("codelength"),
        row.getDouble("one_level_codelength"),
        row.getDouble("effective_module_size"),
        row.getInt("levels"),
        row.getInt("top_modules"),
        row.getInt("leaf_modules"));
  }

  private static TrialSpread spread(ResultSet row) throws SQLException {
    return new TrialSpread(
        row.getInt("trials"),
        row.getInt("reached_best"),
        row.getDouble("shortest"),
        row.getDouble("mean"),
        row.getDouble("longest"),
        row.getDouble("standard_deviation"));
  }
}
