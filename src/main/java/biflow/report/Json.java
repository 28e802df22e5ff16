package biflow.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;

/** Turns the page's data into text that is safe inside a script element. */
final class Json {
  /** Writes itself as one JSON value. */
  @FunctionalInterface
  interface Value {
    void write(JsonGenerator json) throws IOException;
  }

  // The streaming API alone, since data binding would add 0.3 s to the start of a JVM.
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final int PACK_FROM_BYTES = 16_384;

  private Json() {}

  /** Small values as they are, and large ones deflated, as a Base64 string. */
  static String embedded(Value value) {
    try {
      ByteArrayOutputStream plain = new ByteArrayOutputStream();
      try (JsonGenerator json = FACTORY.createGenerator(plain)) {
        value.write(json);
      }
      if (plain.size() < PACK_FROM_BYTES) {
        return plain.toString(UTF_8).replace("<", "\\u003c");
      }
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream deflating = new QuickDeflater(packed)) {
        plain.writeTo(deflating);
      }
      return '"' + Base64.getEncoder().encodeToString(packed.toByteArray()) + '"';
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
  }

  static void writeInts(JsonGenerator json, String field, int[] values) throws IOException {
    json.writeFieldName(field);
    json.writeArray(values, 0, values.length);
  }

  /** Single precision is more than any figure shows, and half the text. */
  static void writeFloats(JsonGenerator json, String field, double[] values) throws IOException {
    json.writeArrayFieldStart(field);
    for (double value : values) {
      json.writeNumber((float) value);
    }
    json.writeEndArray();
  }

  private static final class QuickDeflater extends DeflaterOutputStream {
    QuickDeflater(OutputStream out) {
      super(out);
      def.setLevel(4);
    }
  }
}
