package biflow.store;

import static java.util.stream.Collectors.toUnmodifiableMap;

import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.landscape.SweepTimes;
import biflow.sweep.state.SweepStatus;
import biflow.wire.SettingsMessages;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@code sweep} and {@code annotation} tables. States are kept by their names. */
final class SweepRows {
  private SweepRows() {}

  static void insert(Sql sql, StoredSweep sweep) throws SQLException {
    sql.update(
        """
        INSERT INTO sweep (id, request_id, network_id, created_at, settings, memories, modes,
          trials, seed, independent, state, message, trials_done, trials_total, refinements_done,
          refinements_total, search_seconds)
        VALUES (?, nullif(?, ''), ?, ?, ?, '', '', 0, 0, 0, '', '', 0, 0, 0, 0, 0)
        """,
        sweep.id(),
        sweep.requestId(),
        sweep.networkId(),
        sweep.createTime(),
        SettingsMessages.encode(sweep.settings()).toByteArray());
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
          refinements_done = ?, refinements_total = ?, search_seconds = ?,
          assessment_seconds = ?, ended_at = ?
        WHERE id = ?
        """,
        status.state().name(),
        status.message(),
        status.trialsDone(),
        status.trialsTotal(),
        status.refinementsDone(),
        status.refinementsTotal(),
        status.times().search(),
        status.times().assessment(),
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
            SweepTimes.spent(row.getDouble("search_seconds"), row.getDouble("assessment_seconds")),
            row.getString("message")),
        row.getObject("ended_at") == null
            ? Optional.empty()
            : Optional.of(Sql.instant(row.getLong("ended_at"))));
  }

  private static SweepSettings settings(ResultSet row) throws SQLException, IOException {
    byte[] stored = row.getBytes("settings");
    if (stored == null) {
      return FirstSchemaSettings.read(row);
    }
    String id = row.getString("id");
    return SettingsMessages.fromBytes(stored)
        .orElseThrow(
            () -> new IOException("sweep " + id + " has settings from a newer biflow; use that"));
  }
}
