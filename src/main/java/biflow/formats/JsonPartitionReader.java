package biflow.formats;

import biflow.formats.text.Text;
import biflow.network.Side;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Partitions in biflow's and Infomap's JSON. */
final class JsonPartitionReader {
  private JsonPartitionReader() {}

  static PartitionRows read(Input text) throws IOException {
    PartitionRows rows = new PartitionRows(text);
    try (InputStream stream = text.open();
        JsonParser json = new JsonFactory().createParser(stream)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        if (json.nextToken() == JsonToken.START_ARRAY && json.currentName().equals("nodes")) {
          while (json.nextToken() != JsonToken.END_ARRAY) {
            readNode(json, rows);
          }
        }
        json.skipChildren();
      }
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new InputException(
          text.where() + line + ": the JSON is broken: " + Text.quoted(e.getOriginalMessage(), 200),
          e);
    }
    return rows;
  }

  private static void readNode(JsonParser json, PartitionRows rows) throws IOException {
    long id = PartitionRows.NO_ID;
    String name = "";
    Optional<Side> side = Optional.empty();
    List<String> path = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String field = json.currentName();
      JsonToken value = json.nextToken();
      switch (field) {
        case "id" -> id = json.getLongValue();
        case "name" -> name = json.getText();
        case "side" -> side = CsvPartitionReader.side(json.getText());
        case "path" -> {
          while (value == JsonToken.START_ARRAY && json.nextToken() != JsonToken.END_ARRAY) {
            path.add(Long.toString(json.getLongValue()));
          }
        }
        default -> {}
      }
      json.skipChildren();
    }
    if (path.isEmpty()) {
      throw rows.file()
          .error("entry " + (rows.size() + 1) + " of \"nodes\" has no \"path\", such as [1, 2]");
    }
    rows.add(
        json.currentLocation().getLineNr(),
        id,
        name,
        side,
        Optional.of(path.subList(0, path.size() - 1)));
  }
}
