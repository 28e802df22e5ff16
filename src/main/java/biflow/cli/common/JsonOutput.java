package biflow.cli.common;

import biflow.assessment.NullModel;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** JSON for files and for standard output, by Jackson's streaming core, which loads quickly. */
public final class JsonOutput {
  /** Writes an item; for an object, only its fields. */
  public interface Fields<T> {
    void write(T item, JsonGenerator json) throws IOException;
  }

  public static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private JsonOutput() {}

  /** One object, indented and ended with a line break. */
  public static <T> String object(T item, Fields<T> fields) {
    return text(item, (value, json) -> writeObject(value, fields, json));
  }

  /** An array with an object for each item. */
  public static <T> String array(List<T> items, Fields<T> fields) {
    return text(
        items,
        (list, json) -> {
          json.writeStartArray();
          for (T item : list) {
            writeObject(item, fields, json);
          }
          json.writeEndArray();
        });
  }

  /** Adds the field {@code settings} to the object being written. */
  public static void writeSettings(SweepSettings settings, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("settings");
    json.writeArrayFieldStart("information");
    for (NodeTypeMemory memory : settings.memories()) {
      json.writeNumber(memory.information());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("alpha");
    for (NodeTypeMemory memory : settings.memories()) {
      json.writeNumber(memory.alpha());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("modes");
    for (Mode mode : settings.modes()) {
      json.writeString(mode.label());
    }
    json.writeEndArray();
    json.writeNumberField("trials", settings.trials());
    json.writeNumberField("seed", settings.seed());
    json.writeBooleanField("independent", settings.independent());
    json.writeFieldName("time_limit_seconds");
    if (settings.timeLimit().isPresent()) {
      json.writeNumber(settings.timeLimit().get().toMillis() / 1000.0);
    } else {
      json.writeNull();
    }
    json.writeNumberField("markov_time", settings.markovTime());
    json.writeBooleanField("quick", settings.quick());
    json.writeFieldName("refinement_rounds");
    if (settings.refinementRounds().isPresent()) {
      json.writeNumber(settings.refinementRounds().getAsInt());
    } else {
      json.writeNull();
    }
    json.writeBooleanField("assessment", settings.assessment());
    json.writeNumberField("min_module_size", settings.minModuleSize());
    json.writeStringField("null_model", settings.nullModel().map(NullModel::label).orElse(null));
    json.writeNumberField("null_copies", settings.nullCopies());
    json.writeEndObject();
  }

  private static <T> void writeObject(T item, Fields<T> fields, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    fields.write(item, json);
    json.writeEndObject();
  }

  private static <T> String text(T item, Fields<T> whole) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text).useDefaultPrettyPrinter()) {
      whole.write(item, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }
}
