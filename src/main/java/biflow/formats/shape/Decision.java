package biflow.formats.shape;

import biflow.formats.shape.Evidence.Answer;
import biflow.formats.shape.Evidence.Doubt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The one place that weighs evidence. The strongest wins, and weaker rules are not even consulted.
 * If the strongest holds a doubt or two answers, the user is asked. No scores are added up, so each
 * outcome has a rule that explains it.
 */
final class Decision {
  private static final String UNCLEAR =
      "cannot tell how the table is laid out; settle it with --format, --header or --left";

  private final Consumer<String> remarks;

  Decision(Consumer<String> remarks) {
    this.remarks = remarks;
  }

  /** The answer of the rules, or the usual one if none of them has anything to say. */
  <F, A> A orUsual(Rules<F, A> rules, F facts, A usual) {
    return strongest(rules, facts, () -> UNCLEAR).orElse(usual);
  }

  /** The answer of the rules, for a question that has no usual one. */
  <F, A> A orAsk(Rules<F, A> rules, F facts, Supplier<String> question) {
    return strongest(rules, facts, question).orElseThrow(() -> new OpenQuestion(question.get()));
  }

  /** Asks if the rules doubt a reading, which stands otherwise. */
  <F> void confirm(Rules<F, Boolean> doubts, F reading) {
    strongest(doubts, reading, () -> UNCLEAR);
  }

  void remark(String remark) {
    remarks.accept(remark);
  }

  private <F, A> Optional<A> strongest(Rules<F, A> rules, F facts, Supplier<String> question) {
    for (Strength strength : Strength.values()) {
      List<Answer<A>> answers = answers(rules, facts, strength);
      if (!answers.isEmpty()) {
        A value = answers.get(0).value();
        for (Answer<A> answer : answers) {
          if (!answer.value().equals(value)) {
            throw new OpenQuestion(question.get());
          }
          answer.remark().ifPresent(remarks);
        }
        return Optional.of(value);
      }
    }
    return Optional.empty();
  }

  private static <F, A> List<Answer<A>> answers(Rules<F, A> rules, F facts, Strength strength) {
    List<Answer<A>> answers = new ArrayList<>();
    for (Rule<F, A> rule : rules.all()) {
      Evidence<A> evidence =
          rule.strength() == strength ? rule.test().apply(facts).orElse(null) : null;
      if (evidence instanceof Doubt<A> doubt) {
        throw new OpenQuestion(doubt.question());
      } else if (evidence instanceof Answer<A> answer) {
        answers.add(answer);
      }
    }
    return answers;
  }
}
