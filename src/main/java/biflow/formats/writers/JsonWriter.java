package biflow.formats.writers;

import static biflow.mapequation.Partition.ROOT;

import biflow.mapequation.ModuleFlows;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.Side;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Infomap's JSON, with the objective, each node's side and the unassigned nodes added. */
final class JsonWriter {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private final Outline outline;
  private final Network network;
  private final JsonGenerator json;

  private JsonWriter(Outline outline, JsonGenerator json) {
    this.outline = outline;
    this.json = json;
    network = outline.network();
  }

  static void write(Outline outline, OutputStream stream) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(stream)) {
      JsonWriter writer = new JsonWriter(outline, json);
      json.writeStartObject();
      writer.writeSummary();
      writer.writeProvenance();
      writer.writeNodes();
      writer.writeModules();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void writeSummary() throws IOException {
    json.writeStringField("version", "v" + outline.provenance().version());
    json.writeStringField("args", outline.provenance().arguments());
    json.writeNumberField("codelength", outline.score().codelength());
    json.writeNumberField("numLevels", outline.score().levels());
    json.writeNumberField("numTopModules", outline.score().topModules());
    writeArray("numModules", outline.modulesInLevels());
    json.writeNumberField("relativeCodelengthSavings", outline.relativeSavings());
    json.writeBooleanField("directed", false);
    json.writeStringField("flowModel", "undirected");
    json.writeBooleanField("higherOrder", false);
    if (outline.listing().firstRightId().isPresent()) {
      json.writeNumberField("bipartiteStartId", outline.listing().firstRightId().getAsLong());
    }
  }

  private void writeProvenance() throws IOException {
    Provenance provenance = outline.provenance();
    if (provenance.recommendation().isPresent()) {
      json.writeStringField("source", provenance.recommendation().get().sentence());
    }
    json.writeStringField(
        provenance.isOptimum() ? "objective" : "scoredUnder", provenance.objectiveName());
    json.writeStringField("mode", provenance.mode().label());
    json.writeNumberField("information", provenance.memory().information());
    json.writeNumberField("alpha", provenance.memory().alpha());
    if (provenance.markovTime().isPresent()) {
      json.writeNumberField("markov_time", provenance.objective().markovTime());
    }
    json.writeNumberField("seed", provenance.seed());
    json.writeNumberField("trials", provenance.trials());
    json.writeObjectFieldStart("sideNames");
    for (Side side : Side.values()) {
      json.writeStringField(side.label(), network.sideName(side));
    }
    json.writeEndObject();
  }

  private void writeNodes() throws IOException {
    Partition partition = outline.partition();
    json.writeArrayFieldStart("nodes");
    for (int module = ROOT; module < partition.moduleCount(); module++) {
      int[] path = Arrays.copyOf(partition.pathOf(module), partition.depthOf(module) + 1);
      int[] numbers = outline.numbersOf(module);
      double moduleFlow = outline.flows().flow(module);
      outline.visitShownNodes(
          module,
          (node, rank) -> {
            path[path.length - 1] = rank;
            json.writeStartObject();
            writeArray("path", path);
            writeArray("modules", numbers);
            writeIdentity(node);
            json.writeNumberField("flow", network.flow(node));
            json.writeNumberField("mec", centrality(network.flow(node), moduleFlow));
            json.writeEndObject();
          });
    }
    json.writeEndArray();
    json.writeArrayFieldStart("unassigned");
    for (int node : outline.listing().unassigned()) {
      json.writeStartObject();
      writeIdentity(node);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeIdentity(int node) throws IOException {
    json.writeNumberField("id", network.id(node));
    json.writeStringField("name", network.name(node));
    json.writeStringField("side", network.side(node).label());
  }

  private void writeModules() throws IOException {
    ModuleFlows flows = outline.flows();
    ChildLinks links = new ChildLinks(outline);
    json.writeArrayFieldStart("modules");
    for (int module = ROOT; module < outline.partition().moduleCount(); module++) {
      json.writeStartObject();
      writeArray("path", module == ROOT ? new int[] {0} : outline.partition().pathOf(module));
      json.writeNumberField("flow", flows.flow(module));
      json.writeNumberField("enterFlow", flows.boundaryFlow(module));
      json.writeNumberField("exitFlow", flows.boundaryFlow(module));
      json.writeNumberField("numEdges", links.count(module));
      json.writeNumberField("numChildren", outline.childCount(module));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeArray(String name, int[] values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values, 0, values.length);
  }

  // Map equation centrality: the bits that the rest of a module would save without the node.
  private static double centrality(double nodeFlow, double moduleFlow) {
    double rest = moduleFlow - nodeFlow;
    return rest > 0 ? rest * StrictMath.log(moduleFlow / rest) / StrictMath.log(2) : 0;
  }
}
