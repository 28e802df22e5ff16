package biflow.cli.sweep;

import biflow.cli.common.JsonOutput;
import biflow.landscape.Landscape;
import biflow.network.Network;
import biflow.network.Side;
import biflow.report.RunDescription;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes run.json, and reads back the files that it lists. */
final class RunJson {
  static final String NAME = "run.json";

  private RunJson() {}

  static String text(Landscape landscape, RunDescription run, List<String> files) {
    return JsonOutput.object(
        landscape,
        (found, json) -> {
          json.writeStringField("version", run.version());
          json.writeBooleanField("complete", found.complete());
          json.writeNumberField("search_seconds", found.searchSeconds());
          json.writeNumberField("assessment_seconds", found.assessmentSeconds());
          JsonOutput.writeSettings(found.settings(), json);
          writeNetwork(found.network(), run, json);
          writeStrings("files", files, json);
        });
  }

  /** The files that an earlier run lists: none if there was no run or its record is unreadable. */
  static List<String> listedFiles(Path file) {
    List<String> files = new ArrayList<>();
    try (JsonParser json = JsonOutput.FACTORY.createParser(Files.newInputStream(file))) {
      json.nextToken();
      for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
        if (json.nextToken() == JsonToken.START_ARRAY && field.equals("files")) {
          while (json.nextToken() == JsonToken.VALUE_STRING) {
            files.add(json.getText());
          }
        }
        json.skipChildren();
      }
      return files;
    } catch (IOException e) {
      return List.of();
    }
  }

  private static void writeNetwork(Network network, RunDescription run, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart("network");
    json.writeStringField("source", run.source());
    json.writeStringField("digest", network.digest());
    json.writeNumberField("left_nodes", network.linkedNodeCount(Side.LEFT));
    json.writeNumberField("right_nodes", network.linkedNodeCount(Side.RIGHT));
    json.writeNumberField("isolated_nodes", network.isolatedNodeCount());
    json.writeNumberField("links", network.linkCount());
    json.writeNumberField("total_weight", network.totalWeight());
    writeStrings("notes", run.notes(), json);
    json.writeEndObject();
  }

  private static void writeStrings(String field, List<String> values, JsonGenerator json)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }
}
