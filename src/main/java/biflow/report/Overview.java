package biflow.report;

import biflow.assessment.Assessment;
import biflow.assessment.NullComparison;
import biflow.assessment.NullRow;
import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.landscape.StableGroup;
import biflow.landscape.StableRange;
import biflow.landscape.StableRanges;
import biflow.landscape.Trust;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Score;
import biflow.network.Side;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;

/**
 * The numbers of every grid point and stable range, which the page needs before anything else.
 *
 * @param partitionOfPoint for each point, the number of its partition among the distinct ones
 */
record Overview(
    Landscape landscape, RunDescription run, StableRanges ranges, List<Integer> partitionOfPoint)
    implements Json.Value {

  @Override
  public void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("sides");
    for (Side side : Side.values()) {
      json.writeStartObject();
      json.writeStringField("noun", Sides.noun(landscape.network(), side));
      json.writeNumberField("nodes", landscape.network().linkedNodeCount(side));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeNumberField("isolatedNodes", landscape.network().isolatedNodeCount());
    json.writeNumberField("markovTime", landscape.settings().markovTime());
    json.writeArrayFieldStart("points");
    for (int index = 0; index < landscape.points().size(); index++) {
      writePoint(json, index);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("groups");
    for (StableGroup group : ranges.groups()) {
      writeGroup(json, group);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writePoint(JsonGenerator json, int index) throws IOException {
    PointResult result = landscape.points().get(index);
    Score score = result.score();
    json.writeStartObject();
    json.writeStringField("mode", result.point().mode().label());
    json.writeNumberField("information", result.point().memory().information());
    json.writeNumberField("alpha", result.point().memory().alpha());
    json.writeNumberField("codelength", score.codelength());
    json.writeNumberField("oneLevelCodelength", score.oneLevelCodelength());
    json.writeNumberField("extraCompression", score.extraCompression());
    json.writeNumberField("effectiveModuleSize", score.effectiveModuleSize());
    json.writeNumberField("levels", score.levels());
    ModuleCounts counts = ModuleCounts.of(result.partition());
    json.writeNumberField("topModules", counts.top());
    json.writeNumberField("leafModules", counts.leaf());
    json.writeNumberField("loneNodes", counts.loneNodes());
    json.writeNumberField("partition", partitionOfPoint.get(index));
    json.writeStringField("tree", run.treeFile(result.point()));
    writeTrust(json, Trust.of(result));
    List<NullRow> nullRows = landscape.assessment().map(Assessment::nullRows).orElse(List.of());
    if (!nullRows.isEmpty()) {
      writeCopies(json, nullRows.get(index).comparison());
    }
    json.writeEndObject();
  }

  private static void writeCopies(JsonGenerator json, NullComparison test) throws IOException {
    json.writeObjectFieldStart("copies");
    json.writeNumberField("tested", test.extraCompression());
    json.writeNumberField("mean", test.nullMean());
    json.writeNumberField("standardDeviation", test.nullStandardDeviation());
    if (test.z().isPresent()) {
      json.writeNumberField("z", test.z().getAsDouble());
    }
    json.writeNumberField("p", test.p());
    json.writeEndObject();
  }

  private static void writeTrust(JsonGenerator json, Trust trust) throws IOException {
    json.writeObjectFieldStart("trust");
    json.writeNumberField("trials", trust.spread().trials());
    json.writeNumberField("reachedBest", trust.spread().reachedBest());
    json.writeNumberField("shortest", trust.spread().shortest());
    json.writeNumberField("mean", trust.spread().mean());
    json.writeNumberField("longest", trust.spread().longest());
    json.writeNumberField("standardDeviation", trust.spread().standardDeviation());
    json.writeNumberField("refinementGain", trust.refinementGain());
    json.writeNumberField("rounds", trust.convergence().rounds());
    json.writeNumberField("lastGain", trust.convergence().lastGain());
    json.writeStringField("advice", trust.advice().label());
    json.writeStringField("explanation", trust.explanation());
    json.writeEndObject();
  }

  private void writeGroup(JsonGenerator json, StableGroup group) throws IOException {
    json.writeStartObject();
    json.writeStringField("mode", group.mode().label());
    json.writeNumberField("number", group.number());
    writeSpan(json, group.from(), group.to(), group.representative());
    json.writeArrayFieldStart("ranges");
    for (StableRange range : group.ranges()) {
      json.writeStartObject();
      writeSpan(json, range.from(), range.to(), range.winner());
      if (range.similarityToPrevious().isPresent()) {
        json.writeNumberField("similarity", range.similarityToPrevious().getAsDouble());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeSpan(
      JsonGenerator json, NodeTypeMemory from, NodeTypeMemory to, PointResult winner)
      throws IOException {
    json.writeNumberField("from", from.information());
    json.writeNumberField("to", to.information());
    json.writeNumberField("fromAlpha", from.alpha());
    json.writeNumberField("toAlpha", to.alpha());
    json.writeNumberField("point", landscape.points().indexOf(winner));
  }
}
