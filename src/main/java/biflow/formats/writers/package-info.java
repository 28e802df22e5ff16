/**
 * Writes partitions for other tools. Internal; start at {@link
 * biflow.formats.writers.PartitionWriter}.
 */
@NullMarked
package biflow.formats.writers;

import org.jspecify.annotations.NullMarked;
