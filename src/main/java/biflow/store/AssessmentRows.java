package biflow.store;

import biflow.assessment.Parcel;
import biflow.wire.ParcelBytes;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The {@code finding} and {@code assessment_piece} tables. */
final class AssessmentRows {
  private AssessmentRows() {}

  static void putFinding(Sql sql, String sweepId, int probe, byte[] blob) throws SQLException {
    sql.update(
        "REPLACE INTO finding (sweep_id, probe, bytes) VALUES (?, ?, ?)", sweepId, probe, blob);
  }

  static void deleteFindings(Sql sql, String sweepId) throws SQLException {
    sql.update("DELETE FROM finding WHERE sweep_id = ?", sweepId);
  }

  static Map<Integer, Parcel> findings(Sql sql, String sweepId) throws SQLException, IOException {
    return sql
        .query(
            "SELECT probe, bytes FROM finding WHERE sweep_id = ?",
            row -> Map.entry(row.getInt(1), ParcelBytes.decode(Blobs.unpack(row.getBytes(2)))),
            sweepId)
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  static void putPieces(Sql sql, String sweepId, List<byte[]> blobs) throws SQLException {
    for (int position = 0; position < blobs.size(); position++) {
      sql.update(
          "REPLACE INTO assessment_piece (sweep_id, position, bytes) VALUES (?, ?, ?)",
          sweepId,
          position,
          blobs.get(position));
    }
  }

  static Optional<biflow.v1.Assessment> findPiece(Sql sql, String sweepId, int position)
      throws SQLException, IOException {
    return sql.first(
        "SELECT bytes FROM assessment_piece WHERE sweep_id = ? AND position = ?",
        row -> biflow.v1.Assessment.parseFrom(Blobs.unpack(row.getBytes(1))),
        sweepId,
        position);
  }
}
