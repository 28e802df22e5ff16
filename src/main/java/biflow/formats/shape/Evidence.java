package biflow.formats.shape;

import java.util.Optional;

/** What a rule has to say about a table. */
sealed interface Evidence<A> {
  /** An answer, and what the user is told if it is taken. */
  record Answer<A>(A value, Optional<String> remark) implements Evidence<A> {}

  /** The table can be read in two ways. The question names the option that settles it. */
  record Doubt<A>(String question) implements Evidence<A> {}
}
