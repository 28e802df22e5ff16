package biflow.cli.sweep;

import biflow.cli.common.JsonOutput;
import biflow.cli.common.NetworkOptions;
import biflow.network.Network;
import biflow.network.Side;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code biflow export}: the readers, for programs in other languages. */
@Command(description = "Prints a network's nodes and links as a sweep would get them, in JSON.")
@SuppressWarnings("NullAway.Init")
public final class ExportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private NetworkOptions input;

  @Override
  public Integer call() throws IOException {
    SweepInput read = SweepInput.read(input, true);
    PrintWriter out = spec.commandLine().getOut();
    try (JsonGenerator json = JsonOutput.FACTORY.createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      // All in ASCII, so that it is right whatever encoding the reader assumes.
      json.enable(JsonWriteFeature.ESCAPE_NON_ASCII.mappedFeature());
      json.writeStartObject();
      json.writeStringField("source", read.source());
      json.writeFieldName("notes");
      json.writeArray(read.notes().toArray(String[]::new), 0, read.notes().size());
      for (Side side : Side.values()) {
        writeNodes(read.network(), side, json);
      }
      writeLinks(read.network(), json);
      json.writeEndObject();
    }
    out.println();
    return 0;
  }

  private static void writeNodes(Network network, Side side, JsonGenerator json)
      throws IOException {
    int first = side == Side.LEFT ? 0 : network.nodeCount(Side.LEFT);
    int end = first + network.nodeCount(side);
    json.writeObjectFieldStart(side.label());
    json.writeStringField("title", network.sideName(side));
    json.writeArrayFieldStart("names");
    for (int node = first; node < end; node++) {
      json.writeString(network.givenName(node));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("ids");
    for (int node = first; node < end; node++) {
      json.writeNumber(network.id(node));
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeLinks(Network network, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("numbered_links");
    json.writeArrayFieldStart("left");
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        json.writeNumber(left);
      }
    }
    json.writeEndArray();
    json.writeArrayFieldStart("right");
    for (int link = 0; link < network.linkCount(); link++) {
      json.writeNumber(network.indexInSide(network.rightEnd(link)));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("weights");
    for (int link = 0; link < network.linkCount(); link++) {
      json.writeNumber(network.weight(link));
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
