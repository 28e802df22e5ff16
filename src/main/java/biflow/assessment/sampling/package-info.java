/** Seeded random variants of a network: folds with hidden links, and null models' copies. */
@NullMarked
package biflow.assessment.sampling;

import org.jspecify.annotations.NullMarked;
