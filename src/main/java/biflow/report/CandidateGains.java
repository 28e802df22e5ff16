package biflow.report;

import biflow.assessment.Assessment;
import biflow.assessment.Candidate;
import biflow.assessment.Recipe;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** What each way of finding modules gained on held-out links. Writes a {@code Candidate[]}. */
record CandidateGains(Assessment assessment, double markovTime) implements Json.Value {
  @Override
  public void write(JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (Candidate candidate : assessment.candidates()) {
      Recipe recipe = candidate.recipe();
      json.writeStartObject();
      json.writeStringField("label", recipe.label());
      json.writeStringField("kind", kind(recipe));
      if (recipe.cut().isPresent()) {
        json.writeNumberField("information", recipe.cut().get().objective().memory().information());
      }
      json.writeNumberField("modules", (float) candidate.modules());
      json.writeNumberField("gain", (float) candidate.heldOutGain());
      json.writeNumberField("error", (float) candidate.standardError());
      json.writeBooleanField("chosen", candidate.chosen());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private String kind(Recipe recipe) {
    if (recipe.kind() == Recipe.Kind.JOINED) {
      return "joined";
    }
    boolean swept =
        recipe.cut().filter(cut -> cut.objective().markovTime() == markovTime).isPresent();
    return swept ? "landscape" : "other-time";
  }
}
