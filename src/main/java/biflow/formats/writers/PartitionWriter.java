package biflow.formats.writers;

import biflow.assessment.Assessment;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/**
 * Writes the partitions of one network. Keep one writer for all of them: it formats each node's
 * flow and name once. Several threads may share it. Equal partitions give equal bytes.
 */
public final class PartitionWriter {
  private final NodeListing listing;

  private PartitionWriter(NodeListing listing) {
    this.listing = listing;
  }

  public static PartitionWriter of(Network network) {
    return new PartitionWriter(new NodeListing(network, Optional.empty()));
  }

  /** Lists the nodes of one side only. Paths and module numbers stay those of the whole. */
  public static PartitionWriter of(Network network, Side side) {
    return new PartitionWriter(new NodeListing(network, Optional.of(side)));
  }

  /** Writes UTF-8, and flushes the stream without closing it. */
  public void write(
      PartitionFormat format, Partition partition, Provenance provenance, OutputStream stream)
      throws IOException {
    Outline outline = new Outline(listing, partition, provenance);
    Output out = new Output(stream);
    switch (format) {
      case TREE -> TreeWriter.write(outline, out);
      case FTREE -> FtreeWriter.write(outline, out);
      case CLU -> CluWriter.write(outline, out);
      case CSV -> CsvWriter.write(outline, out);
      case JSON -> JsonWriter.write(outline, stream);
    }
    out.flush();
  }

  /** Writes recommended.csv: the nodes of the recommended partition, in the order of its tree. */
  public void writeNodeTable(Assessment assessment, Provenance provenance, OutputStream stream)
      throws IOException {
    Outline outline = new Outline(listing, assessment.recommended(), provenance);
    AssessmentTables.writeNodes(outline, assessment.nodes(), stream);
  }
}
