package biflow.formats.shape;

import java.util.Optional;
import java.util.function.Function;

/**
 * One thing that a table may show, named for what is seen.
 *
 * @param <F> the facts that it looks at
 * @param <A> the answers to its question
 */
record Rule<F, A>(String name, Strength strength, Function<F, Optional<Evidence<A>>> test) {}
