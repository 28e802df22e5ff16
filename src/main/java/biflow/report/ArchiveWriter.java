package biflow.report;

import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.landscape.TrialSpread;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.network.Side;
import biflow.wire.AssessmentMessages;
import biflow.wire.SettingsMessages;
import com.google.protobuf.CodedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * Writes landscape.bin: all that a report is made from, so that it can be made again without the
 * input file.
 *
 * <p>The file is {@link #SIGNATURE}, the format's version, the values in the order written here
 * (protobuf's varints, doubles and strings without tags, and the API's own messages as bytes) and a
 * CRC-32 of all that. A change to the layout needs a new version, and {@link ArchiveReader} must go
 * on reading the old ones.
 */
final class ArchiveWriter {
  static final String SIGNATURE = "biflow landscape\n";
  static final int VERSION = 2;

  private final CodedOutputStream out;
  private final Map<Partition, Integer> written = new HashMap<>();

  private ArchiveWriter(CodedOutputStream out) {
    this.out = out;
  }

  static void write(Landscape landscape, RunDescription run, OutputStream stream)
      throws IOException {
    CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32());
    new DataOutputStream(checked).writeBytes(SIGNATURE);
    CodedOutputStream out = CodedOutputStream.newInstance(checked, 1 << 16);
    new ArchiveWriter(out).writeAll(landscape, run);
    out.flush();
    new DataOutputStream(stream).writeInt((int) checked.getChecksum().getValue());
    stream.flush();
  }

  private void writeAll(Landscape landscape, RunDescription run) throws IOException {
    out.writeUInt32NoTag(VERSION);
    out.writeStringNoTag(run.source());
    out.writeStringNoTag(run.version());
    out.writeUInt32NoTag(run.notes().size());
    for (String note : run.notes()) {
      out.writeStringNoTag(note);
    }
    writeNodes(landscape.network());
    writeLinks(landscape.network());
    out.writeByteArrayNoTag(SettingsMessages.encode(landscape.settings()).toByteArray());
    out.writeUInt32NoTag(landscape.points().size());
    for (PointResult result : landscape.points()) {
      out.writeStringNoTag(result.point().mode().label());
      writeMemory(result.point().memory());
      out.writeStringNoTag(run.treeFile(result.point()));
      writePartition(result.partition());
      writeScore(result.score());
      writeSpread(result.spread());
      out.writeUInt32NoTag(result.convergence().rounds());
      out.writeDoubleNoTag(result.convergence().lastGain());
    }
    out.writeDoubleNoTag(landscape.searchSeconds());
    out.writeBoolNoTag(landscape.complete());
    var pieces = landscape.assessment().map(AssessmentMessages::encode).orElse(List.of());
    out.writeUInt32NoTag(pieces.size());
    for (var piece : pieces) {
      out.writeMessageNoTag(piece);
    }
    out.writeDoubleNoTag(landscape.assessmentSeconds());
  }

  private void writeNodes(Network network) throws IOException {
    out.writeBoolNoTag(network.hasGivenIds());
    int node = 0;
    for (Side side : Side.values()) {
      out.writeStringNoTag(network.sideName(side));
      out.writeUInt32NoTag(network.nodeCount(side));
      for (int end = node + network.nodeCount(side); node < end; node++) {
        out.writeStringNoTag(network.givenName(node));
        if (network.hasGivenIds()) {
          out.writeUInt64NoTag(network.id(node));
        }
      }
    }
  }

  private void writeLinks(Network network) throws IOException {
    boolean weighted = network.isWeighted();
    out.writeBoolNoTag(weighted);
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      out.writeUInt32NoTag(network.firstLink(left + 1) - network.firstLink(left));
      int previous = 0;
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        int right = network.indexInSide(network.rightEnd(link));
        out.writeUInt32NoTag(right - previous);
        previous = right;
        if (weighted) {
          // Reversed, the zero bits that end a round number become a short varint.
          out.writeUInt64NoTag(Long.reverse(Double.doubleToLongBits(network.weight(link))));
        }
      }
    }
  }

  private void writeMemory(NodeTypeMemory memory) throws IOException {
    out.writeDoubleNoTag(memory.information());
    out.writeDoubleNoTag(memory.alpha());
  }

  // A partition's number, and its content the first time only.
  private void writePartition(Partition partition) throws IOException {
    Integer known = written.putIfAbsent(partition, written.size());
    out.writeUInt32NoTag(known == null ? written.size() - 1 : known);
    if (known == null) {
      out.writeUInt32NoTag(partition.moduleCount());
      for (int module = 1; module < partition.moduleCount(); module++) {
        out.writeUInt32NoTag(module - partition.parentOf(module));
      }
      for (int node = 0; node < partition.nodeCount(); node++) {
        out.writeUInt32NoTag(partition.moduleOf(node) + 1);
      }
    }
  }

  private void writeScore(Score score) throws IOException {
    out.writeDoubleNoTag(score.codelength());
    out.writeDoubleNoTag(score.oneLevelCodelength());
    out.writeDoubleNoTag(score.effectiveModuleSize());
    out.writeUInt32NoTag(score.levels());
    out.writeUInt32NoTag(score.topModules());
    out.writeUInt32NoTag(score.leafModules());
  }

  private void writeSpread(TrialSpread spread) throws IOException {
    out.writeUInt32NoTag(spread.trials());
    out.writeUInt32NoTag(spread.reachedBest());
    out.writeDoubleNoTag(spread.shortest());
    out.writeDoubleNoTag(spread.mean());
    out.writeDoubleNoTag(spread.longest());
    out.writeDoubleNoTag(spread.standardDeviation());
  }
}
