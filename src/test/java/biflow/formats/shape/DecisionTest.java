package biflow.formats.shape;

import static biflow.formats.shape.Strength.CERTAIN;
import static biflow.formats.shape.Strength.LIKELY;
import static biflow.formats.shape.Strength.WEAK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecisionTest {
  private static final Rules<String, String> RULES =
      new Rules<String, String>()
          .sign(WEAK, "w", "weak", facts -> facts.contains("w"))
          .saying((facts, answer) -> "took " + answer)
          .sign(LIKELY, "a", "one", facts -> facts.contains("a"))
          .sign(LIKELY, "b", "one", facts -> facts.contains("b"))
          .sign(LIKELY, "c", "other", facts -> facts.contains("c"))
          .doubt(LIKELY, "d", facts -> "own words", facts -> facts.contains("d"))
          .sign(CERTAIN, "x", "certain", facts -> facts.contains("x"));

  private final List<String> remarks = new ArrayList<>();

  @Test
  void theStrongestEvidenceWinsAndOnlyItsRemarkIsMade() {
    assertThat(decide("wab")).isEqualTo("one");
    assertThat(decide("wacdx")).isEqualTo("certain");
    assertThat(remarks).isEmpty();
    assertThat(decide("w")).isEqualTo("weak");
    assertThat(remarks).containsExactly("took weak");
  }

  @Test
  void twoAnswersADoubtOrSilenceMakeAQuestion() {
    assertThatThrownBy(() -> decide("wac")).hasMessage("which?");
    assertThatThrownBy(() -> decide("wad")).hasMessage("own words");
    assertThatThrownBy(() -> decide("")).hasMessage("which?");
  }

  @Test
  void theUsualAnswerFillsOnlySilence() {
    Decision decision = new Decision(remarks::add);
    assertThat(decision.orUsual(RULES, "", "usual")).isEqualTo("usual");
    assertThatThrownBy(() -> decision.orUsual(RULES, "ac", "usual"))
        .isInstanceOf(OpenQuestion.class);
  }

  private String decide(String facts) {
    return new Decision(remarks::add).orAsk(RULES, facts, () -> "which?");
  }
}
