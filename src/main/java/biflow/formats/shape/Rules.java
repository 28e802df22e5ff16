package biflow.formats.shape;

import biflow.formats.shape.Evidence.Answer;
import biflow.formats.shape.Evidence.Doubt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** An immutable list of the rules that bear on one question, and the means to write it down. */
record Rules<F, A>(List<Rule<F, A>> all) {
  Rules() {
    this(List.of());
  }

  /** Adds a rule that gives this answer where it sees its sign. */
  Rules<F, A> sign(Strength strength, String name, A answer, Predicate<F> sign) {
    return choice(strength, name, facts -> when(sign.test(facts), answer));
  }

  /** Adds a rule that finds its answer in the facts. */
  Rules<F, A> choice(Strength strength, String name, Function<F, Optional<A>> choice) {
    return with(
        new Rule<>(
            name,
            strength,
            facts -> choice.apply(facts).map(answer -> new Answer<>(answer, Optional.empty()))));
  }

  /** Adds a rule that sees two readings, and has the user choose. */
  Rules<F, A> doubt(Strength strength, String name, Function<F, String> words, Predicate<F> sign) {
    return with(
        new Rule<>(
            name,
            strength,
            facts ->
                sign.test(facts)
                    ? Optional.of(new Doubt<>(words.apply(facts)))
                    : Optional.empty()));
  }

  /** The rules so far, looking only at facts that meet a condition. */
  Rules<F, A> where(Predicate<F> condition) {
    return changed((rule, facts) -> condition.test(facts) ? rule.apply(facts) : Optional.empty());
  }

  /** The rules so far, with a remark on each answer, because the user may not expect it. */
  Rules<F, A> saying(BiFunction<F, A, String> remark) {
    return changed(
        (rule, facts) ->
            rule.apply(facts)
                .map(
                    evidence ->
                        evidence instanceof Answer<A> answer
                            ? new Answer<>(
                                answer.value(), Optional.of(remark.apply(facts, answer.value())))
                            : evidence));
  }

  Rules<F, A> and(Rules<F, A> others) {
    List<Rule<F, A>> both = new ArrayList<>(all);
    both.addAll(others.all);
    return new Rules<>(List.copyOf(both));
  }

  static <A> Optional<A> when(boolean condition, A answer) {
    return condition ? Optional.of(answer) : Optional.empty();
  }

  private Rules<F, A> with(Rule<F, A> rule) {
    return and(new Rules<>(List.of(rule)));
  }

  private Rules<F, A> changed(
      BiFunction<Function<F, Optional<Evidence<A>>>, F, Optional<Evidence<A>>> change) {
    List<Rule<F, A>> rules = new ArrayList<>();
    for (Rule<F, A> rule : all) {
      rules.add(
          new Rule<>(rule.name(), rule.strength(), facts -> change.apply(rule.test(), facts)));
    }
    return new Rules<>(List.copyOf(rules));
  }
}
