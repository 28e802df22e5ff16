/**
 * Reads networks and partitions from the files that people have, and writes partitions for their
 * other tools.
 *
 * <p>Start at {@link biflow.formats.NetworkFiles}, {@link biflow.formats.PartitionFiles} or {@link
 * biflow.formats.writers.PartitionWriter}. Reading is layered: {@code Input} unpacks, {@code Lines}
 * decodes, one class for each format parses, and {@code NetworkDraft} collects the network. A
 * reader that leaves something out or has to choose says so in {@code Notes}; one that cannot tell
 * throws an {@link biflow.formats.InputException} that names the option which settles it.
 */
@NullMarked
package biflow.formats;

import org.jspecify.annotations.NullMarked;
