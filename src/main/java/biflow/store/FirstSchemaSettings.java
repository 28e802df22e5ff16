package biflow.store;

import biflow.landscape.SweepSettings;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;

/** Reads the settings of a sweep that was stored under schema 1, which had a column for each. */
final class FirstSchemaSettings {
  private FirstSchemaSettings() {}

  static SweepSettings read(ResultSet row) throws SQLException {
    SweepSettings settings =
        SweepSettings.defaults()
            .withAssessment(false)
            .withMemories(
                Arrays.stream(row.getString("memories").split(" ", -1))
                    .map(FirstSchemaSettings::memory)
                    .toList())
            .withModes(
                Arrays.stream(row.getString("modes").split(" ", -1)).map(Mode::valueOf).toList())
            .withTrials(row.getInt("trials"))
            .withSeed(row.getLong("seed"))
            .withIndependent(row.getBoolean("independent"));
    String limit = row.getString("time_limit");
    return limit == null ? settings : settings.withTimeLimit(Duration.parse(limit));
  }

  private static NodeTypeMemory memory(String informationAndAlpha) {
    String[] pair = informationAndAlpha.split("/", -1);
    return new NodeTypeMemory(Double.parseDouble(pair[0]), Double.parseDouble(pair[1]));
  }
}
