package biflow.report;

import biflow.assessment.Assessment;
import biflow.assessment.ModuleSummary;
import biflow.assessment.NodeMeasures;
import biflow.network.Network;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The recommended partition, with the measures of the listed nodes and their modules. These are in
 * hundredths, which is all that the page shows and packs well.
 */
record ListedRecommendation(Network network, Assessment assessment, NamedNodes listing)
    implements Json.Value {

  @Override
  public void write(JsonGenerator json) throws IOException {
    ListedTree tree = new ListedTree(network, assessment.recommended(), listing);
    json.writeStartObject();
    json.writeFieldName("tree");
    tree.write(json);
    int[] modules = Arrays.stream(tree.modules()).skip(1).toArray();
    List<ModuleSummary> summaries = assessment.modules();
    writeHundredths(
        json, "insideShares", modules, module -> summaries.get(module - 1).insideShare());
    writeHundredths(
        json, "moduleConfidences", modules, module -> summaries.get(module - 1).confidence());
    int[] nodes = listing.nodes();
    NodeMeasures measures = assessment.nodes();
    writeHundredths(json, "confidences", nodes, measures::confidence);
    writeHundredths(json, "z", nodes, node -> measures.z(node).orElse(Double.NaN));
    writeHundredths(json, "c", nodes, measures::c);
    Json.writeInts(
        json,
        "roles",
        Arrays.stream(nodes).map(node -> RolePlot.ROLES.indexOf(measures.role(node))).toArray());
    json.writeEndObject();
  }

  private static void writeHundredths(
      JsonGenerator json, String field, int[] items, IntToDoubleFunction measure)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (int item : items) {
      double value = measure.applyAsDouble(item);
      if (Double.isNaN(value)) {
        json.writeNull();
      } else {
        json.writeNumber(Math.round(100 * value));
      }
    }
    json.writeEndArray();
  }
}
