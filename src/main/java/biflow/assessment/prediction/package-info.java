/** How well modules predict links that were hidden from their search. */
@NullMarked
package biflow.assessment.prediction;

import org.jspecify.annotations.NullMarked;
