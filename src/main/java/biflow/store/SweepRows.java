package biflow.store;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toUnmodifiableMap;

import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.sweep.state.SweepStatus;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@code sweep} and {@code annotation} tables. Modes and states are kept by their names. */
final class SweepRows {
  private SweepRows() {}

  static void insert(Sql sql, StoredSweep sweep) throws SQLException {
    SweepSettings settings = sweep.settings();
    sql.update(
        """
        INSERT INTO sweep (id, request_id, network_id, created_at, memories, modes, trials, seed,
          independent, time_limit, state, message, trials_done, trials_total, refinements_done,
          refinements_total, search_seconds)
        VALUES (?, nullif(?, ''), ?, ?, ?, ?, ?, ?, ?, ?, '', '', 0, 0, 0, 0, 0)
        """,
        sweep.id(),
        sweep.requestId(),
        sweep.networkId(),
        sweep.createTime(),
        settings.memories().stream()
            .map(memory -> memory.information() + "/" + memory.alpha())
            .collect(joining(" ")),
        settings.modes().stream().map(Mode::name).collect(joining(" ")),
        settings.trials(),
        settings.seed(),
        settings.independent(),
        settings.timeLimit().map(Duration::toString).orElse(null));
    updateStatus(sql, sweep);
    for (Map.Entry<String, String> annotation : sweep.annotations().entrySet()) {
      sql.update(
          "INSERT INTO annotation (sweep_id, name, value) VALUES (?, ?, ?)",
          sweep.id(),
          annotation.getKey(),
          annotation.getValue());
    }
  }

  static void updateStatus(Sql sql, StoredSweep sweep) throws SQLException {
    SweepStatus status = sweep.status();
    sql.update(
        """
        UPDATE sweep SET state = ?, message = ?, trials_done = ?, trials_total = ?,
          refinements_done = ?, refinements_total = ?, search_seconds = ?, ended_at = ?
        WHERE id = ?
        """,
        status.state().name(),
        status.message(),
        status.trialsDone(),
        status.trialsTotal(),
        status.refinementsDone(),
        status.refinementsTotal(),
        status.searchSeconds(),
        sweep.endTime().orElse(null),
        sweep.id());
  }

  /** The sweeps that a constant clause selects. */
  static List<StoredSweep> where(Sql sql, String clause, Object... values)
      throws SQLException, IOException {
    return sql.query("SELECT * FROM sweep WHERE " + clause, row -> sweep(sql, row), values);
  }

  static Optional<StoredSweep> find(Sql sql, String id) throws SQLException, IOException {
    return where(sql, "id = ?", id).stream().findFirst();
  }

  private static StoredSweep sweep(Sql sql, ResultSet row) throws SQLException, IOException {
    String id = row.getString("id");
    Map<String, String> annotations =
        sql
            .query(
                "SELECT name, value FROM annotation WHERE sweep_id = ?",
                pair -> Map.entry(pair.getString(1), pair.getString(2)),
                id)
            .stream()
            .collect(toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    return new StoredSweep(
        id,
        Optional.ofNullable(row.getString("request_id")).orElse(""),
        row.getString("network_id"),
        settings(row),
        annotations,
        Sql.instant(row.getLong("created_at")),
        new SweepStatus(
            SweepState.valueOf(row.getString("state")),
            row.getLong("trials_done"),
            row.getLong("trials_total"),
            row.getInt("refinements_done"),
            row.getInt("refinements_total"),
            row.getDouble("search_seconds"),
            row.getString("message")),
        row.getObject("ended_at") == null
            ? Optional.empty()
            : Optional.of(Sql.instant(row.getLong("ended_at"))));
  }

  private static SweepSettings settings(ResultSet row) throws SQLException {
    return new SweepSettings(
        Arrays.stream(row.getString("memories").split(" ", -1))
            .map(pair -> pair.split("/", -1))
            .map(
                pair ->
                    new NodeTypeMemory(Double.parseDouble(pair[0]), Double.parseDouble(pair[1])))
            .toList(),
        Arrays.stream(row.getString("modes").split(" ", -1)).map(Mode::valueOf).toList(),
        row.getInt("trials"),
        row.getLong("seed"),
        row.getBoolean("independent"),
        Optional.ofNullable(row.getString("time_limit")).map(Duration::parse));
  }
}
