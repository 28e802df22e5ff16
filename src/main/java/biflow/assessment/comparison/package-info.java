/** How alike two partitions are. */
@NullMarked
package biflow.assessment.comparison;

import org.jspecify.annotations.NullMarked;
