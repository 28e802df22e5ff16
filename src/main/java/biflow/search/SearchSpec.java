package biflow.search;

import biflow.mapequation.Mode;
import biflow.mapequation.Objective;

/** What a search looks for, and the seed of its randomness. */
public record SearchSpec(Objective objective, Mode mode, long seed) {}
