package biflow.cli.sweep;

import biflow.assessment.Assessment;
import biflow.assessment.NullComparison;
import biflow.assessment.Source;
import biflow.assessment.prediction.HeldOutEvidence;
import biflow.cli.common.JsonOutput;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** Writes assessment.json. Keys may only be added. */
final class AssessmentJson {
  private AssessmentJson() {}

  static String text(Assessment assessment) {
    return JsonOutput.object(assessment, AssessmentJson::writeFields);
  }

  private static void writeFields(Assessment assessment, JsonGenerator json) throws IOException {
    json.writeStringField("structure", assessment.structure().label());
    json.writeBooleanField("too_small_to_tell", assessment.tooSmallToTell());
    json.writeStringField("explanation", assessment.explanation());
    writeHeldOut(assessment.heldOut(), json);
    json.writeFieldName("degree_check");
    if (assessment.degreeCheck().isPresent()) {
      writeComparison(assessment.degreeCheck().get(), json);
    } else {
      json.writeNull();
    }
    json.writeNumberField("modules", assessment.modules().size());
    json.writeNumberField("lone_nodes", assessment.loneNodeCount());
    json.writeNumberField("barber_modularity", assessment.barberModularity());
    Source source = assessment.source();
    json.writeStringField("source", source.sentence());
    json.writeStringField("source_kind", source.recipe().kind().label());
    json.writeBooleanField("map_equation_optimum", source.isMapEquationOptimum());
    json.writeNumberField("small_modules_joined", source.smallModulesJoined());
  }

  private static void writeHeldOut(HeldOutEvidence evidence, JsonGenerator json)
      throws IOException {
    json.writeNumberField("held_out_gain", evidence.gain());
    json.writeNumberField("standard_error", evidence.standardError());
    json.writeNumberField("folds", evidence.folds());
    json.writeNumberField("held_out_links", evidence.links());
    json.writeNumberField("held_out_inside_share", evidence.insideShare());
    json.writeNumberField("chance_inside_share", evidence.chanceShare());
  }

  private static void writeComparison(NullComparison comparison, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeNumberField("copies", comparison.copies());
    json.writeNumberField("extra_compression", comparison.extraCompression());
    json.writeNumberField("null_mean", comparison.nullMean());
    json.writeNumberField("null_standard_deviation", comparison.nullStandardDeviation());
    json.writeFieldName("z");
    if (comparison.z().isPresent()) {
      json.writeNumber(comparison.z().getAsDouble());
    } else {
      json.writeNull();
    }
    json.writeNumberField("p", comparison.p());
    json.writeEndObject();
  }
}
