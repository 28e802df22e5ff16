/** Judges and compares partitions. */
@NullMarked
package biflow.assessment;

import org.jspecify.annotations.NullMarked;
