package biflow.report;

import static java.nio.charset.StandardCharsets.US_ASCII;

import biflow.BadInputException;
import biflow.assessment.Assessment;
import biflow.landscape.Convergence;
import biflow.landscape.GridPoint;
import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.landscape.SweepSettings;
import biflow.landscape.TrialSpread;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import biflow.wire.AssessmentMessages;
import biflow.wire.SettingsMessages;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/** Reads what {@link ArchiveWriter} writes, and every earlier format. */
final class ArchiveReader {
  /** A sweep as it was saved. */
  record Saved(Landscape landscape, RunDescription run) {}

  private final Path file;
  private final int format;
  private final CodedInputStream in;
  private final List<Partition> partitions = new ArrayList<>();

  private ArchiveReader(Path file, int format, CodedInputStream in) {
    this.file = file;
    this.format = format;
    this.in = in;
  }

  static Saved read(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] signature = ArchiveWriter.SIGNATURE.getBytes(US_ASCII);
      if (!Arrays.equals(stream.readNBytes(signature.length), signature)) {
        throw new BadInputException(
            file + " was not written by biflow; give the --out directory of a sweep");
      }
      CodedInputStream in = CodedInputStream.newInstance(stream, 1 << 16);
      int version = in.readUInt32();
      if (version > ArchiveWriter.VERSION) {
        throw new BadInputException(
            "%s has format %s, but this biflow reads formats up to %s; use a newer biflow"
                .formatted(file, version, ArchiveWriter.VERSION));
      }
      if (!matchesChecksum(file)) {
        throw damaged(file);
      }
      return new ArchiveReader(file, version, in).readAll();
    } catch (InvalidProtocolBufferException
        | IllegalArgumentException
        | DateTimeParseException malformed) {
      throw damaged(file);
    }
  }

  private static BadInputException damaged(Path file) {
    return new BadInputException(
        file + " is damaged or cut short; copy it again, or run the sweep again");
  }

  // Checked before parsing, so that no damaged count is believed.
  private static boolean matchesChecksum(Path file) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    try (DataInputStream stream = new DataInputStream(Files.newInputStream(file))) {
      for (long left = Files.size(file) - Integer.BYTES; left > 0; left -= buffer.length) {
        int length = (int) Math.min(left, buffer.length);
        stream.readFully(buffer, 0, length);
        checksum.update(buffer, 0, length);
      }
      return stream.readInt() == (int) checksum.getValue();
    }
  }

  private Saved readAll() throws IOException {
    String source = in.readString();
    String version = in.readString();
    List<String> notes = new ArrayList<>();
    for (int left = in.readUInt32(); left > 0; left--) {
      notes.add(in.readString());
    }
    Network network = readLinks(readNodes());
    SweepSettings settings = readSettings();
    List<PointResult> points = new ArrayList<>();
    Map<GridPoint, String> treeFiles = new HashMap<>();
    for (int left = in.readUInt32(); left > 0; left--) {
      // The stream counts its bytes in an int, and a file may be longer than that.
      in.resetSizeCounter();
      GridPoint point =
          new GridPoint(readMode(), new Objective(readMemory(), settings.markovTime()));
      treeFiles.put(point, in.readString());
      points.add(
          new PointResult(
              point, readPartition(network), readScore(), readSpread(), readConvergence()));
    }
    Landscape landscape = new Landscape(network, settings, points, in.readDouble(), in.readBool());
    return new Saved(
        format == 1 ? landscape : landscape.assessed(readAssessment(network), in.readDouble()),
        new RunDescription(source, notes, version, treeFiles));
  }

  private Optional<Assessment> readAssessment(Network network) throws IOException {
    List<biflow.v1.Assessment> pieces = new ArrayList<>();
    for (int left = in.readUInt32(); left > 0; left--) {
      in.resetSizeCounter();
      pieces.add(biflow.v1.Assessment.parseFrom(in.readByteArray()));
    }
    return pieces.isEmpty()
        ? Optional.empty()
        : Optional.of(AssessmentMessages.decode(pieces, network));
  }

  private NetworkBuilder readNodes() throws IOException {
    NetworkBuilder builder = Network.builder();
    boolean hasIds = in.readBool();
    for (Side side : Side.values()) {
      builder.sideName(side, in.readString());
      for (int left = in.readUInt32(); left > 0; left--) {
        if (hasIds) {
          builder.addNode(side, in.readString(), in.readUInt64());
        } else {
          builder.addNode(side, in.readString());
        }
      }
    }
    return builder;
  }

  private Network readLinks(NetworkBuilder builder) throws IOException {
    boolean weighted = in.readBool();
    for (int left = 0; left < builder.nodeCount(Side.LEFT); left++) {
      in.resetSizeCounter();
      int right = 0;
      for (int links = in.readUInt32(); links > 0; links--) {
        right += in.readUInt32();
        builder.addLink(
            left, right, weighted ? Double.longBitsToDouble(Long.reverse(in.readUInt64())) : 1);
      }
    }
    return builder.build();
  }

  private SweepSettings readSettings() throws IOException {
    if (format == 1) {
      return readFirstFormatSettings();
    }
    return SettingsMessages.fromBytes(in.readByteArray())
        .orElseThrow(
            () -> new BadInputException(file + " has settings from a newer biflow; use that"));
  }

  private SweepSettings readFirstFormatSettings() throws IOException {
    List<NodeTypeMemory> memories = new ArrayList<>();
    for (int left = in.readUInt32(); left > 0; left--) {
      memories.add(readMemory());
    }
    List<Mode> modes = new ArrayList<>();
    for (int left = in.readUInt32(); left > 0; left--) {
      modes.add(readMode());
    }
    SweepSettings settings =
        SweepSettings.defaults()
            .withAssessment(false)
            .withMemories(memories)
            .withModes(modes)
            .withTrials(in.readUInt32())
            .withSeed(in.readSInt64())
            .withIndependent(in.readBool());
    String limit = in.readString();
    return limit.isEmpty() ? settings : settings.withTimeLimit(Duration.parse(limit));
  }

  private Convergence readConvergence() throws IOException {
    return format == 1 ? Convergence.UNREFINED : new Convergence(in.readUInt32(), in.readDouble());
  }

  private Mode readMode() throws IOException {
    String label = in.readString();
    return Arrays.stream(Mode.values())
        .filter(mode -> mode.label().equals(label))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("unknown mode " + label));
  }

  private NodeTypeMemory readMemory() throws IOException {
    return new NodeTypeMemory(in.readDouble(), in.readDouble());
  }

  private Partition readPartition(Network network) throws IOException {
    int number = in.readUInt32();
    if (number == partitions.size()) {
      int[] parents = new int[in.readUInt32()];
      parents[Partition.ROOT] = Partition.NONE;
      for (int module = 1; module < parents.length; module++) {
        parents[module] = module - in.readUInt32();
      }
      int[] modules = new int[network.nodeCount()];
      for (int node = 0; node < modules.length; node++) {
        modules[node] = in.readUInt32() - 1;
      }
      partitions.add(Partition.of(network, modules, parents));
    }
    return partitions.get(number);
  }

  private Score readScore() throws IOException {
    return new Score(
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readUInt32(),
        in.readUInt32(),
        in.readUInt32());
  }

  private TrialSpread readSpread() throws IOException {
    return new TrialSpread(
        in.readUInt32(),
        in.readUInt32(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble());
  }
}
