/** The objective: node-type memory, partition trees, and their code lengths and measures. */
@NullMarked
package biflow.mapequation;

import org.jspecify.annotations.NullMarked;
