/** Barber's modularity: its value, and modules joined under it. */
@NullMarked
package biflow.assessment.modularity;

import org.jspecify.annotations.NullMarked;
